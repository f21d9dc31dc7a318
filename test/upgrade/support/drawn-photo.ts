import sharp from "sharp";

/** A small picture of a jar, as a JPEG. */
export async function drawPhoto(colour: string): Promise<Uint8Array<ArrayBuffer>> {
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="240">
    <rect width="240" height="240" fill="white"/>
    <rect x="64" y="32" width="112" height="32" fill="grey"/>
    <rect x="48" y="64" width="144" height="144" fill="${colour}"/>
  </svg>`;
  return new Uint8Array(await sharp(Buffer.from(drawing)).jpeg().toBuffer());
}
