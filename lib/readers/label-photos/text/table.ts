import type { Nutrient } from "../../../food/index.ts";
import { quantile } from "../quantile.ts";
import { type Amount, type Entry, type NutrientRow, nutrientRowsOf } from "./amounts.ts";
import {
  type LabelBasis,
  type Heading,
  headingsIn,
  mentions,
  type ServingSize,
  servingSizeIn,
} from "./headings.ts";
import { type LabelRow, rowsOf } from "./rows.ts";
import { centreOf, type Token, tokenise, type Word } from "./tokens.ts";

export interface Column {
  /** Undefined when its heading was not made out. */
  basis: LabelBasis | undefined;
  amounts: Map<Nutrient, Amount>;
}

/** What one look at a photo made of it. */
export interface Table {
  rows: LabelRow[];
  columns: Column[];
  servingSize: ServingSize | undefined;
  /** A US panel, which rounds to whole grams and counts fibre among the carbohydrates. */
  isPanel: boolean;
}

const MOST_HEADING_LINES = 8;
const MOST_COLUMNS = 4;

/** The middle of each column, going by the rows that have a figure in every one. */
function centresOf(rows: readonly NutrientRow[]): number[] {
  const sound = rows.map(({ entries }) => entries.filter(({ amount }) => amount));
  const withCount = (count: number): Entry[][] => sound.filter(({ length }) => length === count);
  let count = MOST_COLUMNS;
  while (count > 1 && withCount(count).length < Math.max(2, rows.length / 4)) {
    count--;
  }
  return Array.from({ length: count }, (_, place) =>
    quantile(
      withCount(count).flatMap((entries) => entries.slice(place, place + 1).map(centreOf)),
      0.5,
    ),
  );
}

/** How far from its column's middle a figure or a heading may stand. */
function reachOf(centres: readonly number[], rows: readonly NutrientRow[]): number {
  const [first = 0, second] = centres;
  if (second !== undefined) {
    return Math.min(...centres.slice(1).map((x, place) => x - (centres[place] ?? 0))) / 2;
  }
  // In running text, and in a US panel, figures follow their names and form no column.
  const entries = rows.flatMap((row) => row.entries);
  const width = quantile(
    entries.map(({ left, right }) => right - left),
    0.5,
  );
  const aligned = entries.filter((entry) => Math.abs(centreOf(entry) - first) < width);
  return aligned.length > entries.length * 0.7 ? width * 2 : Infinity;
}

function entryAt(
  row: NutrientRow,
  centres: number[],
  place: number,
  reach: number,
): Entry | undefined {
  const { nutrient, entries } = row;
  // Kilojoules and kilocalories share a cell, so that neither stands in its middle.
  const isSharing = nutrient.startsWith("energy") && entries.length === centres.length;
  const near = (isSharing ? entries.slice(place, place + 1) : entries).filter(
    (entry) => Math.abs(centreOf(entry) - (centres[place] ?? 0)) < reach * (isSharing ? 2 : 1),
  );
  const [first, second] = near;
  // A stray mark after a figure is harmless. One before it may be the figure's first half.
  return second?.amount ? undefined : first;
}

function basesOf(
  headings: readonly Heading[],
  centres: number[],
  reach: number,
): Column["basis"][] {
  const ordered = [...new Set(headings.toSorted((a, b) => a.x - b.x).map(({ basis }) => basis))];
  const bases = centres.map((centre) => {
    const near = headings.filter(({ x }) => Math.abs(x - centre) < reach);
    const [only, another] = new Set(near.flatMap(({ basis }) => basis ?? []));
    return another ? undefined : only;
  });
  // Headings that sit off their columns still come in the same order.
  const fitsOrder = bases.every((basis, place) => !basis || basis === ordered[place]);
  return ordered.length === centres.length && fitsOrder ? ordered : bases;
}

/** What comes just before the table's first figure. */
function linesAbove(lines: readonly Token[][], rows: readonly LabelRow[]): Token[][] {
  const first =
    rows.find(({ name, figures }) =>
      figures.some(({ unit }) => unit !== undefined || name === "calories"),
    ) ?? rows.find(({ figures }) => figures.length > 0);
  const { line = 0, figures = [] } = first ?? {};
  const start = (lines[line] ?? []).filter(({ left }) => left < (figures[0]?.left ?? 0));
  return [...lines.slice(Math.max(0, line - MOST_HEADING_LINES), line), start];
}

/** Finds the nutrition table in lines of recognised words. */
export function parseTable(words: readonly (readonly Word[])[]): Table {
  const lines = words.map(tokenise);
  const rows = rowsOf(lines);
  const nutrientRows = nutrientRowsOf(rows);
  const above = linesAbove(lines, rows);
  const centres = centresOf(nutrientRows);
  const isPanel =
    lines.some((line) => mentions(line, "facts") || mentions(line, "daily")) &&
    rows.some(({ name }) => name === "calories");
  const reach = isPanel && centres.length === 1 ? Infinity : reachOf(centres, nutrientRows);
  const headings = above.flatMap(headingsIn);
  const isPerServing = isPanel && headings.every(({ basis }) => !basis?.startsWith("PER_100"));
  const bases = isPerServing ? (["PER_SERVING"] as const) : basesOf(headings, centres, reach);

  const columns = centres.map((_, place) => ({
    basis: bases[place],
    amounts: new Map(
      nutrientRows.flatMap((row) => {
        const amount = entryAt(row, centres, place, reach)?.amount;
        return amount ? [[row.nutrient, amount] as const] : [];
      }),
    ),
  }));
  return { rows, columns, servingSize: servingSizeIn(above), isPanel };
}
