import { quantile } from "../quantile.ts";
import { findBlots } from "./blots.ts";
import { type Box, type Point, pointInPhoto, type Raster, render, type View } from "./raster.ts";

/** A few letters of one size in a row, which pictures seldom make by chance. In the photo's pixels. */
export interface Run {
  start: Point;
  end: Point;
  letters: number;
  letterHeight: number;
  angle: number;
  /** How many shades lie between its ink and its paper. */
  contrast: number;
}

/** Print that lies one way, and is all dark or all light. */
export interface Print {
  runs: Run[];
  isInverted: boolean;
}

const SEARCH_SIZE = 1400;
const SEARCH_RADIUS = 14;
const LETTER_HEIGHTS = { least: 6, most: 110 };
const FEWEST_LETTERS = 4;
/** Far more than a page holds. A texture can have many times as many. */
const MOST_LETTERS = 12_000;

function heightOf({ top, bottom }: Box): number {
  return bottom - top;
}

function couldBeLetter(box: Box): boolean {
  const height = heightOf(box);
  const isSized = height >= LETTER_HEIGHTS.least && height <= LETTER_HEIGHTS.most;
  return isSized && box.right - box.left < height * 2;
}

function follows(last: Box, next: Box): boolean {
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
    const end = open.find(({ last }) => follows(last, letter));
    if (end) {
      end.chain.push(letter);
      end.last = letter;
    } else {
      const chain = [letter];
      chains.push(chain);
      open.push({ chain, last: letter });
    }
  }
  return chains.filter((chain) => chain.length >= FEWEST_LETTERS);
}

/** The median slope between the feet of the letters, which a few descenders do not tilt. */
function slopeOf(chain: readonly Box[]): number {
  const half = Math.floor(chain.length / 2);
  const slopes = chain.slice(half).map((far, place) => {
    const near = chain[place] ?? far;
    return Math.atan2(far.bottom - near.bottom, far.left - near.left);
  });
  return (
    (quantile(slopes, 0.5) -
      quantile(
        slopes.map((slope) => -slope),
        0.5,
      )) /
    2
  );
}

function contrastAcross({ width, pixels }: Raster, { left, top, right, bottom }: Box): number {
  const row = Math.floor((top + bottom) / 2) * width;
  const shades = pixels.subarray(row + Math.max(0, left - 2), row + right + 2);
  return Math.max(...shades) - Math.min(...shades);
}

function runsIn(photo: Raster, view: View): Run[] {
  const image = render(photo, view);
  const letters = findBlots(image, SEARCH_RADIUS).filter(couldBeLetter);
  return chainsOf(letters.slice(0, MOST_LETTERS)).map((chain) => {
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

function weigh({ runs }: Print): number {
  return runs.reduce((total, { letters, contrast }) => total + letters * contrast, 0);
}

/** The ways in which the photo may hold text, the likeliest first. */
export function findPrint(photo: Raster): Print[] {
  const { width, height } = photo;
  const scale = SEARCH_SIZE / Math.max(width, height);
  const lies = [
    { angle: 0, box: { left: 0, top: 0, right: width, bottom: height } },
    { angle: Math.PI / 2, box: { left: 0, top: -width, right: height, bottom: 0 } },
  ];
  const found = lies
    .flatMap((lie) =>
      [false, true].map((isInverted) => ({ ...lie, scale, stretch: 1, isInverted })),
    )
    .map((view) => ({ runs: runsIn(photo, view), isInverted: view.isInverted }))
    .filter(({ runs }) => runs.length >= 3)
    .sort((a, b) => weigh(b) - weigh(a));

  // Letters in a row look the same upside down.
  const upsideDown = found.slice(0, 1).map((print) => ({
    ...print,
    runs: print.runs.map((run) => ({ ...run, angle: run.angle + Math.PI })),
  }));
  return [...found.slice(0, 1), ...upsideDown, ...found.slice(1, 3)];
}
