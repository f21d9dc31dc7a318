import { frameText, type PassSettings } from "./image/framing.ts";
import { findGramShapes } from "./image/gram-shapes.ts";
import { isolateText, normaliseContrast } from "./image/preprocessing.ts";
import { type Point, pointInPhoto, type Raster, render } from "./image/raster.ts";
import { straighten } from "./image/straightening.ts";
import { type DetectedText, detectText } from "./image/text-detection.ts";
import { recognise } from "./tesseract.ts";
import { combinePasses, type ParsedLabel } from "./text/combine-passes.ts";
import { correctFigures } from "./text/correct-figures.ts";
import type { LabelRow } from "./text/rows.ts";
import { type LabelTable, parseTable } from "./text/table.ts";
import type { OcrLanguage } from "./text/vocabulary.ts";

interface PassResult {
  table: LabelTable;
  /** The positions in the photo of the table's names and figures. */
  points: Point[];
}

const FIRST_PASS: PassSettings = { letterHeight: 24, stretch: 1.15 };

/**
 * Each of these passes makes different OCR errors. Labels often use narrow type, which is read
 * better when stretched.
 */
const LATER_PASSES: PassSettings[] = [
  { letterHeight: 30, stretch: 1.3 },
  { letterHeight: 22, stretch: 1 },
  { letterHeight: 26, stretch: 1.7 },
  { letterHeight: 36, stretch: 1.1 },
  { letterHeight: 20, stretch: 1.45 },
];

const MIN_PASSES = 3;
const MIN_NUTRIENT_NAMES = 1;
const ENOUGH_NUTRIENT_NAMES = 4;

async function runPass(
  photo: Raster,
  text: DetectedText,
  settings: PassSettings,
  { language = "eng", points }: { language?: OcrLanguage; points?: Point[] } = {},
): Promise<PassResult> {
  const { view, letterHeight, contrast } = frameText(text, settings, points);
  const normalised = normaliseContrast(render(photo, view), letterHeight, contrast);
  const image = isolateText(straighten(normalised, letterHeight), letterHeight);
  const lines = correctFigures(
    await recognise(image, language),
    findGramShapes(image, letterHeight),
  );
  const table = parseTable(lines);
  const tokens = tableRowsOf(table).flatMap(({ word, figures }) => [word, ...figures]);
  const ends = tokens.flatMap(({ left, right, y }) => [left, right].map((x) => ({ x, y })));
  return { table, points: ends.map((end) => pointInPhoto(view, end)) };
}

/**
 * Returns the rows near those with figures. An ingredient list mentions sugar and salt too, but
 * with no figures.
 */
function tableRowsOf({ rows }: LabelTable): LabelRow[] {
  const withFigures = rows.filter(({ figures }) => figures.length > 0);
  const isNear = ({ line }: LabelRow): boolean =>
    withFigures.some((row) => Math.abs(row.line - line) <= 3);
  return withFigures.length > 0 ? rows.filter(isNear) : rows;
}

function countNames({ table }: PassResult): number {
  return new Set(tableRowsOf(table).map(({ name }) => name)).size;
}

function languageOf({ rows }: LabelTable): OcrLanguage {
  const byLanguage = Map.groupBy(rows, ({ word }) => word.language ?? "eng");
  return [...byLanguage].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? "eng";
}

async function findTable(
  photo: Raster,
  hasTime: () => boolean,
): Promise<(PassResult & { text: DetectedText }) | undefined> {
  let best: (PassResult & { text: DetectedText }) | undefined;
  for (const text of detectText(photo)) {
    const result = await runPass(photo, text, FIRST_PASS);
    if (countNames(result) >= (best ? countNames(best) + 1 : MIN_NUTRIENT_NAMES)) {
      best = { ...result, text };
    }
    if (countNames(result) >= ENOUGH_NUTRIENT_NAMES || !hasTime()) {
      break;
    }
  }
  return best;
}

/**
 * Finds the nutrition table, then runs more OCR passes until no value is in doubt or time is up.
 */
export async function readLabel(photo: Raster, timeLimitMs: number): Promise<ParsedLabel> {
  const deadline = performance.now() + timeLimitMs;
  const hasTime = (): boolean => performance.now() < deadline;
  const found = await findTable(photo, hasTime);
  if (!found) {
    return combinePasses([]);
  }

  const tables = [found.table];
  const points = [...found.points];
  for (const [index, settings] of LATER_PASSES.entries()) {
    const { values, doubtful } = combinePasses(tables);
    const isSettled = tables.length >= MIN_PASSES && values.length > 0 && doubtful.length === 0;
    if (isSettled || !hasTime()) {
      break;
    }
    // The English model reads digits as well as any other, and makes different errors.
    const language = index % 2 === 0 ? languageOf(found.table) : "eng";
    const result = await runPass(photo, found.text, settings, { language, points });
    tables.push(result.table);
    points.push(...result.points);
  }
  return combinePasses(tables);
}
