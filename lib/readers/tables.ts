import { quote, UserFacingError } from "../base/index.ts";
import { areOffFields, asOffName } from "./layouts/open-food-facts/fields.ts";
import { isSearchExport, offRowReader } from "./layouts/open-food-facts/table.ts";
import { knownHeaders, meaningOf } from "./layouts/plain/headers.ts";
import { layoutOf, plainKindOf, unreadWarning } from "./layouts/plain/layout.ts";
import { Notation } from "./layouts/plain/notation.ts";
import { firstRows, readPlainRow } from "./layouts/plain/row.ts";
import { type Entry, rowOrRefusal } from "./row-or-refusal.ts";
import type { Contents, RowContent, ReadOptions, Row } from "./rows.ts";
import { Lookahead } from "./streams/lookahead.ts";
import { textOf, tidy } from "./values/text.ts";

export interface TableRow extends Entry {
  /** Texts, and in a workbook also numbers, dates, booleans and gaps. */
  cells: unknown[];
}

export interface Table {
  /** For people, such as "CSV". */
  container: string;
  header: TableRow;
  /** Whether something other than blank rows stands above the header. */
  hasTitle: boolean;
  rows: AsyncIterable<TableRow>;
}

type ReadCells = (cells: unknown[], warnings: string[]) => RowContent;

export function headersIn(cells: unknown[]): string[] {
  return Array.from(cells, (cell) =>
    typeof cell === "string" ? tidy(cell) : (textOf(cell) ?? ""),
  );
}

export function offNamesIn(cells: unknown[]): string[] | undefined {
  const names = headersIn(cells).map((header) => header.toLowerCase());
  return areOffFields(names) ? names.map(asOffName) : undefined;
}

/** The row with a barcode column and the most known names, since a title may mention "EAN" too. */
export function likeliestHeader<T extends { cells: unknown[] }>(candidates: T[]): T | undefined {
  const scores = candidates.map(({ cells }) => knownHeaders(headersIn(cells)));
  const best = Math.max(0, ...scores);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

export function isBlank(cell: unknown): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

async function* rowsOf(rows: AsyncIterable<TableRow>, read: ReadCells): AsyncIterable<Row> {
  for await (const row of rows) {
    yield rowOrRefusal(row, (warnings) => read(row.cells, warnings));
  }
}

/** The headers with their units, if the row below them holds units and no product. */
function withUnits(headers: string[], row: TableRow | undefined): string[] | undefined {
  const cells = Array.from(row?.cells ?? []);
  const units = cells.map((cell) => textOf(cell) ?? "");
  if (row?.fault || units.some((unit) => /\d/.test(unit.replace(/100 ?(?:g|ml)/gi, "")))) {
    return undefined;
  }
  const joined = headers.map((header, index) =>
    units[index] ? `${header} (${units[index]})` : header,
  );
  const isUnit = (index: number): boolean => {
    const meaning = units[index] ? meaningOf(joined[index] ?? "") : undefined;
    return meaning !== undefined && meaning.kind !== "translation";
  };
  // A nutrient in a unit that we do not know must not be read as grams.
  const takesUnit = (header: string, index: number): boolean =>
    isUnit(index) || meaningOf(header)?.kind === "nutrient";
  return headers.some((_, index) => isUnit(index))
    ? headers.map((header, index) => (takesUnit(header, index) ? (joined[index] ?? "") : header))
    : undefined;
}

async function readPlainTable(table: Table, options: ReadOptions): Promise<Contents> {
  const rows = new Lookahead(table.rows);
  const heading = [table.header.asText()];
  const below = await rows.peek();
  const united = withUnits(headersIn(table.header.cells), below);
  if (united && below) {
    heading.push(below.asText());
    rows.skip(1);
  }
  const headers = united ?? headersIn(table.header.cells);
  const layout = layoutOf(headers, plainKindOf(headers));

  const notation = new Notation(options);
  const sample = (await firstRows(rows)).filter(({ fault }) => !fault);
  sample.forEach(({ cells }) => notation.learnFrom(layout, cells));

  const warnings = layout.unread.length > 0 ? [unreadWarning(layout.unread, layout.kind)] : [];
  const unnamed = headers.findIndex(
    (header, index) => header === "" && sample.some(({ cells }) => !isBlank(cells[index])),
  );
  if (unnamed >= 0) {
    warnings.push(`Column ${unnamed + 1} has no header and is not read.`);
  }
  return {
    format: `Plain ${layout.kind} file (${table.container})`,
    defaultSource: "manual",
    warnings,
    heading: heading.join("\n"),
    rows: rowsOf(rows, (cells) => readPlainRow(layout, cells, notation)),
  };
}

function readOffTable(table: Table, names: string[], { country }: ReadOptions): Contents {
  const repeated = names.find((name, index) => name !== "" && names.indexOf(name) < index);
  return {
    format: `Open Food Facts ${isSearchExport(names) ? "search" : "full"} export`,
    defaultSource: "open_food_facts",
    warnings: repeated
      ? [`The column ${quote(repeated)} is there twice. The later one counts.`]
      : [],
    heading: table.header.asText(),
    rows: rowsOf(table.rows, offRowReader(names, country)),
  };
}

/** Reads rows under a header, whether they came as text or in a workbook. */
export async function readTable(table: Table, options: ReadOptions): Promise<Contents> {
  const { cells, line, fault } = table.header;
  if (fault) {
    throw new UserFacingError(`The header on line ${line} cannot be read. ${fault}`);
  }
  const offNames = offNamesIn(cells);
  const contents = offNames
    ? readOffTable(table, offNames, options)
    : await readPlainTable(table, options);
  if (table.hasTitle) {
    contents.warnings.unshift(`The header is on line ${line}. What stands above it is not read.`);
  }
  return contents;
}
