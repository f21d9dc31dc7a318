import { listOf } from "./text.ts";

const SEPARATOR = /[,;|\n]/;

/** As Python prints a list, which is how it reaches a CSV file from pandas. */
const PRINTED_LIST = /^\[(?:'[^']*',?\s*)*\]$/;

/** As DuckDB prints one. */
const BARE_LIST = /^\[[^[\]"']*\]$/;

/** The items of a list that a program printed into a cell. */
export function bracketedItems(text: string | undefined): unknown[] | undefined {
  if (!text?.startsWith("[")) {
    return undefined;
  }
  if (BARE_LIST.test(text)) {
    return text.slice(1, -1).split(",");
  }
  if (PRINTED_LIST.test(text)) {
    return text.split("'").filter((_, index) => index % 2 === 1);
  }
  try {
    const items = JSON.parse(text) as unknown[];
    return items.every((item) => typeof item === "string") ? items : undefined;
  } catch {
    return undefined;
  }
}

/** The items of a cell: between separators, or else as a JSON list. */
export function itemsIn(text: string | undefined): string[] {
  return listOf(bracketedItems(text) ?? text, SEPARATOR);
}

/** A cell that `itemsIn` reads back. */
export function listCell(items: readonly string[]): string {
  const isPlain = items.every((item) => !SEPARATOR.test(item) && !item.startsWith("["));
  return isPlain ? items.join(", ") : JSON.stringify(items);
}
