import { mapPixels, type Point, type Raster, shadeAt } from "./raster.ts";
import { INK_BELOW } from "./retouching.ts";

/** In pixels: the tilt and the bow of the rows, and how each changes from top to bottom. */
type Bend = readonly number[];

const MOST_SAMPLES = 12_000;
/** In letter heights. Small steps from no bend cannot pair a name with the next row's number. */
const STEPS = [0.5, 0.25, 0.12];
const MOST_ROUNDS = 12;

/** How far a row has sunk, at a place given from -1 to 1 across and down the print. */
function sagAt(bend: Bend, across: number, down: number): number {
  const [tilt = 0, bow = 0, fan = 0, bowChange = 0] = bend;
  return (tilt + fan * down) * across + (bow + bowChange * down) * across ** 2;
}

/** Points on the upper and lower edges of the ink, which line up when the rows are straight. */
function edgesOf({ width, pixels }: Raster): Point[] {
  const edges: Point[] = [];
  for (let at = width; at < pixels.length; at++) {
    if ((pixels[at] ?? 0) < INK_BELOW !== (pixels[at - width] ?? 0) < INK_BELOW) {
      edges.push({ x: at % width, y: Math.floor(at / width) });
    }
  }
  const stride = Math.ceil(edges.length / MOST_SAMPLES);
  return edges.filter((_, place) => place % stride === 0);
}

/** Flattens rows that curve round a can, or fan out because the camera was held askew. */
export function straighten(even: Raster, letterHeight: number): Raster {
  const { width, height } = even;
  const edges = edgesOf(even);
  const middle = edges.reduce((sum, { x }) => sum + x, 0) / edges.length || 0;
  const sag = (bend: Bend, x: number, y: number): number =>
    sagAt(bend, (2 * (x - middle)) / width, (2 * y) / height - 1);

  function sharpnessOf(bend: Bend, band: number): number {
    const rows = new Float32Array(Math.ceil((3 * height) / band));
    for (const { x, y } of edges) {
      const place = (height + y - sag(bend, x, y)) / band;
      const row = Math.floor(place);
      rows[row] = (rows[row] ?? 0) + row + 1 - place;
      rows[row + 1] = (rows[row + 1] ?? 0) + place - row;
    }
    return rows.reduce((sum, count) => sum + count ** 2, 0);
  }

  let best: Bend = [0, 0, 0, 0];
  for (const step of STEPS.map((share) => share * letterHeight)) {
    const band = Math.max(1, step / 2);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const from: Bend = best;
      const nudged = from.flatMap((value, place) =>
        [-step, step].map((change) => from.with(place, value + change)),
      );
      const tried = [from, ...nudged];
      const sharpness = tried.map((bend) => sharpnessOf(bend, band));
      best = tried[sharpness.indexOf(Math.max(...sharpness))] ?? from;
      if (best === from) {
        break;
      }
    }
  }

  return mapPixels(even, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return shadeAt(even, x, y + sag(best, x, y + sag(best, x, y)));
  });
}
