import {
  isAmbiguous,
  numberCandidatesOf,
  preferDecimalMark,
  quote,
  UserFacingError,
} from "../../../../base/index.ts";
import type { Barcode, ColumnName } from "../../../../food/index.ts";
import { barcodeOf, isTextWithDigits } from "../../../values/barcodes.ts";
import { dateCandidatesOf, type ParsedDate } from "../../../values/dates.ts";
import { parseListCell } from "../../../values/lists.ts";
import { describeValue, listOf, textOf } from "../../../values/text.ts";
import { isSpreadsheetError, unescapeCell } from "../cell-escaping.ts";
import type { Column, NamedMeaning, PlainLayout } from "../layout.ts";
import type { Notation } from "../notation.ts";

/** The cells of one row of a plain file. A cell that cannot be read refuses the row. */
export class Cells {
  readonly layout: PlainLayout;
  readonly notation: Notation;
  /** What was left out of the row. */
  readonly warnings: string[];
  readonly #values: unknown[];

  constructor(layout: PlainLayout, values: unknown[], notation: Notation, warnings: string[]) {
    this.layout = layout;
    this.notation = notation;
    this.warnings = warnings;
    this.#values = values;
  }

  valueIn(column: Column): unknown {
    return this.#values[column.index];
  }

  /** `cause` follows the word "which" in the message, as in "is not a number". */
  #describe(column: Column, cause: string): string {
    return `The column ${quote(column.header)} has ${describeValue(this.valueIn(column))}, which ${cause}.`;
  }

  /** Refuses the row. */
  refuse(column: Column, cause: string): never {
    throw new UserFacingError(this.#describe(column, cause));
  }

  warn(column: Column, cause: string, consequence: string): void {
    this.warnings.push(`${this.#describe(column, cause)} ${consequence}`);
  }

  /** Reads something whose refusal costs only itself, and not the row. */
  optionally<T>(read: () => T, consequence: string): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof UserFacingError)) {
        throw error;
      }
      this.warnings.push(`${error.message} ${consequence}`);
      return undefined;
    }
  }

  columns(name: ColumnName): Column<NamedMeaning>[] {
    return this.layout.allNamed.get(name) ?? [];
  }

  textIn(column: Column): string | undefined {
    const value = this.valueIn(column);
    if (typeof value === "boolean") {
      return String(value);
    }
    if (typeof value === "object" && value !== null) {
      const cause =
        value instanceof Date
          ? "a spreadsheet may have made of what was typed"
          : "cannot be read here";
      this.refuse(column, cause);
    }
    const text = textOf(value);
    if (text && isSpreadsheetError(text)) {
      this.refuse(column, "is a spreadsheet's error");
    }
    return text && unescapeCell(text);
  }

  text(name: ColumnName): string | undefined {
    const column = this.layout.named.get(name);
    return column && this.textIn(column);
  }

  /** `expected` says what `read` accepts, as in "a grade from A to E". */
  parse<T>(
    name: ColumnName,
    read: (text: string) => T | undefined,
    expected: string,
  ): T | undefined {
    const column = this.layout.named.get(name);
    const text = this.text(name);
    if (!column || text === undefined) {
      return undefined;
    }
    return read(text) ?? this.refuse(column, `is not ${expected}`);
  }

  /** A cell's text as a whole, or the items of a JSON list. */
  textOrListIn(column: Column): string | string[] | undefined {
    const value = this.valueIn(column);
    if (!Array.isArray(value)) {
      return this.textIn(column);
    }
    if (
      value.some((item) => item !== null && typeof item !== "string" && typeof item !== "number")
    ) {
      this.refuse(column, "holds something other than texts");
    }
    return listOf(value, ",");
  }

  list(name: ColumnName): string[] {
    const column = this.layout.named.get(name);
    const cell = column && this.textOrListIn(column);
    return Array.isArray(cell) ? cell : parseListCell(cell);
  }

  /** Parses a number. `isBelowThousand` says that the column's values never reach 1000. */
  numberIn(column: Column, written: string, isBelowThousand: boolean): number {
    const candidates = numberCandidatesOf(written);
    const mark = typeof this.valueIn(column) === "number" ? "point" : this.notation.decimalMark;
    if (isAmbiguous(candidates) && !mark && !isBelowThousand) {
      const point = `${candidates.point} with --decimal point`;
      const comma = `${candidates.comma} with --decimal comma`;
      this.refuse(column, `is ${point} and ${comma}. Give one of the two`);
    }
    const number = (mark && candidates[mark]) ?? preferDecimalMark(candidates);
    return number ?? this.refuse(column, "is not a number");
  }

  observedAt(): ParsedDate | undefined {
    const column = this.layout.named.get("observed_at");
    const value = column && this.valueIn(column);
    const given = value instanceof Date ? value : this.text("observed_at");
    if (!column || given === undefined) {
      return undefined;
    }
    const candidates = dateCandidatesOf(given);
    const { dmy, mdy } = candidates;
    const order = this.notation.dateOrder;
    if (!order && dmy && mdy && dmy.day !== mdy.day) {
      const choice = `${dmy.day} with --date-order dmy and ${mdy.day} with --date-order mdy`;
      this.refuse(column, `is ${choice}. Give one of the two`);
    }
    const observedAt = (order && candidates[order]) ?? dmy ?? mdy;
    return observedAt ?? this.refuse(column, "is not a date such as 2026-03-14");
  }

  barcode(): Barcode {
    const column = this.layout.named.get("barcode");
    const value = column && this.valueIn(column);
    const barcode = barcodeOf(value);
    if (column && isTextWithDigits(value, barcode)) {
      this.refuse(column, "is not a barcode");
    }
    const isShort = (textOf(value) ?? "").length < 7;
    if (column?.isVague && barcode.code.length === 8 && (isShort || !barcode.hasValidCheckDigit)) {
      this.refuse(column, "looks like an article number, not a barcode");
    }
    return barcode;
  }
}
