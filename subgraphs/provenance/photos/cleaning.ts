import type { OutputInfo, Sharp } from "sharp";
import { InputError, errorMessageOf } from "../../../lib/base/index.ts";
import type { Raster } from "../../../lib/readers/index.ts";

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

/** Decodes an upload, upright and no larger than is useful, and hands it to `encode`. */
async function redraw(
  upload: Buffer,
  encode: (image: Sharp) => Sharp,
): Promise<{ data: Buffer; info: OutputInfo }> {
  if (!isJpegPngOrWebp(upload)) {
    throw new InputError("INVALID_INPUT", "Send a JPEG, PNG or WebP image as the whole body.");
  }
  // Loaded on demand, as it would slow the start of every command.
  const { default: sharp } = await import("sharp");
  try {
    const image = sharp(upload, {
      limitInputPixels: MOST_PIXELS,
      autoOrient: true,
      failOn: "truncated",
    })
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "white" });
    return await encode(image).toBuffer({ resolveWithObject: true });
  } catch (error) {
    const isTooLarge = errorMessageOf(error).includes("pixel limit");
    const fault = isTooLarge
      ? `has more than ${MOST_PIXELS / 1e6} megapixels`
      : "is damaged or cut short";
    throw new InputError("INVALID_INPUT", `The image ${fault}.`);
  }
}

/** Draws the pixels into a new JPEG. Location and all other metadata stay behind. */
export async function cleanPhoto(upload: Buffer): Promise<CleanPhoto> {
  const { data, info } = await redraw(upload, (image) => image.jpeg({ quality: 85 }));
  return { bytes: new Uint8Array(data), width: info.width, height: info.height };
}

export async function greyPixelsOf(upload: Buffer): Promise<Raster> {
  const { data, info } = await redraw(upload, (image) => image.greyscale().raw({ depth: "uchar" }));
  return { pixels: data, width: info.width, height: info.height };
}
