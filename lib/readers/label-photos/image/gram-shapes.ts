import { takeBlots } from "./blots.ts";
import { type Box, mapPixels, type Raster } from "./raster.ts";
import { INK_BELOW } from "./retouching.ts";

/**
 * What the outlines alone say of a figure such as `12,5 g`. The recogniser often takes the `g` for
 * a 9 and misses the comma, though one hangs below the digits and the other sits between them.
 */
export interface GramShape extends Box {
  digits: number;
  decimals: number;
}

/** A digit is about as large as a `g`, and stands higher. One much wider is two that touch. */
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

/** Walks left from what may be a `g`. The blots come from right to left. */
function shapeEndingIn(g: Box, blots: readonly Box[]): GramShape | undefined {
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
  for (const box of blots) {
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
  const ink = mapPixels(image, (shade) => Number(shade < INK_BELOW));
  const blots = takeBlots(ink).sort((a, b) => b.right - a.right);
  return blots
    .filter(({ top, bottom }) => bottom - top > letterHeight * 0.6)
    .filter(({ left, right, top, bottom }) => right - left > (bottom - top) * 0.35)
    .flatMap((g) => shapeEndingIn(g, blots) ?? []);
}
