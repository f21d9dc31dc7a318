import { quote, UserFacingError } from "../../../base/index.ts";
import type { Barcode } from "../../../food/index.ts";
import { barcodeOf, isWording } from "../../values/barcodes.ts";
import { dateReadingsOf, type Moment } from "../../values/dates.ts";
import { itemsIn } from "../../values/lists.ts";
import { isAmbiguous, numeralOf, withoutThousands } from "../../values/numbers.ts";
import { cite, listOf, textOf } from "../../values/text.ts";
import { isSpreadsheetError, unescapeCell } from "./guards.ts";
import type { ColumnName } from "./header-names.ts";
import type { Column, Layout } from "./layout.ts";
import type { Notation } from "./notation.ts";

/** The cells of one row of a plain file. A cell that cannot be read refuses the row. */
export class Cells {
  readonly layout: Layout;
  readonly #values: unknown[];
  readonly #notation: Notation;

  constructor(layout: Layout, values: unknown[], notation: Notation) {
    this.layout = layout;
    this.#values = values;
    this.#notation = notation;
  }

  /** `cause` goes on from "which", as in "is not a number". */
  refuse(column: Column, cause: string): never {
    const value = cite(this.#values[column.index]);
    throw new UserFacingError(`The column ${quote(column.header)} has ${value}, which ${cause}.`);
  }

  textIn(column: Column): string | undefined {
    const value = this.#values[column.index];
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
  parsed<T>(
    name: ColumnName,
    read: (text: string) => T | undefined,
    expected: string,
  ): T | undefined {
    const [column, text] = [this.layout.named.get(name), this.text(name)];
    return column && text !== undefined
      ? (read(text) ?? this.refuse(column, `is not ${expected}`))
      : undefined;
  }

  list(name: ColumnName): string[] {
    const column = this.layout.named.get(name);
    const value = column && this.#values[column.index];
    if (!column || !Array.isArray(value)) {
      return itemsIn(this.text(name));
    }
    if (
      value.some((item) => item !== null && typeof item !== "string" && typeof item !== "number")
    ) {
      this.refuse(column, "holds something other than texts");
    }
    return listOf(value, ",");
  }

  /** `isSmall` is for a column whose numbers never reach the thousands. */
  numberIn(column: Column, written: string, isSmall: boolean): number {
    const numeral = numeralOf(written);
    const isTyped = typeof this.#values[column.index] === "number";
    const mark = isTyped ? "point" : this.#notation.decimalMark;
    if (isAmbiguous(numeral) && !mark && !isSmall) {
      const [point, comma] = [
        `${numeral.point} with --decimal point`,
        `${numeral.comma} with --decimal comma`,
      ];
      this.refuse(column, `is ${point} and ${comma}. Give one of the two`);
    }
    const number = (mark && numeral[mark]) ?? withoutThousands(numeral);
    return number ?? this.refuse(column, "is not a number");
  }

  moment(): Moment | undefined {
    const column = this.layout.named.get("observed_at");
    const value = column && this.#values[column.index];
    const given = value instanceof Date ? value : this.text("observed_at");
    if (!column || given === undefined) {
      return undefined;
    }
    const readings = dateReadingsOf(given);
    const { dmy, mdy } = readings;
    const order = this.#notation.dateOrder;
    if (!order && dmy && mdy && dmy.day !== mdy.day) {
      const choice = `${dmy.day} with --date-order dmy and ${mdy.day} with --date-order mdy`;
      this.refuse(column, `is ${choice}. Give one of the two`);
    }
    const moment = (order && readings[order]) ?? dmy ?? mdy;
    return moment ?? this.refuse(column, "is not a date such as 2026-03-14");
  }

  barcode(): Barcode {
    const column = this.layout.named.get("barcode");
    const value = column && this.#values[column.index];
    const barcode = barcodeOf(value);
    if (column && isWording(value, barcode)) {
      this.refuse(column, "is not a barcode");
    }
    return barcode;
  }
}
