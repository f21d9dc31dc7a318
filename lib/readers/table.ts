import { parseRow, type RawRow } from "./raw-row.ts";
import type { Row, RowContent } from "./rows.ts";
import { cleanText, textOf } from "./values/text.ts";

export interface TableRow extends RawRow {
  /** The cells are strings. In a workbook they may also be numbers, dates, booleans or missing. */
  cells: unknown[];
  /**
   * The columns whose cell repeats a workbook's merged cell, and where that starts. A title that is
   * merged from the sheet's left edge, alone in its row, is not repeated.
   */
  mergedFrom?: Map<number, "left" | "above">;
}

export interface Table {
  /** The file format's display name, such as "CSV". */
  formatName: string;
  header: TableRow;
  /** The rows above the header that are not blank: titles, and the names of groups of columns. */
  above: TableRow[];
  /** Of a workbook's sheet. */
  name?: string;
  /** What stands between the cells of a row's `asText`. */
  separator: string;
  rows: AsyncIterable<TableRow>;
}

type ReadCells = (cells: unknown[], warnings: string[]) => RowContent;

export function headersIn(cells: unknown[]): string[] {
  return Array.from(cells, (cell) =>
    typeof cell === "string" ? cleanText(cell) : (textOf(cell) ?? ""),
  );
}

export function unreadTitleWarning({ line }: TableRow): string {
  return `The header is on line ${line}. What stands above it is not read.`;
}

export function isBlank(cell: unknown): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export async function* readTableRows(
  rows: AsyncIterable<TableRow>,
  read: ReadCells,
): AsyncIterable<Row> {
  for await (const row of rows) {
    yield parseRow(row, (warnings) => read(row.cells, warnings));
  }
}
