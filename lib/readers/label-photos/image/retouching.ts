import { type Blot, takeBlots } from "./blots.ts";
import { blankLike, blur, mapPixels, type Raster, WHITE } from "./raster.ts";

export const INK_BELOW = 150;

/** The greatest value near each pixel: within one or two cells of the given size, smoothed. */
function peaksOf(image: Raster, cellSize: number): Uint8Array {
  const { width, height } = image;
  const cell = Math.max(1, Math.round(cellSize));
  const across = Math.ceil(width / cell) + 2;
  const cellOf = (at: number): number =>
    (Math.floor(at / width / cell) + 1) * across + Math.floor((at % width) / cell) + 1;

  const cells = blankLike({ width: across, height: Math.ceil(height / cell) + 2 });
  image.pixels.forEach((shade, at) => {
    const place = cellOf(at);
    cells.pixels[place] = Math.max(cells.pixels[place] ?? 0, shade);
  });
  const neighbours = [-across, 0, across].flatMap((row) => [row - 1, row, row + 1]);
  const widened = mapPixels(cells, (_, at) =>
    Math.max(...neighbours.map((step) => cells.pixels[at + step] ?? 0)),
  );
  const blocky = mapPixels(image, (_, at) => widened.pixels[cellOf(at)] ?? 0);
  return blur(blocky, Math.ceil(cell / 2)).pixels;
}

/** Black on white, whatever the colours and the light. Marks far fainter than the print fade away. */
export function evenOut(image: Raster, letterHeight: number, contrast: number): Raster {
  const paper = peaksOf(blur(image, 1), letterHeight / 4);
  const depth = mapPixels(image, (shade, at) => Math.max(0, (paper[at] ?? 0) - shade));
  const deepest = peaksOf(depth, letterHeight / 3);
  return mapPixels(depth, (own, at) => {
    const share = own / Math.max(deepest[at] ?? 0, contrast * 0.7, 1);
    return WHITE * Math.max(0, Math.min(1, (0.9 - share) / 0.65));
  });
}

/** Marks in `rules` each unbroken run of ink, `step` apart in memory, of at least `least` pixels. */
function markRuns(ink: Raster, rules: Raster, step: number, least: number): void {
  const lengths = new Uint16Array(ink.pixels.length);
  for (let at = step; at < lengths.length; at++) {
    const length = ink.pixels[at] ? (lengths[at - step] ?? 0) + 1 : 0;
    lengths[at] = length;
    if (length >= least) {
      for (let back = length === least ? least - 1 : 0; back >= 0; back--) {
        rules.pixels[at - back * step] = 1;
      }
    }
  }
}

/** A letter, or a smaller mark such as a comma. Undefined for specks, slivers and pictures. */
function kindOf(blot: Blot, letterHeight: number): "letter" | "mark" | undefined {
  const width = (blot.right - blot.left) / letterHeight;
  const height = (blot.bottom - blot.top) / letterHeight;
  const area = blot.pixels.length / letterHeight ** 2;
  const isSliver = (width > 0.9 && area / width < 0.17) || (height > 1.5 && area / height < 0.2);
  if (area < 0.006 || isSliver || height > 3.5) {
    return undefined;
  }
  return height > 0.45 ? "letter" : "mark";
}

/** Leaves only the print. Tesseract takes a table's rules for letters, or skips the rows they touch. */
export function isolatePrint(even: Raster, letterHeight: number): Raster {
  const ink = mapPixels(even, (shade) => Number(shade < INK_BELOW));
  const rules = blankLike(ink);
  markRuns(ink, rules, 1, Math.round(letterHeight * 2.4));
  markRuns(ink, rules, ink.width, Math.round(letterHeight * 3));
  const blots = takeBlots(mapPixels(ink, (isInk, at) => (rules.pixels[at] ? 0 : isInk)));
  const { letter = [], mark = [] } = Object.groupBy(
    blots,
    (blot) => kindOf(blot, letterHeight) ?? "other",
  );

  const print = blankLike(ink);
  const keep = ({ pixels }: Blot): void => pixels.forEach((at) => (print.pixels[at] = WHITE));
  letter.forEach(keep);
  const nearLetter = blur(print, Math.round(letterHeight * 0.4)).pixels;
  mark.filter(({ pixels }) => pixels.some((at) => (nearLetter[at] ?? 0) > 3)).forEach(keep);

  // The grey fringe of a letter is part of its shape.
  const nearPrint = blur(print, 2).pixels;
  return mapPixels(even, (shade, at) => (nearPrint[at] && !rules.pixels[at] ? shade : WHITE));
}
