import { listOf } from "../values/text.ts";

const SEPARATOR = /[,;|\n]/;

/** As Python prints a list, which is how it reaches a CSV file from pandas. */
const PRINTED_LIST = /^\[(?:'[^']*',? ?)*\]$/;

function bracketedItems(text: string): unknown[] | undefined {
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
  const items = text?.startsWith("[") ? bracketedItems(text) : undefined;
  return listOf(items ?? text, SEPARATOR);
}

/** A cell that `itemsIn` reads back. */
export function listCell(items: readonly string[]): string {
  const isPlain = items.every((item) => !SEPARATOR.test(item) && !item.startsWith("["));
  return isPlain ? items.join(", ") : JSON.stringify(items);
}
