import { frame, type Look } from "./image/framing.ts";
import { findGramShapes } from "./image/gram-shapes.ts";
import { findPrint, type Print } from "./image/print.ts";
import { type Point, pointInPhoto, type Raster, render } from "./image/raster.ts";
import { evenOut, isolatePrint } from "./image/retouching.ts";
import { straighten } from "./image/straightening.ts";
import { recognise } from "./tesseract.ts";
import { mendFigures } from "./text/mending.ts";
import type { LabelRow } from "./text/rows.ts";
import { parseTable, type Table } from "./text/table.ts";
import { judge, type ParsedLabel } from "./text/verdict.ts";
import type { Language } from "./text/vocabulary.ts";

interface Sighting {
  table: Table;
  /** Where its names and figures are in the photo. */
  points: Point[];
}

const FIRST_LOOK: Look = { letterHeight: 24, stretch: 1.15 };

/** Each makes other slips. Labels are often set in narrow type, which reads better stretched. */
const CLOSER_LOOKS: Look[] = [
  { letterHeight: 30, stretch: 1.3 },
  { letterHeight: 22, stretch: 1 },
  { letterHeight: 26, stretch: 1.7 },
  { letterHeight: 36, stretch: 1.1 },
  { letterHeight: 20, stretch: 1.45 },
];

const FEWEST_LOOKS = 3;
const FEWEST_NAMES = 1;
const ENOUGH_NAMES = 4;

async function lookAt(
  photo: Raster,
  print: Print,
  look: Look,
  { language = "eng", points }: { language?: Language; points?: Point[] } = {},
): Promise<Sighting> {
  const { view, letterHeight, contrast } = frame(print, look, points);
  const even = evenOut(render(photo, view), letterHeight, contrast);
  const image = isolatePrint(straighten(even, letterHeight), letterHeight);
  const lines = mendFigures(await recognise(image, language), findGramShapes(image, letterHeight));
  const table = parseTable(lines);
  const places = tableRowsOf(table).flatMap(({ word, figures }) => [word, ...figures]);
  const ends = places.flatMap(({ left, right, y }) => [left, right].map((x) => ({ x, y })));
  return { table, points: ends.map((end) => pointInPhoto(view, end)) };
}

/** An ingredient list names sugar and salt too, but gives them no figures. */
function tableRowsOf({ rows }: Table): LabelRow[] {
  const filled = rows.filter(({ figures }) => figures.length > 0);
  const isNear = ({ line }: LabelRow): boolean =>
    filled.some((row) => Math.abs(row.line - line) <= 3);
  return filled.length > 0 ? rows.filter(isNear) : rows;
}

function countNames({ table }: Sighting): number {
  return new Set(tableRowsOf(table).map(({ name }) => name)).size;
}

function languageOf({ rows }: Table): Language {
  const byLanguage = Map.groupBy(rows, ({ word }) => word.language ?? "eng");
  return [...byLanguage].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? "eng";
}

async function findTable(
  photo: Raster,
  hasTime: () => boolean,
): Promise<(Sighting & { print: Print }) | undefined> {
  let best: (Sighting & { print: Print }) | undefined;
  for (const print of findPrint(photo)) {
    const sighting = await lookAt(photo, print, FIRST_LOOK);
    if (countNames(sighting) >= (best ? countNames(best) + 1 : FEWEST_NAMES)) {
      best = { ...sighting, print };
    }
    if (countNames(sighting) >= ENOUGH_NAMES || !hasTime()) {
      break;
    }
  }
  return best;
}

/** Finds the table, then looks again in other ways until nothing is in doubt or the time is up. */
export async function readLabel(photo: Raster, timeLimitMs: number): Promise<ParsedLabel> {
  const deadline = performance.now() + timeLimitMs;
  const hasTime = (): boolean => performance.now() < deadline;
  const found = await findTable(photo, hasTime);
  if (!found) {
    return judge([]);
  }

  const tables = [found.table];
  const points = [...found.points];
  for (const [place, look] of CLOSER_LOOKS.entries()) {
    const { values, doubtful } = judge(tables);
    const isSettled = tables.length >= FEWEST_LOOKS && values.length > 0 && doubtful.length === 0;
    if (isSettled || !hasTime()) {
      break;
    }
    // The English model reads digits as well as any, and errs in other places.
    const language = place % 2 === 0 ? languageOf(found.table) : "eng";
    const sighting = await lookAt(photo, found.print, look, { language, points });
    tables.push(sighting.table);
    points.push(...sighting.points);
  }
  return judge(tables);
}
