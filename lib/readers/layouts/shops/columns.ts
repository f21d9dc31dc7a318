import { LRUCache } from "lru-cache";
import { wordsOf } from "../../../base/index.ts";
import { LIMITS } from "../../limits.ts";
import type { TableRow } from "../../table.ts";
import { textOf } from "../../values/text.ts";

/** Lower case without accents, with single spaces in place of punctuation. */
export function headerWords(header: string): string {
  return wordsOf(header).join(" ");
}

/** Returns a function that finds the first column whose whole header matches, or gives -1. */
export function columnFinder(headers: string[]): (pattern: string) => number {
  const words = headers.map(headerWords);
  return (pattern) => {
    const whole = new RegExp(`^(?:${pattern})$`);
    return words.findIndex((header) => whole.test(header));
  };
}

export function textAt(row: TableRow | undefined, column: number): string | undefined {
  return textOf(row?.cells[column]);
}

/** Keeps the latest products' rows for their variants, which as a rule follow at once. */
export function productRowCache(): LRUCache<string, TableRow> {
  return new LRUCache({
    maxSize: 4 * LIMITS.recordBytes,
    sizeCalculation: ({ size, cells }) => size + 8 * cells.length + 1,
  });
}

/** Sets a cell, unless the file lacks its column. */
export function setCell(cells: unknown[], column: number, value: unknown): void {
  if (column >= 0) {
    cells[column] = value;
  }
}
