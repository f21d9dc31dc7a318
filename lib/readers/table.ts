import { type Entry, rowOrRefusal } from "./row-or-refusal.ts";
import type { Row, RowContent } from "./rows.ts";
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

export function isBlank(cell: unknown): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

export async function* readTableRows(
  rows: AsyncIterable<TableRow>,
  read: ReadCells,
): AsyncIterable<Row> {
  for await (const row of rows) {
    yield rowOrRefusal(row, (warnings) => read(row.cells, warnings));
  }
}
