import { LIMITS } from "../../limits.ts";

/**
 * The cells of one row, taken a line at a time. A streaming CSV library cannot serve here: after a
 * stray quote it cannot go back to the next line, so one bad row would swallow those after it.
 */
export class QuotedCells {
  readonly cells: string[] = [];
  readonly #separator: string;
  /** What a quoted cell holds so far, while it is open. */
  #open: string | undefined;

  constructor(separator: string) {
    this.#separator = separator;
  }

  /** "open" asks for the next line. `breaks` counts the line ends since the one before. */
  take(line: string, breaks = 1): "whole" | "open" | "stray" {
    if (this.#open !== undefined) {
      this.#open += "\n".repeat(breaks);
    }
    for (let at = 0; at <= line.length && this.cells.length <= LIMITS.columns;) {
      const start = this.#open === undefined ? afterSpaces(line, at) : at - 1;
      if (this.#open === undefined && line[start] !== '"') {
        at = this.#takeBare(line, at);
        continue;
      }

      const close = closingQuote(line, start + 1);
      const text = line.slice(start + 1, close < 0 ? undefined : close).replaceAll('""', '"');
      const end = afterSpaces(line, close + 1);
      const isWhole = close >= 0 && (end === line.length || line[end] === this.#separator);
      if (isWhole) {
        this.cells.push((this.#open ?? "") + text);
        this.#open = undefined;
        at = end + 1;
      } else if (close < 0) {
        this.#open = (this.#open ?? "") + text;
        return "open";
      } else if (this.#separator === "\t" && this.#open === undefined && !text.includes("\t")) {
        // Many writers of tab-separated text do not quote, so `"Best" biscuits` is a name.
        at = this.#takeBare(line, at);
      } else {
        return "stray";
      }
    }
    return "whole";
  }

  #takeBare(line: string, start: number): number {
    const found = line.indexOf(this.#separator, start);
    const end = found < 0 ? line.length : found;
    this.cells.push(line.slice(start, end));
    return end + 1;
  }
}

function afterSpaces(line: string, start: number): number {
  let at = start;
  while (line[at] === " ") {
    at++;
  }
  return at;
}

function closingQuote(line: string, start: number): number {
  let at = line.indexOf('"', start);
  while (at >= 0 && line[at + 1] === '"') {
    at = line.indexOf('"', at + 2);
  }
  return at;
}

/** One line of comma-separated text. */
export function csvLine(cells: string[]): string {
  return cells
    .map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(",");
}
