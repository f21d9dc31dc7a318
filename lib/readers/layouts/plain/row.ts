import { MIB } from "../../limits.ts";
import type { RawRow } from "../../raw-row.ts";
import type { PriceRow, ProductRow } from "../../rows.ts";
import type { Lookahead } from "../../streams/lookahead.ts";
import { Cells } from "./cells.ts";
import type { PlainLayout } from "./layout.ts";
import type { Notation } from "./notation.ts";
import { readPlainPrice } from "./price.ts";
import { readPlainProduct } from "./product.ts";

/** Peeks at the first rows, which are used to detect how the file writes numbers and dates. */
export function sampleFirstRows<T extends RawRow>(entries: Lookahead<T>): Promise<T[]> {
  return entries.sample(5000, 4 * MIB, ({ size }) => size);
}

export function readPlainRow(
  layout: PlainLayout,
  values: unknown[],
  notation: Notation,
  warnings: string[],
): ProductRow | PriceRow {
  notation.learnFrom(layout, values);
  const cells = new Cells(layout, values, notation, warnings);
  return layout.kind === "price" ? readPlainPrice(cells) : readPlainProduct(cells);
}
