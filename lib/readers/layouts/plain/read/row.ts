import { UserFacingError } from "../../../../base/index.ts";
import type { RowContent } from "../../../rows.ts";
import { textOf } from "../../../values/text.ts";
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
): RowContent {
  notation.learnFrom(layout, values);
  const cells = new Cells(layout, values, notation, warnings);
  try {
    return layout.kind === "price" ? readPlainPrice(cells) : readPlainProduct(cells);
  } catch (error) {
    if (!(error instanceof UserFacingError)) {
      throw error;
    }
    const name = textOf(values[layout.named.get("name")?.index ?? -1]);
    return { kind: "refused", message: error.message, name };
  }
}
