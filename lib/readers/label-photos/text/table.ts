import type { Nutrient } from "../../../food/index.ts";
import { quantile } from "../quantile.ts";
import { type LabelAmount, type LabelCell, type NutrientRow, nutrientRowsOf } from "./amounts.ts";
import {
  type LabelBasis,
  type Heading,
  headingsIn,
  mentions,
  type ServingSize,
  servingSizeIn,
} from "./headings.ts";
import { type LabelRow, findLabelRows } from "./rows.ts";
import { centreOf, type Token, tokenise, type OcrWord } from "./tokens.ts";

export interface LabelColumn {
  /** The basis is undefined if the column's heading could not be read. */
  basis: LabelBasis | undefined;
  amounts: Map<Nutrient, LabelAmount>;
}

/** The table that one OCR pass found. */
export interface LabelTable {
  rows: LabelRow[];
  columns: LabelColumn[];
  servingSize: ServingSize | undefined;
  /** Whether it is a US panel, which rounds to whole grams and counts fibre as carbohydrate. */
  isUsPanel: boolean;
}

const MAX_HEADING_LINES = 8;
const MAX_COLUMNS = 4;

/** Finds the centre of each column, from the rows that have a figure in every column. */
function centresOf(rows: readonly NutrientRow[]): number[] {
  const readable = rows.map(({ cells }) => cells.filter(({ amount }) => amount));
  const withCount = (count: number): LabelCell[][] =>
    readable.filter(({ length }) => length === count);
  let count = MAX_COLUMNS;
  while (count > 1 && withCount(count).length < Math.max(2, rows.length / 4)) {
    count--;
  }
  return Array.from({ length: count }, (_, index) =>
    quantile(
      withCount(count).flatMap((cells) => cells.slice(index, index + 1).map(centreOf)),
      0.5,
    ),
  );
}

/** The maximum distance of a figure or a heading from its column's centre. */
function columnTolerance(centres: readonly number[], rows: readonly NutrientRow[]): number {
  const [first = 0, second] = centres;
  if (second !== undefined) {
    return Math.min(...centres.slice(1).map((x, index) => x - (centres[index] ?? 0))) / 2;
  }
  // In running text, and in a US panel, figures follow their names and form no column.
  const cells = rows.flatMap((row) => row.cells);
  const width = quantile(
    cells.map(({ left, right }) => right - left),
    0.5,
  );
  const aligned = cells.filter((cell) => Math.abs(centreOf(cell) - first) < width);
  return aligned.length > cells.length * 0.7 ? width * 2 : Infinity;
}

function cellAt(
  row: NutrientRow,
  centres: number[],
  index: number,
  tolerance: number,
): LabelCell | undefined {
  const { nutrient, cells } = row;
  // Kilojoules and kilocalories share a cell, so neither is at its centre.
  const sharesCell = nutrient.startsWith("energy") && cells.length === centres.length;
  const near = (sharesCell ? cells.slice(index, index + 1) : cells).filter(
    (cell) => Math.abs(centreOf(cell) - (centres[index] ?? 0)) < tolerance * (sharesCell ? 2 : 1),
  );
  const [first, second] = near;
  // A stray mark after a figure is harmless. One before it may be the figure's first half.
  return second?.amount ? undefined : first;
}

function basesOf(
  headings: readonly Heading[],
  centres: number[],
  tolerance: number,
): LabelColumn["basis"][] {
  const ordered = [...new Set(headings.toSorted((a, b) => a.x - b.x).map(({ basis }) => basis))];
  const bases = centres.map((centre) => {
    const near = headings.filter(({ x }) => Math.abs(x - centre) < tolerance);
    const [only, another] = new Set(near.flatMap(({ basis }) => basis ?? []));
    return another ? undefined : only;
  });
  // Headings that are not aligned with their columns are still in the same order.
  const fitsOrder = bases.every((basis, index) => !basis || basis === ordered[index]);
  return ordered.length === centres.length && fitsOrder ? ordered : bases;
}

/** Returns the text just before the table's first figure. */
function linesAbove(lines: readonly Token[][], rows: readonly LabelRow[]): Token[][] {
  const first =
    rows.find(({ name, figures }) =>
      figures.some(({ unit }) => unit !== undefined || name === "calories"),
    ) ?? rows.find(({ figures }) => figures.length > 0);
  const { line = 0, figures = [] } = first ?? {};
  const start = (lines[line] ?? []).filter(({ left }) => left < (figures[0]?.left ?? 0));
  return [...lines.slice(Math.max(0, line - MAX_HEADING_LINES), line), start];
}

/** Finds the nutrition table in lines of recognised words. */
export function parseTable(words: readonly (readonly OcrWord[])[]): LabelTable {
  const lines = words.map(tokenise);
  const rows = findLabelRows(lines);
  const nutrientRows = nutrientRowsOf(rows);
  const above = linesAbove(lines, rows);
  const centres = centresOf(nutrientRows);
  const isUsPanel =
    lines.some((line) => mentions(line, "facts") || mentions(line, "daily")) &&
    rows.some(({ name }) => name === "calories");
  const tolerance =
    isUsPanel && centres.length === 1 ? Infinity : columnTolerance(centres, nutrientRows);
  const headings = above.flatMap(headingsIn);
  const isPerServing = isUsPanel && headings.every(({ basis }) => !basis?.startsWith("PER_100"));
  const bases = isPerServing ? (["PER_SERVING"] as const) : basesOf(headings, centres, tolerance);

  const columns = centres.map((_, index) => ({
    basis: bases[index],
    amounts: new Map(
      nutrientRows.flatMap((row) => {
        const amount = cellAt(row, centres, index, tolerance)?.amount;
        return amount ? [[row.nutrient, amount] as const] : [];
      }),
    ),
  }));
  return { rows, columns, servingSize: servingSizeIn(above), isUsPanel };
}
