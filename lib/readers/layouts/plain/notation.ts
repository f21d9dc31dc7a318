import type { ReadOptions } from "../../rows.ts";
import { type DateOrder, dateReadingsOf, orderShownBy } from "../../values/dates.ts";
import { type DecimalMark, markShownBy, numeralOf, plainSigns } from "../../values/numbers.ts";
import type { Layout } from "./layout.ts";

function onlyOf<T>(seen: Set<T>): T | undefined {
  return seen.size === 1 ? [...seen][0] : undefined;
}

/**
 * How a file writes numbers and dates. `0,5` shows what its `1,234` means, and `14/03/2026` what
 * its `01/02/2026` means. A file that shows both ways settles nothing.
 */
export class Notation {
  readonly #options: ReadOptions;
  readonly #marks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  get decimalMark(): DecimalMark | undefined {
    return this.#options.decimal ?? onlyOf(this.#marks);
  }

  get dateOrder(): DateOrder | undefined {
    return this.#options.dateOrder ?? onlyOf(this.#orders);
  }

  learnFrom({ named, nutrients }: Layout, cells: unknown[]): void {
    for (const column of [...nutrients, named.get("price")]) {
      const cell = column && cells[column.index];
      const number = typeof cell === "string" && /\d[\d.,]*\d/.exec(plainSigns(cell.slice(0, 80)));
      const mark = number && markShownBy(numeralOf(number[0]));
      if (mark) {
        this.#marks.add(mark);
      }
    }
    const dates = named.get("observed_at");
    const order = dates && orderShownBy(dateReadingsOf(cells[dates.index]));
    if (order) {
      this.#orders.add(order);
    }
  }
}
