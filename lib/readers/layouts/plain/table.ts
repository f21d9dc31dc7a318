import type { FileContents, ReadOptions } from "../../rows.ts";
import { Lookahead } from "../../streams/lookahead.ts";
import { headersIn, isBlank, readTableRows, type Table, type TableRow } from "../../table.ts";
import { textOf } from "../../values/text.ts";
import { parseHeader } from "./headers.ts";
import { layoutOf, plainKindOf, unreadColumnsWarning } from "./layout.ts";
import { Notation } from "./notation.ts";
import { sampleFirstRows, readPlainRow } from "./row.ts";

/** The headers with their units, if the row below them holds units and no product. */
function mergeUnitRow(headers: string[], row: TableRow | undefined): string[] | undefined {
  const cells = Array.from(row?.cells ?? []);
  const units = cells.map((cell) => textOf(cell) ?? "");
  if (row?.problem || units.some((unit) => /\d/.test(unit.replace(/100 ?(?:g|ml)/gi, "")))) {
    return undefined;
  }
  const joined = headers.map((header, index) =>
    units[index] ? `${header} (${units[index]})` : header,
  );
  const isUnit = (index: number): boolean => {
    const meaning = units[index] ? parseHeader(joined[index] ?? "") : undefined;
    return meaning !== undefined && meaning.kind !== "translation";
  };
  // A nutrient in a unit that we do not know must not be read as grams.
  const takesUnit = (header: string, index: number): boolean =>
    isUnit(index) || parseHeader(header)?.kind === "nutrient";
  return headers.some((_, index) => isUnit(index))
    ? headers.map((header, index) => (takesUnit(header, index) ? (joined[index] ?? "") : header))
    : undefined;
}

export async function readPlainTable(table: Table, options: ReadOptions): Promise<FileContents> {
  const rows = new Lookahead(table.rows);
  const heading = [table.header.asText()];
  const nextRow = await rows.peek();
  const headersWithUnits = mergeUnitRow(headersIn(table.header.cells), nextRow);
  if (headersWithUnits && nextRow) {
    heading.push(nextRow.asText());
    rows.skip(1);
  }
  const headers = headersWithUnits ?? headersIn(table.header.cells);
  const layout = layoutOf(headers, plainKindOf(headers));

  const notation = new Notation(options);
  const sample = (await sampleFirstRows(rows)).filter((row) => !row.problem);
  sample.forEach(({ cells }) => notation.learnFrom(layout, cells));

  const warnings =
    layout.unread.length > 0 ? [unreadColumnsWarning(layout.unread, layout.kind)] : [];
  const unnamed = headers.findIndex(
    (header, index) => header === "" && sample.some(({ cells }) => !isBlank(cells[index])),
  );
  if (unnamed >= 0) {
    warnings.push(`Column ${unnamed + 1} has no header and is not read.`);
  }
  return {
    format: `Plain ${layout.kind} file (${table.formatName})`,
    defaultSource: "manual",
    warnings,
    heading: heading.join("\n"),
    rows: readTableRows(rows, (cells, rowWarnings) =>
      readPlainRow(layout, cells, notation, rowWarnings),
    ),
  };
}
