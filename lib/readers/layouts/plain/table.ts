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
import { continuesHeading, headerPartsOf, namesGroups } from "./headers/heading.ts";
import { readTitles } from "./headers/titles.ts";
import { isPerHundred } from "./layout.ts";
import { readPlainRow } from "./read/row.ts";
import { sampleFirstRows } from "./sample.ts";
import { type WorkedOutLayout, workOutLayout } from "./work-out/index.ts";

/** A header may be continued by this many rows on each side, such as groups, names and units. */
const MAX_FURTHER_ROWS = 3;

function textsIn({ cells }: TableRow): string[] {
  return [...new Set(headersIn(cells).filter(Boolean))];
}

async function takeHeaderRows(table: Table, rows: Lookahead<TableRow>): Promise<TableRow[]> {
  const headerRows = [table.header];
  for (const above of table.above.slice(-MAX_FURTHER_ROWS).reverse()) {
    if (!namesGroups(above, table.header)) {
      break;
    }
    headerRows.unshift(above);
  }
  for (let count = 0; count < MAX_FURTHER_ROWS; count++) {
    const next = await rows.peek();
    if (!next || next.problem || !continuesHeading(headerRows, next)) {
      break;
    }
    headerRows.push(next);
    rows.skip(1);
  }
  return headerRows;
}

/**
 * The notes among the rows that name a serving as the basis. One at the foot holds for all rows. One
 * between them may hold for only some, so it counts as a second basis.
 */
function notesAmong(rows: TableRow[], width: number): string[] {
  const isAlone = (row: TableRow): boolean => width > 2 && row.cells.filter(Boolean).length === 1;
  const [first, last] = [
    rows.findIndex((row) => !isAlone(row)),
    rows.findLastIndex((row) => !isAlone(row)),
  ];
  return rows.flatMap((row, place) => {
    const texts = isAlone(row) ? textsIn(row) : [];
    const namesServing = readTitles(texts).bases.some(({ basis }) => !isPerHundred(basis));
    if (place < first || place > last) {
      return texts;
    }
    return namesServing ? [...texts, "per 100 g"] : [];
  });
}

/** A row of what the values showed, so that a few rejected rows are read again as these were. */
function settledUnitsRow(
  { layout, settledByValues }: WorkedOutLayout,
  { separator, header }: Table,
): string[] {
  const cells = Array.from(header.cells, () => "");
  for (const { index, nutrient, unit, basis } of layout.nutrients.filter((each) =>
    settledByValues.includes(each.index),
  )) {
    const energyUnit = { energyKj: "kJ", energyKcal: "kcal" }[nutrient as string];
    const per = basis && !isPerHundred(basis) ? `per ${spellBasis(basis).replace(",", ".")}` : "";
    cells[index] = `${energyUnit ?? unit} ${per}`.trim();
  }
  return settledByValues.length > 0 ? [cells.join(separator)] : [];
}

export async function readPlainTable(table: Table, options: ReadOptions): Promise<FileContents> {
  const rows = new Lookahead(table.rows);
  const headerRows = await takeHeaderRows(table, rows);
  const titleRows = table.above.filter((row) => !headerRows.includes(row));
  const width = Math.max(
    ...headerRows.map(({ cells }) => cells.length).slice(headerRows.indexOf(table.header)),
  );
  const sample = await sampleFirstRows(rows);
  const titles = [
    ...(table.name ? [table.name] : []),
    ...titleRows.map((row) => textsIn(row).join(" ")),
    ...notesAmong(sample.rows, width),
  ];
  const workedOut = workOutLayout(
    {
      headers: headerPartsOf(headerRows, width),
      titles,
      rows: sample.rows.filter((row) => !row.problem).map(({ cells }) => cells),
      isWholeFile: sample.isWholeFile,
      keysVary: false,
    },
    options,
  );
  const { layout, notation, mapping, warnings } = workedOut;

  const tellingTitles = titleRows.filter((row) => {
    const { bases, pricesPer, servingSize } = readTitles([textsIn(row).join(" ")]);
    return bases.length > 0 || pricesPer || servingSize;
  });
  if (titleRows.length > tellingTitles.length) {
    warnings.unshift(unreadTitleWarning(headerRows[0] ?? table.header));
  }
  if (sample.rows.length === 0) {
    warnings.push("The file has a header and no rows.");
  }
  return {
    format: `Plain ${layout.kind} file (${table.formatName})`,
    defaultSource: "manual",
    warnings,
    mapping,
    heading: [
      ...[...tellingTitles, ...headerRows].map((row) => row.asText()),
      ...settledUnitsRow(workedOut, table),
    ].join("\n"),
    rows: readTableRows(rows, (cells, rowWarnings) =>
      readPlainRow(layout, cells, notation, rowWarnings),
    ),
  };
}
