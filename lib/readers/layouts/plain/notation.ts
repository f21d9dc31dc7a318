import {
  type DecimalMark,
  impliedDecimalMark,
  normaliseNumberText,
  numberCandidatesOf,
} from "../../../base/index.ts";
import type { ReadOptions } from "../../rows.ts";
import { dateCandidatesOf, type DateOrder, impliedDateOrder } from "../../values/dates.ts";
import type { PlainLayout } from "./layout.ts";

function onlyItem<T>(seen: Set<T>): T | undefined {
  return seen.size === 1 ? [...seen][0] : undefined;
}

/**
 * Detects how a file writes numbers and dates. A `0,5` shows how to read `1,234` in the same file,
 * and `14/03/2026` shows how to read `01/02/2026`. If a file uses both marks, a row's own numbers
 * decide. If it uses both orders, neither is assumed.
 */
export class Notation {
  readonly options: ReadOptions;
  /** The file pads numbers to three decimals, as in `0.400`, like a database's export. */
  hasThreeDecimals = false;
  readonly #marks = new Set<DecimalMark>();
  readonly #rowMarks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();

  constructor(options: ReadOptions) {
    this.options = options;
  }

  get fileDecimalMark(): DecimalMark | undefined {
    return this.options.decimal ?? onlyItem(this.#marks);
  }

  /** For the row that was last learnt from. */
  get decimalMark(): DecimalMark | undefined {
    return this.fileDecimalMark ?? onlyItem(this.#rowMarks);
  }

  get dateOrder(): DateOrder | undefined {
    return this.options.dateOrder ?? onlyItem(this.#orders);
  }

  learnFrom({ named, nutrients }: PlainLayout, cells: unknown[]): void {
    this.#rowMarks.clear();
    for (const column of [...nutrients, named.get("price"), named.get("unit_price")]) {
      const cell = column && cells[column.index];
      const number =
        typeof cell === "string" && /\d[\d.,]*\d/.exec(normaliseNumberText(cell.slice(0, 80)));
      const mark = number && impliedDecimalMark(numberCandidatesOf(number[0]));
      if (mark) {
        this.#marks.add(mark);
        this.#rowMarks.add(mark);
        this.hasThreeDecimals ||= /^0[.,]\d\d0$/.test(number[0]);
      }
    }
    const dates = named.get("observed_at");
    const order = dates && impliedDateOrder(dateCandidatesOf(cells[dates.index]));
    if (order) {
      this.#orders.add(order);
    }
  }
}
