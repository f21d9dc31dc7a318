// The CSV file of taught words.
import { quote, UserFacingError, wordsOf } from "../../base/index.ts";
import { type AddedTerm, findMeaning } from "../../food/index.ts";
import { openDelimited } from "../formats/csv/delimited.ts";
import { csvLine } from "../formats/csv/row-parser.ts";
import { escapeCell, isSpreadsheetError, unescapeCell } from "../layouts/plain/cell-escaping.ts";
import type { ByteSource } from "../rows.ts";
import { readLines } from "../streams/read-lines.ts";
import { headersIn, type TableRow } from "../table.ts";
import { cleanText } from "../values/text.ts";

/** A row's cells as written. `problem` is set if they could not be read. */
export interface WordRow {
  line: number;
  text: string;
  language: string;
  meanings: string[];
  reason: string;
  problem?: string;
}

const COLUMNS = ["word", "language", "meaning", "reason"] as const;
type Column = (typeof COLUMNS)[number];

function meaningsIn(cell: string): string[] {
  // A meaning's name may have a comma in it.
  const parts = cell
    .split(/[|;+\n]/)
    .flatMap((part) => (findMeaning(part) ? part : part.split(",")));
  return parts.map(cleanText).filter(Boolean);
}

function columnsOf({ cells }: TableRow): (Column | undefined)[] {
  return headersIn(cells)
    .map((header) => wordsOf(header).join(" "))
    .map((header) => COLUMNS.find((column) => header === column || header === `${column}s`));
}

function isHeader(row: TableRow): boolean {
  const columns = columnsOf(row);
  return columns.includes("word") && columns.includes("meaning");
}

function wordRowOf({ line, cells, problem }: TableRow, columns: (Column | undefined)[]): WordRow {
  const cell = (column: Column): string => {
    const value = cells[columns.indexOf(column)];
    return typeof value === "string" ? unescapeCell(value.trim()) : "";
  };
  const error = COLUMNS.map(cell).find(isSpreadsheetError);
  return {
    line,
    text: cleanText(cell("word")),
    language: cleanText(cell("language")),
    meanings: meaningsIn(cell("meaning")),
    reason: cleanText(cell("reason")),
    problem: problem ?? (error && `A cell holds the spreadsheet error ${error}.`),
  };
}

export async function* readWordList(source: ByteSource, encoding?: string): AsyncIterable<WordRow> {
  const { header, rows } = await openDelimited(readLines(source, encoding), {
    find: (candidates) => candidates.find(isHeader),
    missingError: () =>
      new UserFacingError("The file needs a header with the columns word, language and meanings."),
  });
  const columns = columnsOf(header);
  const repeated = COLUMNS.find((each) => columns.indexOf(each) !== columns.lastIndexOf(each));
  if (repeated) {
    throw new UserFacingError(`The header has more than one column for the ${repeated}.`);
  }
  const unread = headersIn(header.cells).find((name, index) => name && !columns[index]);
  if (unread && !columns.includes("language")) {
    throw new UserFacingError(
      `The file has no column named language. If ${quote(unread)} is that, rename it; else add an empty one.`,
    );
  }
  for await (const row of rows) {
    if (!isHeader(row)) {
      yield wordRowOf(row, columns);
    }
  }
}

/** The file that `readWordList` reads. Its byte order mark and escapes are for spreadsheets. */
export function formatWordList(terms: readonly AddedTerm[]): string {
  const rows = terms.map(({ text, language, concepts }) =>
    [text, language ?? "", concepts.join(" | ")].map((cell) => escapeCell(cell, true)),
  );
  return `\ufeff${[["word", "language", "meanings"], ...rows].map((row) => csvLine(row)).join("\n")}\n`;
}
