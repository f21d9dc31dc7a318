// Which row at the top of a table is its header.
import { UserFacingError } from "../../../../base/index.ts";
import { readAllergenTerm } from "../../../../food/index.ts";
import type { ReadOptions } from "../../../rows.ts";
import { headersIn, type TableRow } from "../../../table.ts";
import { normaliseHeader } from "../header-names.ts";
import { type HeaderMeaning, parseHeader } from "./header.ts";
import { COLUMN_WORDS } from "./vocabulary.ts";

export type Cells = Pick<TableRow, "cells" | "mergedFrom">;

/** Only this many of a row's cells count towards finding the header, to bound the time. */
const MAX_SCORED_CELLS = 1000;

/** A barcode's header outweighs any number of others. */
const BARCODE_SCORE = MAX_SCORED_CELLS;

/** A row that names this many allergens, one in each cell, heads a table of them. */
const MIN_ALLERGEN_HEADERS = 5;
const MAX_ALLERGEN_HEADERS = 40;

export function isNamed(meaning: HeaderMeaning | undefined, ...names: string[]): boolean {
  return meaning?.kind === "named" && names.includes(meaning.name);
}

/** Whether the cell is a bare number or a date, which no header is. */
export function isFigure(cell: unknown): boolean {
  return typeof cell === "string"
    ? /^\W{0,3}\d[\d.,/ -]*(?:e[+-]?\d+)?\W{0,2}$/i.test(cell.slice(0, 40))
    : cell !== undefined;
}

/** How much a row looks like the header. A title may mention "EAN" too, so all known headers count. */
export function headerScore({ cells }: Cells, { map = [] }: ReadOptions): number {
  const chosen = new Set(
    map.map(({ column }) => normaliseHeader(column)).filter((name) => /\D/.test(name)),
  );
  const headers = [...new Set(headersIn(cells.slice(0, MAX_SCORED_CELLS)))];
  const meanings = headers.map(parseHeader);
  const known = headers.filter(
    (header, index) => meanings[index] || (chosen.size > 0 && chosen.has(normaliseHeader(header))),
  );
  // Alone in its row, "EAN list" is a title.
  const isTitle =
    widthOf({ cells }) === 1 &&
    !headers.some((header) => COLUMN_WORDS.has(normaliseHeader(header)));
  if (!isTitle && meanings.some((meaning) => isNamed(meaning, "barcode"))) {
    return BARCODE_SCORE + known.length;
  }
  return cells.filter(isFigure).length > known.length / 4 ? 0 : known.length;
}

export function hasBarcodeHeader(score: number): boolean {
  return score > BARCODE_SCORE;
}

export function widthOf({ cells }: Cells): number {
  return headersIn(cells).filter(Boolean).length;
}

function headsAllergens({ cells }: Cells): boolean {
  const texts = [...new Set(headersIn(cells.slice(0, MAX_ALLERGEN_HEADERS)))];
  const names = texts.filter(
    (text) => /^\D{3,20}$/.test(text) && readAllergenTerm(text).length > 0,
  );
  return names.length >= MIN_ALLERGEN_HEADERS;
}

/** A spreadsheet pads its rows with empty cells, which do not count. */
function isMostlyFilled(row: Cells): boolean {
  return widthOf(row) > (headersIn(row.cells).findLastIndex(Boolean) + 1) / 2;
}

/**
 * Picks the row with the most known headers. Failing that, it is a row of allergens or the first
 * wide row of words, so that a file with headers of its own can still be mapped.
 */
export function findHeaderRow<T extends Cells>(
  candidates: T[],
  options: ReadOptions,
): T | undefined {
  const scores = candidates.map((row) => headerScore(row, options));
  const best = Math.max(0, ...scores);
  if (best > 1) {
    return candidates[scores.indexOf(best)];
  }
  // The right separator gives many rows of one length.
  const areaOf = ({ cells }: T): number =>
    cells.length * candidates.filter((row) => row.cells.length === cells.length).length;
  const widest = Math.max(0, ...candidates.map(widthOf));
  const rowsOfWords = candidates
    .filter((row) => widthOf(row) >= Math.min(2, widest) && isMostlyFilled(row))
    .filter(({ cells }) => !cells.some(isFigure))
    .sort((a, b) => areaOf(b) - areaOf(a));
  return rowsOfWords.find(headsAllergens) ?? rowsOfWords[0];
}

export function noHeaderError(): UserFacingError {
  return new UserFacingError(
    "The file has no barcode column, as it has no header. Add a first row that names the columns, such as barcode,name.",
  );
}
