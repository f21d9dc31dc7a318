import { quantile } from "../quantile.ts";
import { findDarkComponents } from "./connected-components.ts";
import { type Box, type Point, pointInPhoto, type Raster, render, type View } from "./raster.ts";

/**
 * A row of letters of one size, which pictures seldom form by chance. Positions and sizes are in
 * the photo's pixels.
 */
export interface LetterRun {
  start: Point;
  end: Point;
  letters: number;
  letterHeight: number;
  angle: number;
  /** The difference in grey level between the ink and the background. */
  contrast: number;
}

/** Text that has one orientation, and is all dark or all light. */
export interface DetectedText {
  runs: LetterRun[];
  isInverted: boolean;
}

const SEARCH_SIZE = 1400;
const SEARCH_RADIUS = 14;
const MIN_LETTER_HEIGHT = 6;
const MAX_LETTER_HEIGHT = 110;
const MIN_RUN_LETTERS = 4;
/** This is far more letters than a page has, but a texture can yield many times as many. */
const MAX_LETTERS = 12_000;

function heightOf({ top, bottom }: Box): number {
  return bottom - top;
}

function couldBeLetter(box: Box): boolean {
  const height = heightOf(box);
  const isSized = height >= MIN_LETTER_HEIGHT && height <= MAX_LETTER_HEIGHT;
  return isSized && box.right - box.left < height * 2;
}

function isNextLetter(last: Box, next: Box): boolean {
  const smaller = Math.min(heightOf(last), heightOf(next));
  const overlap = Math.min(last.bottom, next.bottom) - Math.max(last.top, next.top);
  const isAlike = Math.max(heightOf(last), heightOf(next)) < smaller * 1.7;
  return isAlike && overlap > smaller * 0.65 && next.left > last.right - smaller * 0.3;
}

function chainsOf(letters: readonly Box[]): Box[][] {
  const chains: Box[][] = [];
  let open: { chain: Box[]; last: Box }[] = [];
  for (const letter of letters.toSorted((a, b) => a.left - b.left)) {
    open = open.filter(({ last }) => letter.left - last.right < heightOf(last) * 0.6);
    const end = open.find(({ last }) => isNextLetter(last, letter));
    if (end) {
      end.chain.push(letter);
      end.last = letter;
    } else {
      const chain = [letter];
      chains.push(chain);
      open.push({ chain, last: letter });
    }
  }
  return chains.filter((chain) => chain.length >= MIN_RUN_LETTERS);
}

/** The median slope between the bottoms of the letters, which a few descenders do not affect. */
function slopeOf(chain: readonly Box[]): number {
  const half = Math.floor(chain.length / 2);
  const slopes = chain.slice(half).map((far, index) => {
    const near = chain[index] ?? far;
    return Math.atan2(far.bottom - near.bottom, far.left - near.left);
  });
  const lowerMedian = quantile(slopes, 0.5);
  const negated = slopes.map((slope) => -slope);
  const upperMedian = -quantile(negated, 0.5);
  return (lowerMedian + upperMedian) / 2;
}

function contrastAcross({ width, pixels }: Raster, { left, top, right, bottom }: Box): number {
  const row = Math.floor((top + bottom) / 2) * width;
  const shades = pixels.subarray(row + Math.max(0, left - 2), row + right + 2);
  return Math.max(...shades) - Math.min(...shades);
}

function runsIn(photo: Raster, view: View): LetterRun[] {
  const image = render(photo, view);
  const letters = findDarkComponents(image, SEARCH_RADIUS).filter(couldBeLetter);
  return chainsOf(letters.slice(0, MAX_LETTERS)).map((chain) => {
    const [first, last] = [chain[0], chain.at(-1)] as [Box, Box];
    return {
      start: pointInPhoto(view, { x: first.left, y: (first.top + first.bottom) / 2 }),
      end: pointInPhoto(view, { x: last.right, y: (last.top + last.bottom) / 2 }),
      letters: chain.length,
      letterHeight: quantile(chain.map(heightOf), 0.8) / view.scale,
      angle: view.angle + slopeOf(chain),
      contrast: quantile(
        chain.map((letter) => contrastAcross(image, letter)),
        0.5,
      ),
    };
  });
}

function textScore({ runs }: DetectedText): number {
  return runs.reduce((total, { letters, contrast }) => total + letters * contrast, 0);
}

/** Returns the possible orientations and polarities of the photo's text, the likeliest first. */
export function detectText(photo: Raster): DetectedText[] {
  const { width, height } = photo;
  const scale = SEARCH_SIZE / Math.max(width, height);
  const orientations = [
    { angle: 0, box: { left: 0, top: 0, right: width, bottom: height } },
    { angle: Math.PI / 2, box: { left: 0, top: -width, right: height, bottom: 0 } },
  ];
  const found = orientations
    .flatMap((orientation) =>
      [false, true].map((isInverted) => ({ ...orientation, scale, stretch: 1, isInverted })),
    )
    .map((view) => ({ runs: runsIn(photo, view), isInverted: view.isInverted }))
    .filter(({ runs }) => runs.length >= 3)
    .sort((a, b) => textScore(b) - textScore(a));

  // A run looks the same upside down, so the best candidate is also tried rotated by 180°.
  const upsideDown = found.slice(0, 1).map((text) => ({
    ...text,
    runs: text.runs.map((run) => ({ ...run, angle: run.angle + Math.PI })),
  }));
  return [...found.slice(0, 1), ...upsideDown, ...found.slice(1, 3)];
}
