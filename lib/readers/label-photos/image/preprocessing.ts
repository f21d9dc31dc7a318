import { type Component, extractComponents } from "./connected-components.ts";
import { blankLike, blur, mapPixels, type Raster, WHITE } from "./raster.ts";

export const INK_THRESHOLD = 150;

/** Returns the smoothed maximum around each pixel, within one or two cells of the given size. */
function localMaxima(image: Raster, cellSize: number): Uint8Array {
  const { width, height } = image;
  const cell = Math.max(1, Math.round(cellSize));
  const across = Math.ceil(width / cell) + 2;
  const cellOf = (at: number): number =>
    (Math.floor(at / width / cell) + 1) * across + Math.floor((at % width) / cell) + 1;

  const cells = blankLike({ width: across, height: Math.ceil(height / cell) + 2 });
  image.pixels.forEach((shade, at) => {
    const index = cellOf(at);
    cells.pixels[index] = Math.max(cells.pixels[index] ?? 0, shade);
  });
  const neighbours = [-across, 0, across].flatMap((row) => [row - 1, row, row + 1]);
  const widened = mapPixels(cells, (_, at) =>
    Math.max(...neighbours.map((step) => cells.pixels[at + step] ?? 0)),
  );
  const blocky = mapPixels(image, (_, at) => widened.pixels[cellOf(at)] ?? 0);
  return blur(blocky, Math.ceil(cell / 2)).pixels;
}

/**
 * Makes the text black on white, whatever the colours and lighting. Marks much fainter than the
 * text are removed.
 */
export function normaliseContrast(image: Raster, letterHeight: number, contrast: number): Raster {
  const background = localMaxima(blur(image, 1), letterHeight / 4);
  const darkness = mapPixels(image, (shade, at) => Math.max(0, (background[at] ?? 0) - shade));
  const maxDarkness = localMaxima(darkness, letterHeight / 3);
  return mapPixels(darkness, (own, at) => {
    const share = own / Math.max(maxDarkness[at] ?? 0, contrast * 0.7, 1);
    return WHITE * Math.max(0, Math.min(1, (0.9 - share) / 0.65));
  });
}

/**
 * Marks in `tableLines` each unbroken run of at least `minLength` ink pixels that are `step` apart
 * in memory.
 */
function markTableLines(ink: Raster, tableLines: Raster, step: number, minLength: number): void {
  const lengths = new Uint16Array(ink.pixels.length);
  for (let at = step; at < lengths.length; at++) {
    const length = ink.pixels[at] ? (lengths[at - step] ?? 0) + 1 : 0;
    lengths[at] = length;
    if (length >= minLength) {
      for (let back = length === minLength ? minLength - 1 : 0; back >= 0; back--) {
        tableLines.pixels[at - back * step] = 1;
      }
    }
  }
}

/**
 * Classifies a component as a letter, or a smaller mark such as a comma. Specks, slivers and
 * pictures give undefined.
 */
function kindOf(component: Component, letterHeight: number): "letter" | "mark" | undefined {
  const width = (component.right - component.left) / letterHeight;
  const height = (component.bottom - component.top) / letterHeight;
  const area = component.pixels.length / letterHeight ** 2;
  const isSliver = (width > 0.9 && area / width < 0.17) || (height > 1.5 && area / height < 0.2);
  if (area < 0.006 || isSliver || height > 3.5) {
    return undefined;
  }
  return height > 0.45 ? "letter" : "mark";
}

/**
 * Removes everything but the text. Tesseract reads a table's lines as letters, or skips the rows
 * that they touch.
 */
export function isolateText(image: Raster, letterHeight: number): Raster {
  const ink = mapPixels(image, (shade) => Number(shade < INK_THRESHOLD));
  const tableLines = blankLike(ink);
  markTableLines(ink, tableLines, 1, Math.round(letterHeight * 2.4));
  markTableLines(ink, tableLines, ink.width, Math.round(letterHeight * 3));
  const components = extractComponents(
    mapPixels(ink, (isInk, at) => (tableLines.pixels[at] ? 0 : isInk)),
  );
  const { letter = [], mark = [] } = Object.groupBy(
    components,
    (component) => kindOf(component, letterHeight) ?? "other",
  );

  const text = blankLike(ink);
  const keep = ({ pixels }: Component): void => pixels.forEach((at) => (text.pixels[at] = WHITE));
  letter.forEach(keep);
  const nearLetter = blur(text, Math.round(letterHeight * 0.4)).pixels;
  mark.filter(({ pixels }) => pixels.some((at) => (nearLetter[at] ?? 0) > 3)).forEach(keep);

  // The grey fringe of a letter is part of its shape.
  const nearText = blur(text, 2).pixels;
  return mapPixels(image, (shade, at) => (nearText[at] && !tableLines.pixels[at] ? shade : WHITE));
}
