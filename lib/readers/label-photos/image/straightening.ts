import { INK_THRESHOLD } from "./preprocessing.ts";
import { mapPixels, type Point, type Raster, shadeAt } from "./raster.ts";

/** The tilt and curvature of the rows, and how each changes from top to bottom, in pixels. */
type Warp = readonly number[];

const MAX_SAMPLES = 12_000;
/**
 * The search's step sizes, in letter heights. They are small and start from no warp, so that a name
 * cannot be aligned with the next row's number.
 */
const STEPS = [0.5, 0.25, 0.12];
const MAX_ROUNDS = 12;

/** The vertical offset of a row at a position whose coordinates each run from -1 to 1. */
function rowOffsetAt(warp: Warp, across: number, down: number): number {
  const [tilt = 0, curve = 0, tiltChange = 0, curveChange = 0] = warp;
  return (tilt + tiltChange * down) * across + (curve + curveChange * down) * across ** 2;
}

/** Points on the upper and lower edges of the ink, which line up when the rows are straight. */
function edgesOf({ width, pixels }: Raster): Point[] {
  const isInk = (at: number): boolean => (pixels[at] ?? 0) < INK_THRESHOLD;
  const edges: Point[] = [];
  for (let at = width; at < pixels.length; at++) {
    if (isInk(at) !== isInk(at - width)) {
      edges.push({ x: at % width, y: Math.floor(at / width) });
    }
  }
  const stride = Math.ceil(edges.length / MAX_SAMPLES);
  return edges.filter((_, index) => index % stride === 0);
}

/** Straightens rows that curve round a can, or spread apart because the camera was tilted. */
export function straighten(image: Raster, letterHeight: number): Raster {
  const { width, height } = image;
  const edges = edgesOf(image);
  const middle = edges.reduce((sum, { x }) => sum + x, 0) / edges.length || 0;
  const rowOffset = (warp: Warp, x: number, y: number): number =>
    rowOffsetAt(warp, (2 * (x - middle)) / width, (2 * y) / height - 1);

  function sharpnessOf(warp: Warp, band: number): number {
    const rows = new Float32Array(Math.ceil((3 * height) / band));
    for (const { x, y } of edges) {
      const index = (height + y - rowOffset(warp, x, y)) / band;
      const row = Math.floor(index);
      rows[row] = (rows[row] ?? 0) + row + 1 - index;
      rows[row + 1] = (rows[row + 1] ?? 0) + index - row;
    }
    return rows.reduce((sum, count) => sum + count ** 2, 0);
  }

  let best: Warp = [0, 0, 0, 0];
  for (const step of STEPS.map((share) => share * letterHeight)) {
    const band = Math.max(1, step / 2);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const from: Warp = best;
      const neighbours = from.flatMap((value, index) =>
        [-step, step].map((change) => from.with(index, value + change)),
      );
      const tried = [from, ...neighbours];
      const sharpness = tried.map((warp) => sharpnessOf(warp, band));
      best = tried[sharpness.indexOf(Math.max(...sharpness))] ?? from;
      if (best === from) {
        break;
      }
    }
  }

  return mapPixels(image, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return shadeAt(image, x, y + rowOffset(best, x, y + rowOffset(best, x, y)));
  });
}
