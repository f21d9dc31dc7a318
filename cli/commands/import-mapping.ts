import { type ColumnMapping, type Mapping, spellMeaning } from "../../lib/readers/index.ts";

const MAX_HEADER_WIDTH = 40;

/** A header may hold line breaks, and control characters that a terminal would obey. */
function headerOnOneLine({ header }: ColumnMapping): string {
  const text = header.replace(/[\s\p{Cc}]+/gu, " ") || "(no header)";
  return text.length > MAX_HEADER_WIDTH ? `${text.slice(0, MAX_HEADER_WIDTH - 1)}…` : text;
}

/** One line for each column, with its meaning as `--map` takes it. */
export function formatMapping({ columns }: Mapping): string[] {
  const headerWidth = Math.max(...columns.map((column) => headerOnOneLine(column).length));
  const meaningWidth = Math.max(...columns.map((column) => spellMeaning(column).length));
  const lines = columns.map((column) =>
    [
      String(column.position).padStart(4),
      headerOnOneLine(column).padEnd(headerWidth),
      spellMeaning(column).padEnd(meaningWidth),
      column.reason,
    ].join("  "),
  );
  return ['Columns (--map "HEADER=MEANING" changes one):', ...lines];
}

/** Prints how far the layout of a refused file was worked out. */
export function printRefusedMapping(mapping: Mapping, positions: number[], json = false): void {
  console.log(
    json
      ? JSON.stringify({ mapping, unclearColumns: positions })
      : formatMapping(mapping).join("\n"),
  );
}
