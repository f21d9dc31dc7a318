import type { PriceRow, ProductRow } from "../../../rows.ts";
import type { PlainLayout } from "../layout.ts";
import type { Notation } from "../notation.ts";
import { Cells } from "./cells.ts";
import { readPlainPrice } from "./price.ts";
import { readPlainProduct } from "./product.ts";

/** Reads one row by its file's layout. What is left out of it is added to `warnings`. */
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
