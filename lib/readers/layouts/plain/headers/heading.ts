// Which rows at the top of a table are its heading, and what they say about each column.
import { UserFacingError } from "../../../../base/index.ts";
import type { ReadOptions } from "../../../rows.ts";
import { headersIn, type TableRow } from "../../../table.ts";
import { textOf } from "../../../values/text.ts";
import { normaliseHeader } from "../header-names.ts";
import { type HeaderMeaning, parseHeader } from "./header.ts";
import { isNutrientUnit } from "./nutrient-header.ts";
import type { HeaderPart } from "./stacked-header.ts";
import { termsOf } from "./terms.ts";

type Cells = Pick<TableRow, "cells" | "mergedFrom">;

/** Only this many of a row's cells count towards finding the header, to bound the time. */
const MAX_SCORED_CELLS = 1000;

/** A barcode's header outweighs any number of others. */
const BARCODE_SCORE = MAX_SCORED_CELLS;

function isNamed(meaning: HeaderMeaning | undefined, ...names: string[]): boolean {
  return meaning?.kind === "named" && names.includes(meaning.name);
}

/** Whether the cell is a value, such as `4.5` or `30 g`. "100 g" may be a basis. */
function isFigure(cell: unknown): boolean {
  return typeof cell === "string"
    ? /^\W{0,3}\d[\d.,/ -]*(?:e[+-]?\d+)?\W{0,2}$/i.test(cell.slice(0, 40))
    : cell !== undefined;
}

/** How much a row looks like the header. A title may mention "EAN" too, so all known headers count. */
export function headerScore({ cells }: Cells, { map = [] }: ReadOptions): number {
  const chosen = new Set(
    map.map(({ column }) => normaliseHeader(column)).filter((c) => /\D/.test(c)),
  );
  const headers = [...new Set(headersIn(cells.slice(0, MAX_SCORED_CELLS)))];
  const meanings = headers.map(parseHeader);
  const known = headers.filter(
    (header, index) => meanings[index] || (chosen.size > 0 && chosen.has(normaliseHeader(header))),
  );
  if (meanings.some((meaning) => isNamed(meaning, "barcode"))) {
    return BARCODE_SCORE + known.length;
  }
  return cells.filter(isFigure).length > known.length / 4 ? 0 : known.length;
}

export function hasBarcodeHeader(score: number): boolean {
  return score > BARCODE_SCORE;
}

function widthOf({ cells }: Cells): number {
  return headersIn(cells).filter(Boolean).length;
}

/**
 * Picks the row with the most known headers. Failing that, it is the first wide row of words, so
 * that a file with headers of its own can still be mapped.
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
  const widest = Math.max(0, ...candidates.map(({ cells }) => cells.length));
  const ofWords = candidates.filter((row) => widthOf(row) > 0 && !row.cells.some(isFigure));
  return ofWords.find((row) => widthOf(row) > widest / 2) ?? ofWords[0];
}

export function noHeaderError(): UserFacingError {
  return new UserFacingError(
    "The file has no barcode column, as it has no header. Add a first row that names the columns, such as barcode,name.",
  );
}

/** Whether a text may stand under this header as a further part of it. */
function continuesHeader(above: string, text: string): boolean {
  const meaning = parseHeader(above);
  const joined = parseHeader(`${above} ${text}`);
  if (meaning?.kind === "named" && meaning.name !== "serving_size") {
    return joined?.kind === "named" && (joined.unit !== "" || joined.per !== undefined);
  }
  const terms = termsOf(text);
  return (
    parseHeader(text)?.kind === "nutrient" ||
    (terms.length > 0 && terms.every(isNutrientUnit)) ||
    (joined?.kind === "nutrient" && !/^\d/.test(text.replace(/^100/, "")))
  );
}

/** Whether the row holds units, or the headers under a group's name, and no product. */
export function continuesHeading(headerRows: Cells[], row: Cells): boolean {
  if (row.cells.some(isFigure)) {
    return false;
  }
  const lowestFirst = headerRows.map(({ cells }) => headersIn(cells)).reverse();
  const filled = headersIn(row.cells).flatMap((text, index) => {
    const above = lowestFirst.map((headers) => headers[index]).find(Boolean) ?? "";
    return textOf(text) && text !== above ? [{ text, above }] : [];
  });
  const identities = filled.filter(({ above }) => isNamed(parseHeader(above), "barcode", "name"));
  const others = filled.filter((cell) => !identities.includes(cell));
  if (identities.some(({ text }) => /\d{4}/.test(text))) {
    return false;
  }
  // A product's row may have a unit such as "g" too, so beside a name it takes a nutrient's.
  return identities.length === 0
    ? others.some(({ above, text }) => above === "" || continuesHeader(above, text))
    : others.some(({ above, text }) => {
        const joined = parseHeader(`${above} ${text}`);
        return joined?.kind === "nutrient" && continuesHeader(above, text);
      });
}

/** The number of columns. A row of groups may end where its last group starts. */
export function widthUnder(header: Cells, next: Cells | undefined): number {
  const isContinued =
    next && next.cells.length > header.cells.length && continuesHeading([header], next);
  return (isContinued ? next : header).cells.length;
}

/** Whether a row above the header names groups of columns, and is no title or note. */
export function namesGroups(row: Cells, header: Cells): boolean {
  const headers = headersIn(header.cells);
  const texts = headersIn(row.cells);
  const isLabelAndValue = texts.some((text) => text.endsWith(":")) && widthOf(row) === 2;
  return (
    !isLabelAndValue &&
    texts.some(
      (text, index) =>
        index > 0 && text !== "" && !isNamed(parseHeader(headers[index] ?? ""), "barcode", "name"),
    )
  );
}

/**
 * Each column's header, from the top row down. A group's name runs on over the blanks to its right,
 * as a merged cell does once it is saved as CSV.
 */
export function headerPartsOf(rows: Cells[], width: number): HeaderPart[][] {
  const texts = rows.map(({ cells }) => headersIn(cells).map((text) => textOf(text) ?? ""));
  const columns = Array.from({ length: width }, (): HeaderPart[] => []);
  rows.forEach(({ mergedFrom }, row) => {
    let group: HeaderPart | undefined;
    columns.forEach((parts, index) => {
      const text = texts[row]?.[index] ?? "";
      const hasPartBelow = texts.slice(row + 1).some((below) => below[index]);
      const startsGroupAbove = texts
        .slice(0, row)
        .some((above) => above[index] && above[index] !== above[index - 1]);
      const continues = text === "" ? !startsGroupAbove : text === group?.text;
      if (group && continues && hasPartBelow) {
        group.isGroup = true;
        parts.push({ text: group.text, isGroup: true, isInherited: text === "" });
      } else if (text !== "" && mergedFrom?.get(index) !== "left" && text !== parts.at(-1)?.text) {
        const part = { text, isGroup: false, isInherited: false };
        parts.push(part);
        group = hasPartBelow ? part : undefined;
      } else {
        group = undefined;
      }
    });
  });
  return columns;
}
