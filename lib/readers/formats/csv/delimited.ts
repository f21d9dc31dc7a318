import { UserFacingError } from "../../../base/index.ts";
import { isSearchExport, offNamesIn } from "../../layouts/open-food-facts/table.ts";
import { noBarcodeColumn } from "../../layouts/plain/layout.ts";
import { likeliestHeader, readTable } from "../../layouts/read-table.ts";
import { LIMITS, MIB, TOO_LONG } from "../../limits.ts";
import type { Contents, ReadOptions } from "../../rows.ts";
import { type Line, LINE_TOO_LONG } from "../../streams/lines.ts";
import { Lookahead } from "../../streams/lookahead.ts";
import { headersIn, isBlank, type TableRow } from "../../table.ts";
import { QuotedCells } from "./quoted-cells.ts";

interface Dialect {
  separator: string;
  isQuoted: boolean;
  /** The header's number of fields, once it is known. */
  width?: number;
}

/** A row, and how many of the non-empty lines it takes up. */
type SpanningRow = TableRow & { span: number };

const SEPARATORS = [",", ";", "\t", "|"];
const SEPARATOR_LINE = /^"?sep=(.)"?[\s,;]*$/i;

const STRAY_QUOTE =
  'The row has a quote (") that is not closed where its cell ends. Write a quote inside a quoted cell as "".';

function rowOf(
  line: Line,
  text: string,
  cells: string[],
  span = 1,
  fault = line.fault,
): SpanningRow {
  return { line: line.number, cells, fault, span, size: text.length, asText: () => text };
}

/** Two stray quotes can pair up by chance, and would then hide whole rows inside one cell. */
function hidesRows(lines: Line[], { separator, width }: Dialect): boolean {
  const barcodeAt = ({ text }: Line): number => {
    const cells = text.split(separator, LIMITS.columns);
    return cells.length >= (width ?? Infinity)
      ? cells.findIndex((cell) => /^[\s"]*\d{8,14}[\s"]*$/.test(cell))
      : -1;
  };
  const [first = -1, ...others] = lines.map(barcodeAt);
  return first >= 0 && others.some((index) => index >= 0);
}

/** The row that starts on `first`. The lines after it are those of `ahead` from `offset` on. */
async function quotedRow(
  first: Line,
  ahead: Lookahead<Line>,
  offset: number,
  dialect: Dialect,
): Promise<SpanningRow> {
  const row = new QuotedCells(dialect.separator);
  const lines = [first];
  let [state, text, last] = [row.take(first.text), first.text, first];
  while (state === "open" && text.length <= LIMITS.recordBytes) {
    const next = await ahead.peek(offset + lines.length - 1);
    if (!next || next.number - first.number >= LIMITS.rowLines) {
      break;
    }
    state = row.take(next.text, next.number - last.number);
    text += "\n".repeat(next.number - last.number) + next.text;
    lines.push(next);
    last = next;
  }

  if (state !== "whole" || (lines.length > 1 && hidesRows(lines, dialect))) {
    return rowOf(first, first.text, [], 1, first.fault ?? STRAY_QUOTE);
  }
  return rowOf(first, text, row.cells, lines.length, lines.find(({ fault }) => fault)?.fault);
}

/** Nothing tells which of a short row's cells are missing, or whether its last one is whole. */
function widthFault(count: number, { separator, width = count }: Dialect): string | undefined {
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

async function nextRow(line: Line, ahead: Lookahead<Line>, dialect: Dialect): Promise<SpanningRow> {
  const hasQuote = line.text.includes('"');
  if (hasQuote && dialect.isQuoted) {
    return quotedRow(line, ahead, 0, dialect);
  }
  const bare = rowOf(line, line.text, line.text.split(dialect.separator, LIMITS.columns + 1));
  // A program that saves an unquoted file again quotes the cells that hold quotes or separators.
  if (hasQuote && (bare.cells.length !== dialect.width || line.text.includes('""'))) {
    const quoted = await quotedRow(line, ahead, 0, dialect);
    return quoted.cells.length === dialect.width ? quoted : bare;
  }
  return bare;
}

async function* rowsOf(lines: Lookahead<Line>, dialect: Dialect): AsyncIterable<TableRow> {
  for await (const line of lines) {
    const row = await nextRow(line, lines, dialect);
    if (row.span > 1) {
      lines.skip(row.span - 1);
    }
    if (row.fault || !row.cells.every(isBlank)) {
      row.fault ??= widthFault(row.cells.length, dialect);
      yield row;
    }
  }
}

interface Candidate extends SpanningRow {
  separator: string;
  /** How many non-empty lines stand above it. */
  offset: number;
}

/** Each of the top lines, split in each way. */
async function headerCandidates(
  lines: Lookahead<Line>,
  top: Line[],
  separators: string[],
): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const [offset, line] of top.entries()) {
    for (const separator of separators) {
      const row = await quotedRow(line, lines, offset + 1, { separator, isQuoted: true });
      candidates.push({ ...row, separator, offset });
    }
  }
  return candidates;
}

/** Reads CSV and its kin: finds the header, and with it the separator. */
export async function readDelimited(
  source: AsyncIterable<Line>,
  options: ReadOptions,
): Promise<Contents> {
  const lines = new Lookahead(source);
  const hinted = SEPARATOR_LINE.exec((await lines.peek())?.text ?? "")?.[1];
  lines.skip(hinted ? 1 : 0);

  const sizeOf = ({ text, fault }: Line): number =>
    fault === LINE_TOO_LONG ? Infinity : text.length;
  const top = await lines.sample(LIMITS.headerRows, MIB, sizeOf);
  const separators = hinted ? [hinted, ...SEPARATORS] : SEPARATORS;
  const overlong = top.find(({ fault }) => fault === LINE_TOO_LONG);
  const candidates = await headerCandidates(lines, top, separators);
  const header = likeliestHeader(candidates);
  if (!header) {
    if (overlong) {
      throw new UserFacingError(`Line ${overlong.number} is ${TOO_LONG}.`);
    }
    const [widest] = candidates.toSorted((a, b) => b.cells.length - a.cells.length);
    const isEmpty = top.every(({ text }) => isBlank(text));
    throw isEmpty
      ? new UserFacingError("The file is empty.")
      : noBarcodeColumn(headersIn(widest?.cells ?? []));
  }
  if (header.cells.length > LIMITS.columns) {
    throw new UserFacingError(`The header has more than the limit of ${LIMITS.columns} columns.`);
  }
  lines.skip(header.offset + header.span);

  // The full export never quotes, so there a lone quote is a character like any other.
  const { separator, cells } = header;
  const offNames = offNamesIn(cells);
  const isBare =
    separator === "\t" && offNames && !isSearchExport(offNames) && !header.asText().includes('"');
  const rows = rowsOf(lines, { separator, isQuoted: !isBare, width: cells.length });
  const hasTitle = top.slice(0, header.offset).some(({ text }) => /[\p{L}\p{N}]/u.test(text));
  return readTable(
    { container: separator === "\t" ? "TSV" : "CSV", header, hasTitle, rows },
    options,
  );
}
