import { extractComponents } from "./connected-components.ts";
import { INK_THRESHOLD } from "./preprocessing.ts";
import { type Box, mapPixels, type Raster } from "./raster.ts";

/**
 * A figure such as `12,5 g`, detected from its outlines without OCR. OCR often reads the `g` as a 9
 * and misses the comma, but the `g` extends below the digits and the comma sits between them.
 */
export interface GramShape extends Box {
  digits: number;
  decimals: number;
}

/** A digit is about as large as a `g`, but sits higher. A much wider box is two touching digits. */
function isDigitBeside(g: Box, box: Box): boolean {
  const height = g.bottom - g.top;
  const isRaised = (by: number): boolean => by > height * 0.12 && by < height * 0.45;
  const isSingle = box.right - box.left < (g.right - g.left) * 1.4;
  return isSingle && isRaised(g.top - box.top) && isRaised(g.bottom - box.bottom);
}

function isSeparatorBeside(g: Box, box: Box): boolean {
  const height = g.bottom - g.top;
  return box.top > g.top + height * 0.4 && box.right - box.left < height * 0.4;
}

/** Scans left from a possible `g`. The components must be sorted from right to left. */
function shapeEndingIn(g: Box, components: readonly Box[]): GramShape | undefined {
  const height = g.bottom - g.top;
  const shape = {
    left: g.left,
    right: g.right,
    top: g.top,
    bottom: g.bottom,
    digits: 0,
    decimals: 0,
  };
  let separatorAt = 0;
  for (const box of components) {
    if (box.left >= shape.left || box.bottom < g.top || box.top > g.bottom) {
      continue;
    }
    if (shape.left - box.right > height * (shape.digits === 0 ? 0.9 : 0.45)) {
      break;
    }
    if (isDigitBeside(g, box)) {
      shape.digits++;
      shape.decimals = separatorAt;
    } else if (shape.digits > 0 && separatorAt === 0 && isSeparatorBeside(g, box)) {
      separatorAt = shape.digits;
    } else {
      break;
    }
    shape.left = box.left;
  }
  return shape.digits > 0 ? shape : undefined;
}

export function findGramShapes(image: Raster, letterHeight: number): GramShape[] {
  const ink = mapPixels(image, (shade) => Number(shade < INK_THRESHOLD));
  const components = extractComponents(ink).sort((a, b) => b.right - a.right);
  return components
    .filter(({ top, bottom }) => bottom - top > letterHeight * 0.6)
    .filter(({ left, right, top, bottom }) => right - left > (bottom - top) * 0.35)
    .flatMap((g) => shapeEndingIn(g, components) ?? []);
}
