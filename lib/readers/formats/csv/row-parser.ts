import { LIMITS } from "../../limits.ts";

/**
 * Parses one CSV row, a line at a time. A streaming CSV library does not work here: after a stray
 * quote it cannot resume at the next line, so one bad row would swallow those after it.
 */
export class CsvRowParser {
  readonly cells: string[] = [];
  readonly #separator: string;
  /** The text so far of a quoted cell that is not yet closed. */
  #openCell: string | undefined;

  constructor(separator: string) {
    this.#separator = separator;
  }

  /**
   * Parses a line. "open" means that the row continues on the next line. `lineBreaks` is the number
   * of line ends since the previous line.
   */
  parseLine(line: string, lineBreaks = 1): "whole" | "open" | "stray" {
    if (this.#openCell !== undefined) {
      this.#openCell += "\n".repeat(lineBreaks);
    }
    for (let at = 0; at <= line.length && this.cells.length <= LIMITS.columns;) {
      const start = this.#openCell === undefined ? skipSpaces(line, at) : at - 1;
      if (this.#openCell === undefined && line[start] !== '"') {
        at = this.#parseUnquotedCell(line, at);
        continue;
      }

      const close = findClosingQuote(line, start + 1);
      const text = line.slice(start + 1, close < 0 ? undefined : close).replaceAll('""', '"');
      const end = skipSpaces(line, close + 1);
      const isClosed = close >= 0 && (end === line.length || line[end] === this.#separator);
      if (isClosed) {
        this.cells.push((this.#openCell ?? "") + text);
        this.#openCell = undefined;
        at = end + 1;
      } else if (close < 0) {
        this.#openCell = (this.#openCell ?? "") + text;
        return "open";
      } else if (this.#separator === "\t" && this.#openCell === undefined && !text.includes("\t")) {
        // Many writers of tab-separated text do not quote, so `"Best" biscuits` is a name.
        at = this.#parseUnquotedCell(line, at);
      } else {
        return "stray";
      }
    }
    return "whole";
  }

  #parseUnquotedCell(line: string, start: number): number {
    const found = line.indexOf(this.#separator, start);
    const end = found < 0 ? line.length : found;
    this.cells.push(line.slice(start, end));
    return end + 1;
  }
}

function skipSpaces(line: string, start: number): number {
  let at = start;
  while (line[at] === " ") {
    at++;
  }
  return at;
}

function findClosingQuote(line: string, start: number): number {
  let at = line.indexOf('"', start);
  while (at >= 0 && line[at + 1] === '"') {
    at = line.indexOf('"', at + 2);
  }
  return at;
}

/** One line of comma-separated text. */
export function csvLine(cells: string[], separator = ","): string {
  const needsQuotes = (cell: string): boolean => /["\r\n]/.test(cell) || cell.includes(separator);
  return cells
    .map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(separator);
}
