import type { OutputInfo, Sharp } from "sharp";
import { errorMessageOf, InputError } from "../../../lib/base/index.ts";
import type { Raster } from "../../../lib/readers/index.ts";

interface EncodedPhoto {
  bytes: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
}

export const MAX_PHOTO_BYTES = 10 * 1024 * 1024;
const MAX_PIXELS = 64_000_000;
/** This is enough to read the small print of a label. */
const MAX_SIDE_PIXELS = 2560;

/** The format is checked first, so that no other decoder, such as SVG's, ever sees an upload. */
function isJpegPngOrWebp(upload: Buffer): boolean {
  const head = upload.toString("latin1", 0, 12);
  const isWebp = head.startsWith("RIFF") && head.endsWith("WEBP");
  return head.startsWith("\xff\xd8\xff") || head.startsWith("\x89PNG\r\n") || isWebp;
}

/** Decodes an upload, turns it upright, scales it down if need be, and passes it to `encode`. */
async function reencode(
  upload: Buffer,
  encode: (image: Sharp) => Sharp,
): Promise<{ data: Buffer; info: OutputInfo }> {
  if (!isJpegPngOrWebp(upload)) {
    throw new InputError("INVALID_INPUT", "Send a JPEG, PNG or WebP image as the whole body.");
  }
  // sharp is loaded on demand, as it would slow the start of every command.
  const { default: sharp } = await import("sharp");
  try {
    const image = sharp(upload, {
      limitInputPixels: MAX_PIXELS,
      autoOrient: true,
      failOn: "truncated",
    })
      .resize(MAX_SIDE_PIXELS, MAX_SIDE_PIXELS, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "white" });
    return await encode(image).toBuffer({ resolveWithObject: true });
  } catch (error) {
    const isTooLarge = errorMessageOf(error).includes("pixel limit");
    const problem = isTooLarge
      ? `has more than ${MAX_PIXELS / 1e6} megapixels`
      : "is damaged or cut short";
    throw new InputError("INVALID_INPUT", `The image ${problem}.`);
  }
}

/** Encodes the pixels as a new JPEG, which drops the location and all other metadata. */
export async function reencodeAsJpeg(upload: Buffer): Promise<EncodedPhoto> {
  const { data, info } = await reencode(upload, (image) => image.jpeg({ quality: 85 }));
  return { bytes: new Uint8Array(data), width: info.width, height: info.height };
}

export async function decodeToGreyPixels(upload: Buffer): Promise<Raster> {
  const { data, info } = await reencode(upload, (image) =>
    image.greyscale().raw({ depth: "uchar" }),
  );
  return { pixels: data, width: info.width, height: info.height };
}
