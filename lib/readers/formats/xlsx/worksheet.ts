import { unambiguousNumber, UserFacingError } from "../../../base/index.ts";
import { LIMITS, TOO_LONG } from "../../limits.ts";
import { withLineNumber } from "../../streams/bytes.ts";
import type { ArchiveMember } from "../../streams/archive.ts";
import { isBlank, type TableRow } from "../../table.ts";
import { fromSpreadsheetSerial } from "../../values/dates.ts";
import { csvLine } from "../csv/row-parser.ts";
import { mergedCellFiller } from "./merged-cells.ts";
import { formatNumber, type NumberFormat } from "./number-format.ts";
import { columnOf, type SheetOutline } from "./outline.ts";
import { type Attributes, parseXml } from "./xml.ts";

/** The workbook data that the cells of all sheets refer to. */
export interface SharedParts {
  strings: string[];
  styles: NumberFormat[];
  /** The days between the end of 1899 and the day that this workbook counts from. */
  epochOffsetDays: number;
}

/** A workbook writes the characters that XML forbids as `_x000D_`. */
export function unescapeXlsxText(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function parseNumericCell(
  text: string,
  format: NumberFormat | undefined,
  epochOffsetDays: number,
): unknown {
  const number = Number(text);
  if (!Number.isFinite(number)) {
    return text;
  }
  return format === "date"
    ? fromSpreadsheetSerial(number + epochOffsetDays)
    : formatNumber(number, format ?? []);
}

function valueOf(
  { t: type = "n", s: style }: Attributes,
  text: string,
  shared: SharedParts,
): unknown {
  if (text === "") {
    return undefined;
  }
  if (type === "s") {
    // A missing shared string becomes the error that a spreadsheet would show.
    return shared.strings[Number(text)] ?? "#REF!";
  }
  if (type === "n") {
    return parseNumericCell(text, shared.styles[Number(style ?? 0)], shared.epochOffsetDays);
  }
  return type === "b" ? text === "1" : unescapeXlsxText(text);
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) {
    return cell.toJSON()?.replace("T00:00:00.000Z", "") ?? "";
  }
  if (typeof cell === "number") {
    return unambiguousNumber(cell);
  }
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

/** Gives the row an `asText` that writes CSV with at least `width` fields. */
export function withCsvText(row: TableRow, width: number): TableRow {
  const length = Math.max(width, row.cells.length);
  return {
    ...row,
    asText: () => csvLine(Array.from({ length }, (_, index) => cellText(row.cells[index]))),
  };
}

/** Yields the rows that have a value of their own, with the numbers that the spreadsheet shows. */
export async function* sheetRows(
  sheet: ArchiveMember,
  outline: SheetOutline,
  shared: SharedParts,
): AsyncIterable<TableRow> {
  const fillMergedCells = mergedCellFiller(outline);
  const ready: Omit<TableRow, "asText">[] = [];
  let row: Omit<TableRow, "asText"> = { line: 0, cells: [], size: 0 };
  let cell = { attributes: {} as Attributes, column: -1, text: "", lacksResult: false };

  function open(name: string, attributes: Attributes): void {
    if (name === "row") {
      const rowNumber = Number(attributes["r"]);
      row = {
        line: Number.isSafeInteger(rowNumber) && rowNumber > 0 ? rowNumber : row.line + 1,
        cells: [],
        size: 0,
      };
      cell.column = -1;
    } else if (name === "c") {
      cell = {
        attributes,
        column: columnOf(attributes["r"]) ?? cell.column + 1,
        text: "",
        lacksResult: false,
      };
    }
  }

  function closeCell(): void {
    const value = valueOf(cell.attributes, cell.text, shared);
    if (cell.column >= LIMITS.columns) {
      row.problem = `The row has more than the limit of ${LIMITS.columns} columns.`;
    } else if (cell.lacksResult) {
      row.problem =
        "The row has a formula with no saved result. Open the workbook and save it again.";
    } else if (!isBlank(value)) {
      row.cells[cell.column] = value;
    }
  }

  function close(name: string, text: string, parent: string | undefined): void {
    if (name === "v" || (name === "t" && parent !== "rPh")) {
      cell.text += text;
      cell.lacksResult &&= text === "" && cell.attributes["t"] !== "str";
      row.size += text.length;
      if (row.size > LIMITS.recordBytes) {
        throw new UserFacingError(`Row ${row.line} is ${TOO_LONG}.`);
      }
    } else if (name === "f") {
      cell.lacksResult = true;
    } else if (name === "c") {
      closeCell();
    } else if (name === "row" && (row.problem || row.cells.length > 0)) {
      ready.push(row);
    }
  }

  try {
    for await (const _ of parseXml(sheet, { open, close })) {
      for (const each of ready.splice(0)) {
        fillMergedCells(each);
        yield withCsvText({ ...each, asText: () => "" }, 0);
      }
    }
  } catch (error) {
    throw withLineNumber(error, row.line + 1);
  }
}
