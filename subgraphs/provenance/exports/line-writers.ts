import { unambiguousNumber } from "../../../lib/base/index.ts";
import { csvLine, escapeCell, listCell } from "../../../lib/readers/index.ts";
import type { Cell } from "./columns.ts";

/** Formats the header and the rows of an export. */
interface LineWriter {
  heading: string;
  lineOf: (cells: Cell[]) => string;
}

export function csvWriter(names: string[], isForSpreadsheet: boolean): LineWriter {
  function textOf(cell: Cell): string {
    if (typeof cell === "number") {
      return unambiguousNumber(cell);
    }
    return escapeCell(Array.isArray(cell) ? listCell(cell) : String(cell ?? ""), isForSpreadsheet);
  }
  // Without a byte order mark, Excel would open the file in a legacy code page.
  const byteOrderMark = isForSpreadsheet ? "\ufeff" : "";
  return {
    heading: `${byteOrderMark}${csvLine(names)}\n`,
    lineOf: (cells) => `${csvLine(cells.map(textOf))}\n`,
  };
}

export function jsonLinesWriter(names: string[]): LineWriter {
  function valueOf(cell: Cell): Cell {
    if (Array.isArray(cell)) {
      return cell.length > 0 ? cell : undefined;
    }
    return typeof cell === "string" ? escapeCell(cell, false) : cell;
  }
  return {
    heading: "",
    lineOf(cells) {
      const entries = names.map((name, index) => [name, valueOf(cells[index])]);
      return `${JSON.stringify(Object.fromEntries(entries))}\n`;
    },
  };
}
