import { foldText } from "../../base/index.ts";
import { CsvRowParser } from "../formats/csv/row-parser.ts";
import { LIMITS } from "../limits.ts";
import { detectLineEnd, splitLines } from "../streams/lines.ts";
import type { WearableRow, WearableText } from "./layout.ts";

/** Gives a row's cell in a column, or an empty text if the file has no such column. */
type CellReader<Column> = (column: Column) => string;

export interface CsvTable<Column> {
  has: (column: Column) => boolean;
  rows: (
    read: (cell: CellReader<Column>) => Omit<WearableRow, "line" | "problem">,
  ) => AsyncIterable<WearableRow>;
}

interface Header<Column> {
  separator: string;
  width: number;
  /** The number of lines that are not empty, up to and including the header. */
  lineCount: number;
  columns: Map<Column, number>;
}

const SEPARATORS = [",", ";", "\t", "|"];

function cellsOf(text: string, separator: string): string[] | undefined {
  const row = new CsvRowParser(separator);
  return row.parseLine(text) === "whole" ? row.cells.map((cell) => cell.trim()) : undefined;
}

function findColumns<Column extends string>(
  cells: string[],
  headers: Record<Column, string[]>,
): Map<Column, number> {
  const keys = cells.map((cell) => foldText(cell).replace(/[^a-z]/g, ""));
  const columns = new Map<Column, number>();
  for (const column of Object.keys(headers) as Column[]) {
    const name = headers[column].find((each) => keys.includes(each));
    if (name !== undefined) {
      columns.set(column, keys.indexOf(name));
    }
  }
  return columns;
}

async function* rowsOf<Column>(
  { start, blocks }: WearableText,
  { separator, width, lineCount, columns }: Header<Column>,
  read: Parameters<CsvTable<Column>["rows"]>[0],
): AsyncIterable<WearableRow> {
  let seen = 0;
  for await (const { number, text, problem } of splitLines(blocks, detectLineEnd(start))) {
    const cells = cellsOf(text, separator);
    if (++seen <= lineCount || (!problem && cells?.every((cell) => cell === ""))) {
      continue;
    }
    const splitProblem = cells
      ? `The row has ${cells.length} fields and the header has ${width}.`
      : "The row has a quote that is not closed.";
    yield {
      ...read((column) => cells?.[columns.get(column) ?? -1] ?? ""),
      line: number,
      problem: cells?.length === width ? undefined : (problem ?? splitProblem),
    };
  }
}

/**
 * Finds a header, which may be below a title, and detects the separator from it. `headers` has the
 * accepted names of each column, in lower case and with only their letters.
 */
export function findCsvTable<Column extends string>(
  text: WearableText,
  headers: Record<Column, string[]>,
  isHeader: (has: (column: Column) => boolean) => boolean,
): CsvTable<Column> | undefined {
  const lines = text.start.split(/[\r\n]+/, LIMITS.headerRows + 1).filter(Boolean);
  for (const [index, line] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const cells = cellsOf(line, separator) ?? [];
      const columns = findColumns(cells, headers);
      const has = (column: Column): boolean => columns.has(column);
      if (isHeader(has)) {
        const header = { separator, width: cells.length, lineCount: index + 1, columns };
        return { has, rows: (read) => rowsOf(text, header, read) };
      }
    }
  }
  return undefined;
}
