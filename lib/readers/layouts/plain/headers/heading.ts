// Which rows around the header belong to it, and what they say about each column.
import type { Lookahead } from "../../../streams/lookahead.ts";
import { headersIn, type Table, type TableRow } from "../../../table.ts";
import { textOf } from "../../../values/text.ts";
import { parseHeader } from "./header.ts";
import { type Cells, isFigure, isNamed, widthOf } from "./header-row.ts";
import { isNutrientUnit } from "./nutrient-header.ts";
import type { HeaderPart } from "./stacked-header.ts";
import { termsOf } from "./terms.ts";

/** A header may be continued by this many rows on each side, such as groups, names and units. */
const MAX_FURTHER_ROWS = 3;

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
function continuesHeading(headerRows: Cells[], row: Cells): boolean {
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
  if (identities.length === 0) {
    return others.some(({ above, text }) => above === "" || continuesHeader(above, text));
  }
  // A product's row may have a unit such as "g" too, so beside a name it takes a nutrient's.
  return others.some(
    ({ above, text }) =>
      parseHeader(`${above} ${text}`)?.kind === "nutrient" && continuesHeader(above, text),
  );
}

/** The number of columns. A row of groups may end where its last group starts. */
export function widthUnder(header: Cells, next: Cells | undefined): number {
  const isContinued =
    next && next.cells.length > header.cells.length && continuesHeading([header], next);
  return (isContinued ? next : header).cells.length;
}

function hasKnownWord(text: string): boolean {
  return termsOf(text).some((term) => term.column ?? term.nutrient ?? term.size ?? term.roles[0]);
}

/** Whether a row above the header names groups of columns, and is no title or "Supplier: Acme". */
function namesGroups(row: Cells, header: Cells): boolean {
  const headers = headersIn(header.cells);
  const texts = headersIn(row.cells);
  const isLabelAndValue = texts.some((text) => text.endsWith(":")) && widthOf(row) === 2;
  const isGroup = (text: string, index: number): boolean =>
    index > 0 &&
    hasKnownWord(text) &&
    !isNamed(parseHeader(headers[index] ?? ""), "barcode", "name");
  return !isLabelAndValue && texts.some(isGroup);
}

/** The header with the rows that continue it. Those below it are taken from `rows`. */
export async function takeHeaderRows(table: Table, rows: Lookahead<TableRow>): Promise<TableRow[]> {
  const headerRows = [table.header];
  for (const above of table.above.slice(-MAX_FURTHER_ROWS).reverse()) {
    if (!namesGroups(above, table.header)) {
      break;
    }
    headerRows.unshift(above);
  }
  for (let count = 0; count < MAX_FURTHER_ROWS; count++) {
    const next = await rows.peek();
    if (!next || next.problem || !continuesHeading(headerRows, next)) {
      break;
    }
    headerRows.push(next);
    rows.skip(1);
  }
  return headerRows;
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
