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
 * and `14/03/2026` shows how to read `01/02/2026`. If a file uses both styles, neither is assumed.
 */
export class Notation {
  readonly #options: ReadOptions;
  readonly #marks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  get decimalMark(): DecimalMark | undefined {
    return this.#options.decimal ?? onlyItem(this.#marks);
  }

  get dateOrder(): DateOrder | undefined {
    return this.#options.dateOrder ?? onlyItem(this.#orders);
  }

  learnFrom({ named, nutrients }: PlainLayout, cells: unknown[]): void {
    for (const column of [...nutrients, named.get("price")]) {
      const cell = column && cells[column.index];
      const number =
        typeof cell === "string" && /\d[\d.,]*\d/.exec(normaliseNumberText(cell.slice(0, 80)));
      const mark = number && impliedDecimalMark(numberCandidatesOf(number[0]));
      if (mark) {
        this.#marks.add(mark);
      }
    }
    const dates = named.get("observed_at");
    const order = dates && impliedDateOrder(dateCandidatesOf(cells[dates.index]));
    if (order) {
      this.#orders.add(order);
    }
  }
}
