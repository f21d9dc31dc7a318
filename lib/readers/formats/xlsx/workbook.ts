import path from "node:path";
import { listInWords, quote, UserFacingError } from "../../../base/index.ts";
import {
  findHeaderRow,
  hasBarcodeHeader,
  headerScore,
  noHeaderError,
} from "../../layouts/plain/headers/header-row.ts";
import { widthUnder } from "../../layouts/plain/headers/heading.ts";
import { readTable } from "../../layouts/read-table.ts";
import { LIMITS, MIB } from "../../limits.ts";
import { quoteList } from "../../quote-list.ts";
import type { FileContents, ReadOptions } from "../../rows.ts";
import { Lookahead } from "../../streams/lookahead.ts";
import type { ArchiveMember } from "../../streams/archive.ts";
import { headersIn, type TableRow } from "../../table.ts";
import { type NumberFormat, numberFormatOf } from "./number-format.ts";
import { readOutline, type SheetOutline } from "./outline.ts";
import { type SharedParts, sheetRows, unescapeXlsxText, withCsvText } from "./worksheet.ts";
import { parseWholePart } from "./xml.ts";

interface Sheet {
  name: string;
  isHidden: boolean;
  part: ArchiveMember;
}

type Parts = Map<string, ArchiveMember>;

const WORKBOOK_PART = "xl/workbook.xml";

const DAYS_TO_1904 = 1462;

async function readStyles(part: ArchiveMember | undefined): Promise<NumberFormat[]> {
  const codes = new Map<number, string | undefined>();
  const styles: NumberFormat[] = [];
  await parseWholePart(part, {
    open(name, attributes, parent) {
      const id = Number(attributes["numFmtId"] ?? 0);
      if (name === "numFmt" && parent === "numFmts") {
        codes.set(id, attributes["formatCode"]);
      } else if (name === "xf" && parent === "cellXfs") {
        styles.push(numberFormatOf(id, codes.get(id)));
      }
    },
  });
  return styles;
}

async function readSharedStrings(part: ArchiveMember | undefined): Promise<string[]> {
  const strings: string[] = [];
  let runs = "";
  await parseWholePart(part, {
    close(name, text, parent) {
      if (name === "t" && parent !== "rPh") {
        runs += text;
      } else if (name === "si") {
        strings.push(unescapeXlsxText(runs));
        runs = "";
      }
    },
  });
  return strings;
}

/** The workbook's parts by relationship id, and by kind, such as `styles`. */
async function relatedParts(members: ArchiveMember[]): Promise<Parts> {
  const byName = new Map(members.map((member) => [`/${member.name.toLowerCase()}`, member]));
  const parts: Parts = new Map();
  await parseWholePart(byName.get("/xl/_rels/workbook.xml.rels"), {
    open(_name, { Id: id = "", Type: type = "", Target: target = "" }) {
      const part = byName.get(path.posix.resolve("/xl", target).toLowerCase());
      if (part) {
        parts.set(id, part).set(path.posix.basename(type), part);
      }
    },
  });
  return parts;
}

async function openWorkbook(
  members: ArchiveMember[],
): Promise<{ sheets: Sheet[]; shared: SharedParts }> {
  const parts = await relatedParts(members);
  const sheets: Sheet[] = [];
  let epochOffsetDays = 0;
  await parseWholePart(
    members.find(({ name }) => name === WORKBOOK_PART),
    {
      open(name, attributes) {
        const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
        const part = parts.get(id ?? "");
        if (name === "sheet" && part) {
          const isHidden = (attributes["state"] ?? "visible") !== "visible";
          sheets.push({ name: attributes["name"] ?? "", isHidden, part });
        } else if (name === "workbookPr" && /^(?:1|true)$/.test(attributes["date1904"] ?? "")) {
          epochOffsetDays = DAYS_TO_1904;
        }
      },
    },
  );
  const strings = await readSharedStrings(parts.get("sharedStrings"));
  const styles = await readStyles(parts.get("styles"));
  return { sheets, shared: { strings, styles, epochOffsetDays } };
}

function sheetsToTry(sheets: Sheet[], wanted: string | undefined): Sheet[] {
  if (wanted === undefined) {
    return sheets.filter(({ isHidden }) => !isHidden);
  }
  const sheet = sheets.find(
    ({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase(),
  );
  if (!sheet) {
    const names = quoteList(sheets.map(({ name }) => name));
    throw new UserFacingError(
      `--sheet ${quote(wanted)} is not in the workbook, which has ${names}.`,
    );
  }
  return [sheet];
}

/**
 * Cuts rows to the header's width. Cells cannot shift in a sheet as they can in CSV, so an extra
 * cell is only a note, and gets a warning.
 */
async function* cutToHeaderWidth(
  rows: AsyncIterable<TableRow>,
  width: number,
): AsyncIterable<TableRow> {
  for await (const row of rows) {
    const cells = row.cells.slice(0, width);
    const hasNote = row.cells.some((_, index) => index >= width && !row.mergedFrom?.has(index));
    const warnings = hasNote ? ["A cell to the right of the last header is not read."] : [];
    yield withCsvText({ ...row, cells, warnings }, width);
  }
}

/** A header that is merged over several columns names only the first of them. */
function withoutRepeats(header: TableRow, width: number): TableRow {
  const cells = header.cells.map((cell, index) =>
    header.mergedFrom?.get(index) === "left" ? undefined : cell,
  );
  return withCsvText({ ...header, cells }, width);
}

/** Hidden cells are read, since a filter hides rows too, but whoever imports may not know of them. */
function hiddenCellWarnings(
  { hiddenRows, hiddenColumns }: SheetOutline,
  headers: string[],
): string[] {
  const warnings: string[] = [];
  const { first, count } = hiddenRows;
  if (count > 0) {
    const more = count > first.length ? [`${count - first.length} more`] : [];
    warnings.push(
      `Hidden rows are read like the others: ${listInWords([...first.map(String), ...more])}.`,
    );
  }
  const columns = headers.filter((header, index) => header !== "" && hiddenColumns.has(index));
  if (columns.length > 0) {
    warnings.push(`Hidden columns are read like the others: ${quoteList(columns)}.`);
  }
  return warnings;
}

function otherSheetsWarning(read: Sheet, others: Sheet[]): string {
  const namesOf = (sheets: Sheet[]): string => quoteList(sheets.map(({ name }) => name));
  const hidden = others.filter(({ isHidden }) => isHidden);
  const note = hidden.length > 0 ? ` Hidden in the workbook: ${namesOf(hidden)}.` : "";
  return `The sheet ${quote(read.name)} is read, and not ${namesOf(others)}. --sheet names another.${note}`;
}

/** A sheet whose header has been found, and whose rows are yet to be read. */
interface OpenSheet {
  sheet: Sheet;
  outline: SheetOutline;
  rows: Lookahead<TableRow>;
  top: TableRow[];
  header: TableRow;
  score: number;
}

/** The first sheet with a barcode column, or else the one with the most known headers. */
async function openBestSheet(
  sheets: Sheet[],
  shared: SharedParts,
  options: ReadOptions,
): Promise<OpenSheet> {
  let best: OpenSheet | undefined;
  for (const sheet of sheetsToTry(sheets, options.sheet)) {
    const outline = await readOutline(sheet.part);
    const rows = new Lookahead(sheetRows(sheet.part, outline, shared));
    const top = await rows.sample(LIMITS.headerRows, MIB, ({ size }) => size);
    const header = findHeaderRow(top, options);
    // Between sheets with no known header, a table is wider than a page of notes.
    const score = header ? headerScore(header, options) + header.cells.length / LIMITS.columns : -1;
    if (header && score > (best?.score ?? 0)) {
      best = { sheet, outline, rows, top, header, score };
    }
    if (hasBarcodeHeader(score)) {
      break;
    }
  }
  if (!best) {
    throw noHeaderError();
  }
  return best;
}

/** Reads the sheet that `--sheet` names, or else the visible one that looks most like products. */
export async function readWorkbook(
  members: ArchiveMember[],
  options: ReadOptions,
): Promise<FileContents> {
  const { sheets, shared } = await openWorkbook(members);
  const { sheet, outline, rows, top, header } = await openBestSheet(sheets, shared, options);
  const place = top.indexOf(header);
  const above = top.slice(0, place);
  const width = widthUnder(header, top[place + 1]);
  rows.skip(place + 1);
  const table = {
    formatName: "xlsx",
    name: sheet.name,
    separator: ",",
    header: withoutRepeats(header, width),
    above,
    rows: cutToHeaderWidth(rows, width),
  };
  const contents = await readTable(table, options);
  contents.warnings.push(...hiddenCellWarnings(outline, headersIn(header.cells)));
  const others = sheets.filter((other) => other !== sheet);
  if (others.length > 0 && options.sheet === undefined) {
    contents.warnings.push(otherSheetsWarning(sheet, others));
  }
  return { ...contents, progress: sheet.part.progress };
}
