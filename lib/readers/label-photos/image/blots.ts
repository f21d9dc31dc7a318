import { blur, type Box, mapPixels, type Raster } from "./raster.ts";

/** Pixels of ink that touch each other: a letter, a rule or a part of a picture. */
export interface Blot extends Box {
  pixels: number[];
}

/** Of 255 shades. Anything fainter is the grain of the photo. */
const LEAST_CONTRAST = 6;

/** Empties the mask as it goes. */
export function takeBlots({ width, pixels: mask }: Raster): Blot[] {
  const blots: Blot[] = [];
  for (let start = mask.indexOf(1); start >= 0; start = mask.indexOf(1, start)) {
    const blot: Blot = { left: width, right: 0, top: Infinity, bottom: 0, pixels: [] };
    const take = (at: number): void => {
      if (mask[at] === 1) {
        mask[at] = 0;
        blot.pixels.push(at);
      }
    };
    take(start);
    // The list grows while it is walked.
    for (const at of blot.pixels) {
      const x = at % width;
      const y = (at - x) / width;
      blot.left = Math.min(blot.left, x);
      blot.right = Math.max(blot.right, x + 1);
      blot.top = Math.min(blot.top, y);
      blot.bottom = Math.max(blot.bottom, y + 1);
      take(at - width);
      take(at + width);
      take(x > 0 ? at - 1 : at);
      take(x < width - 1 ? at + 1 : at);
    }
    blots.push(blot);
  }
  return blots;
}

/** What is clearly darker than its surroundings within `radius`. */
export function findBlots(image: Raster, radius: number): Blot[] {
  const mean = blur(image, radius).pixels;
  const offMean = mapPixels(image, (shade, at) => Math.abs(shade - (mean[at] ?? 0)));
  const spread = blur(offMean, radius).pixels;
  const isInk = (shade: number, at: number): boolean =>
    (mean[at] ?? 0) - shade > Math.max(LEAST_CONTRAST, 0.6 * (spread[at] ?? 0));
  return takeBlots(mapPixels(image, (shade, at) => Number(isInk(shade, at))));
}
