import { UserFacingError } from "../../../base/index.ts";
import { isSearchExport, offColumnNames } from "../../layouts/open-food-facts/table.ts";
import { findHeaderRow, noHeaderError } from "../../layouts/plain/headers/header-row.ts";
import { widthUnder } from "../../layouts/plain/headers/heading.ts";
import { readTable } from "../../layouts/read-table.ts";
import { LIMITS, MIB, TOO_LONG } from "../../limits.ts";
import type { FileContents, ReadOptions } from "../../rows.ts";
import { type Line, LINE_TOO_LONG } from "../../streams/lines.ts";
import { Lookahead } from "../../streams/lookahead.ts";
import { headersIn, isBlank, type Table, type TableRow } from "../../table.ts";
import { CsvRowParser } from "./row-parser.ts";

interface Dialect {
  separator: string;
  isQuoted: boolean;
  /** The header's number of fields, once it is known. */
  width?: number;
}

/** A row, and how many of the non-empty lines it takes up. */
type MultilineRow = TableRow & { lineCount: number };

const SEPARATORS = [",", ";", "\t", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[\s,;]*$/i;

const STRAY_QUOTE =
  'The row has a quote (") that is not closed where its cell ends. Write a quote inside a quoted cell as "".';

function rowOf(
  line: Line,
  text: string,
  cells: string[],
  lineCount = 1,
  problem = line.problem,
): MultilineRow {
  return {
    line: line.number,
    cells,
    problem,
    lineCount,
    size: text.length,
    asText: () => text,
  };
}

/**
 * Whether the lines of a multi-line row look like separate rows. Two stray quotes can pair up by
 * chance, which would put whole rows inside one cell.
 */
function looksLikeSeparateRows(lines: Line[], { separator, width }: Dialect): boolean {
  const barcodeAt = ({ text }: Line): number => {
    const cells = text.split(separator, LIMITS.columns);
    return cells.length >= (width ?? Infinity)
      ? cells.findIndex((cell) => /^[\s"]*\d{8,14}[\s"]*$/.test(cell))
      : -1;
  };
  const [first = -1, ...others] = lines.map(barcodeAt);
  return first >= 0 && others.some((index) => index >= 0);
}

/**
 * Parses the row that starts on `first`. Further lines are peeked from `ahead`, from `offset` on.
 */
async function parseQuotedRow(
  first: Line,
  ahead: Lookahead<Line>,
  offset: number,
  dialect: Dialect,
): Promise<MultilineRow> {
  const row = new CsvRowParser(dialect.separator);
  const lines = [first];
  let state = row.parseLine(first.text);
  let text = first.text;
  let last = first;
  while (state === "open" && text.length <= LIMITS.recordBytes) {
    const next = await ahead.peek(offset + lines.length - 1);
    if (!next || next.number - first.number >= LIMITS.rowLines) {
      break;
    }
    state = row.parseLine(next.text, next.number - last.number);
    text += "\n".repeat(next.number - last.number) + next.text;
    lines.push(next);
    last = next;
  }

  if (state !== "whole" || (lines.length > 1 && looksLikeSeparateRows(lines, dialect))) {
    return rowOf(first, first.text, [], 1, first.problem ?? STRAY_QUOTE);
  }
  const problem = lines.find((line) => line.problem)?.problem;
  return rowOf(first, text, row.cells, lines.length, problem);
}

/**
 * Reports a row with the wrong number of cells. A short row is refused too, because we cannot tell
 * which cells are missing or whether the last one is truncated.
 */
function widthProblem(count: number, { separator, width = count }: Dialect): string | undefined {
  if (count === width) {
    return undefined;
  }
  const quoting = separator === "," ? "a comma, such as a decimal one," : "the separator";
  const advice =
    count > width
      ? `A cell that holds ${quoting} needs quotes around it.`
      : "It may be cut short. An empty cell needs its separator too.";
  const fields =
    count > LIMITS.columns
      ? `over ${LIMITS.columns} fields`
      : `${count} field${count === 1 ? "" : "s"}`;
  return `The row has ${fields} and the header has ${width}. ${advice}`;
}

async function nextRow(
  line: Line,
  ahead: Lookahead<Line>,
  dialect: Dialect,
): Promise<MultilineRow> {
  const hasQuote = line.text.includes('"');
  if (hasQuote && dialect.isQuoted) {
    return parseQuotedRow(line, ahead, 0, dialect);
  }
  const unquoted = rowOf(line, line.text, line.text.split(dialect.separator, LIMITS.columns + 1));
  // A program that saves an unquoted file again quotes the cells that hold quotes or separators.
  if (hasQuote && (unquoted.cells.length !== dialect.width || line.text.includes('""'))) {
    const quoted = await parseQuotedRow(line, ahead, 0, dialect);
    return quoted.cells.length === dialect.width ? quoted : unquoted;
  }
  return unquoted;
}

async function* rowsOf(lines: Lookahead<Line>, dialect: Dialect): AsyncIterable<TableRow> {
  for await (const line of lines) {
    const row = await nextRow(line, lines, dialect);
    if (row.lineCount > 1) {
      lines.skip(row.lineCount - 1);
    }
    if (row.problem || !row.cells.every(isBlank)) {
      row.problem ??= widthProblem(row.cells.length, dialect);
      yield row;
    }
  }
}

interface HeaderCandidate extends MultilineRow {
  separator: string;
  /** The number of non-empty lines above this row. */
  offset: number;
}

/** Splits the top lines into rows with each separator. Blank rows are left out. */
async function headerCandidates(
  lines: Lookahead<Line>,
  top: Line[],
  separators: string[],
): Promise<HeaderCandidate[]> {
  const candidates: HeaderCandidate[] = [];
  const nextOffsets = new Map<string, number>();
  for (const [offset, line] of top.entries()) {
    // A line inside a quoted cell, such as a header's second, starts no row.
    for (const separator of separators.filter((each) => offset >= (nextOffsets.get(each) ?? 0))) {
      const row = await parseQuotedRow(line, lines, offset + 1, { separator, isQuoted: true });
      nextOffsets.set(separator, offset + row.lineCount);
      if (/[\p{L}\p{N}]/u.test(row.asText())) {
        candidates.push({ ...row, separator, offset });
      }
    }
  }
  return candidates;
}

/** How to tell the header of one kind of file. */
interface HeaderRule {
  find: <Row extends TableRow>(candidates: Row[]) => Row | undefined;
  /** Gets the cells of the widest row near the top. */
  missingError: (headers: string[]) => Error;
}

/** Opens CSV, TSV and similar files. The separator is detected together with the header. */
export async function openDelimited(source: AsyncIterable<Line>, rule: HeaderRule): Promise<Table> {
  const lines = new Lookahead(source);
  const declaredSeparator = SEPARATOR_LINE.exec((await lines.peek())?.text ?? "")?.[1];
  lines.skip(declaredSeparator ? 1 : 0);

  const sizeOf = ({ text, problem }: Line): number =>
    problem === LINE_TOO_LONG ? Infinity : text.length;
  const top = await lines.sample(LIMITS.headerRows, MIB, sizeOf);
  const separators = [...new Set([declaredSeparator ?? ",", ...SEPARATORS])];
  const overlong = top.find(({ problem }) => problem === LINE_TOO_LONG);
  const candidates = await headerCandidates(lines, top, separators);
  const header = rule.find(candidates);
  if (!header) {
    if (overlong) {
      throw new UserFacingError(`Line ${overlong.number} is ${TOO_LONG}.`);
    }
    const [widest] = candidates.toSorted((a, b) => b.cells.length - a.cells.length);
    const isEmpty = top.every(({ text }) => isBlank(text));
    throw isEmpty
      ? new UserFacingError("The file is empty.")
      : rule.missingError(headersIn(widest?.cells ?? []));
  }
  if (header.cells.length > LIMITS.columns) {
    throw new UserFacingError(`The header has more than the limit of ${LIMITS.columns} columns.`);
  }
  lines.skip(header.offset + header.lineCount);

  // Open Food Facts' full export never quotes cells, so a quote in it is an ordinary character.
  const { separator, cells } = header;
  const offNames = offColumnNames(cells);
  const isUnquoted =
    separator === "\t" && offNames && !isSearchExport(offNames) && !header.asText().includes('"');
  const rowsAtTop = candidates.filter((row) => row.separator === separator);
  const width = widthUnder(
    header,
    rowsAtTop.find(({ offset }) => offset > header.offset),
  );
  return {
    formatName: separator === "\t" ? "TSV" : "CSV",
    separator,
    header,
    above: rowsAtTop.filter(({ offset }) => offset < header.offset),
    rows: rowsOf(lines, { separator, isQuoted: !isUnquoted, width }),
  };
}

/** Reads a delimited file of products or prices. */
export async function readDelimited(
  source: AsyncIterable<Line>,
  options: ReadOptions,
): Promise<FileContents> {
  const rule: HeaderRule = {
    find: (rows) => findHeaderRow(rows, options),
    missingError: noHeaderError,
  };
  return readTable(await openDelimited(source, rule), options);
}
