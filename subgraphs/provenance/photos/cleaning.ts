import { InputError, messageOf } from "../../common/index.ts";

export interface CleanPhoto {
  bytes: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
}

export const LARGEST_PHOTO_BYTES = 10 * 1024 * 1024;
const MOST_PIXELS = 64_000_000;
/** Enough to read the small print of a label. */
const LONGEST_SIDE = 2560;

/** Checked before decoding, so that no other decoder, such as SVG's, ever sees an upload. */
function isJpegPngOrWebp(upload: Buffer): boolean {
  const head = upload.toString("latin1", 0, 12);
  const isWebp = head.startsWith("RIFF") && head.endsWith("WEBP");
  return head.startsWith("\xff\xd8\xff") || head.startsWith("\x89PNG\r\n") || isWebp;
}

/** Draws the pixels, upright, into a new JPEG. Location and all other metadata stay behind. */
export async function cleanPhoto(upload: Buffer): Promise<CleanPhoto> {
  if (!isJpegPngOrWebp(upload)) {
    throw new InputError("INVALID_INPUT", "Send a JPEG, PNG or WebP image as the whole body.");
  }
  // Loaded on demand, as it would slow the start of every command.
  const { default: sharp } = await import("sharp");
  try {
    const { data, info } = await sharp(upload, {
      limitInputPixels: MOST_PIXELS,
      autoOrient: true,
      failOn: "truncated",
    })
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "white" })
      .jpeg({ quality: 85 })
      .toBuffer({ resolveWithObject: true });
    return { bytes: new Uint8Array(data), width: info.width, height: info.height };
  } catch (error) {
    const isTooLarge = messageOf(error).includes("pixel limit");
    const fault = isTooLarge
      ? `has more than ${MOST_PIXELS / 1e6} megapixels`
      : "is damaged or cut short";
    throw new InputError("INVALID_INPUT", `The image ${fault}.`);
  }
}
