import { listOf } from "./text.ts";

const SEPARATOR = /[,;|\n]/;

/** A list as Python prints it, which is how pandas writes one to CSV. */
const PYTHON_LIST = /^\[(?:'[^']*',?\s*)*\]$/;

/** A list as DuckDB prints it, with no quotes. */
const UNQUOTED_LIST = /^\[[^[\]"']*\]$/;

/** The items of a list that a program printed into a cell. */
export function parseBracketedList(text: string | undefined): unknown[] | undefined {
  if (!text?.startsWith("[")) {
    return undefined;
  }
  if (UNQUOTED_LIST.test(text)) {
    return text.slice(1, -1).split(",");
  }
  if (PYTHON_LIST.test(text)) {
    return text.split("'").filter((_, index) => index % 2 === 1);
  }
  try {
    const items = JSON.parse(text) as unknown[];
    return items.every((item) => typeof item === "string") ? items : undefined;
  } catch {
    return undefined;
  }
}

/** Parses a cell that holds a bracketed list, or items between separators. */
export function parseListCell(text: string | undefined): string[] {
  return listOf(parseBracketedList(text) ?? text, SEPARATOR);
}

/** Writes a list as a cell that `parseListCell` reads back. */
export function listCell(items: readonly string[]): string {
  const isPlain = items.every((item) => !SEPARATOR.test(item) && !item.startsWith("["));
  return isPlain ? items.join(", ") : JSON.stringify(items);
}
