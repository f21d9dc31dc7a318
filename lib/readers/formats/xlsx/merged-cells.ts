import { UserFacingError } from "../../../base/index.ts";
import { LIMITS } from "../../limits.ts";
import type { TableRow } from "../../table.ts";
import type { CellRange, SheetOutline } from "./outline.ts";

type SheetRow = Omit<TableRow, "asText">;

interface OpenRange extends CellRange {
  value: unknown;
}

/** A title, a section's heading or a footnote: all that its row says, from the left edge on. */
function isBanner(range: CellRange, row: SheetRow, firstColumn: number): boolean {
  return range.left <= firstColumn && Object.keys(row.cells).length === 1;
}

function fill(row: SheetRow, { top, left, right, value }: OpenRange): void {
  for (let column = top === row.line ? left + 1 : left; column <= right; column++) {
    // LibreOffice can keep a cell's old value under a merge, where nobody sees it.
    row.cells[column] = value;
    row.size += typeof value === "string" ? value.length : 1;
    row.mergedFrom ??= new Map();
    row.mergedFrom.set(column, column > left ? "left" : "above");
  }
}

/**
 * Returns a function that copies each merged cell's value over its range. It takes the rows in
 * order, and keeps only the values of the ranges that reach the current one.
 */
export function mergedCellFiller({ merges, firstColumn }: SheetOutline): (row: SheetRow) => void {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  let open: OpenRange[] = [];

  return (row) => {
    open = open.filter(({ bottom }) => bottom >= row.line);
    for (let range = waiting.at(-1); range && range.top <= row.line; range = waiting.at(-1)) {
      waiting.pop();
      const value = range.top === row.line ? row.cells[range.left] : undefined;
      if (value !== undefined) {
        const right = isBanner(range, row, firstColumn) ? range.left : range.right;
        open.push({ ...range, right, value });
      }
    }
    const width = open.reduce((sum, { left, right }) => sum + Math.abs(right - left) + 1, 0);
    if (width > LIMITS.columns) {
      throw new UserFacingError(
        `The workbook is damaged: merged cells overlap in row ${row.line}.`,
      );
    }
    open.forEach((range) => fill(row, range));
  };
}
