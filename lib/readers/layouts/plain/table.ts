import { NUTRIENTS } from "../../../food/index.ts";
import { csvLine } from "../../formats/csv/row-parser.ts";
import type { FileContents, ReadOptions } from "../../rows.ts";
import { Lookahead } from "../../streams/lookahead.ts";
import {
  headersIn,
  readTableRows,
  type Table,
  type TableRow,
  unreadTitleWarning,
} from "../../table.ts";
import { spellBasis } from "./headers/basis.ts";
import { headerPartsOf, takeHeaderRows } from "./headers/heading.ts";
import { isEnergy } from "./headers/nutrient-header.ts";
import { readTitles } from "./headers/titles.ts";
import { isPerHundred } from "./layout.ts";
import { readPlainRow } from "./read/row.ts";
import { sampleFirstRows } from "./sample.ts";
import { type WorkedOutLayout, workOutLayout } from "./work-out/index.ts";

function textOfRow({ cells }: TableRow): string {
  return [...new Set(headersIn(cells).filter(Boolean))].join(" ");
}

function statesSomething(row: TableRow): boolean {
  const { bases, pricesPer, servingSize } = readTitles([textOfRow(row)]);
  return bases.length > 0 || pricesPer !== undefined || servingSize !== undefined;
}

/**
 * The notes that stand alone among the rows. One before or after all products holds for them all.
 * One between them starts a section, so the rows above it may have another basis.
 */
function notesAmong(rows: TableRow[], width: number): string[] {
  const isNote = ({ cells }: TableRow): boolean => width > 2 && cells.filter(Boolean).length === 1;
  const first = rows.findIndex((row) => !isNote(row));
  const last = rows.findLastIndex((row) => !isNote(row));
  const outer = rows.filter((_, place) => place < first || place > last).map(textOfRow);
  const sections = rows
    .slice(first, last)
    .filter(isNote)
    .map(textOfRow)
    .filter((text) => readTitles([text]).bases.length > 0);
  return sections.length > 0 ? [...outer, ...sections, "per 100 g"] : outer;
}

/** A row of what the values showed, so that a few rejected rows are read again as these were. */
function settledUnitsRow({ settledByValues }: WorkedOutLayout, width: number): string[] {
  const cells = Array.from({ length: width }, () => "");
  for (const { index, nutrient, unit, basis } of settledByValues) {
    const ownUnit = nutrient !== "energy" && isEnergy(nutrient) ? NUTRIENTS[nutrient].unit : unit;
    const per = basis && !isPerHundred(basis) ? `per ${spellBasis(basis)}` : "";
    cells[index] = `${ownUnit} ${per}`.trim();
  }
  return cells;
}

export async function readPlainTable(table: Table, options: ReadOptions): Promise<FileContents> {
  const rows = new Lookahead(table.rows);
  const headerRows = await takeHeaderRows(table, rows);
  const titleRows = table.above.filter((row) => !headerRows.includes(row));
  const width = Math.max(table.header.cells.length, headerRows.at(-1)?.cells.length ?? 0);
  const sample = await sampleFirstRows(rows);
  const workedOut = workOutLayout(
    {
      headers: headerPartsOf(headerRows, width),
      titles: [table.name ?? "", ...titleRows.map(textOfRow), ...notesAmong(sample.rows, width)],
      rows: sample.rows.filter((row) => !row.problem).map(({ cells }) => cells),
      isWholeFile: sample.isWholeFile,
      keysVary: false,
    },
    options,
  );
  const { layout, notation, mapping, warnings } = workedOut;

  const readTitleRows = titleRows.filter(statesSomething);
  if (titleRows.length > readTitleRows.length) {
    warnings.unshift(unreadTitleWarning(headerRows[0] ?? table.header));
  }
  if (sample.rows.length === 0) {
    warnings.push("The file has a header and no rows.");
  }
  const heading = [...readTitleRows, ...headerRows].map((row) => row.asText());
  const units = settledUnitsRow(workedOut, width);
  if (units.some(Boolean)) {
    heading.push(units.map((cell) => csvLine([cell])).join(table.separator));
  }
  return {
    format: `Plain ${layout.kind} file (${table.formatName})`,
    defaultSource: "manual",
    warnings,
    mapping,
    heading: heading.join("\n"),
    rows: readTableRows(rows, (cells, rowWarnings) =>
      readPlainRow(layout, cells, notation, rowWarnings),
    ),
  };
}
