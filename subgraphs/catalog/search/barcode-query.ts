import { InputError } from "../../../lib/base/index.ts";
import { type Barcode, readBarcode } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import { findBarcodeMatches, type Product } from "../products.ts";

/** Matches digits alone, a GS1 element string or a link, but not a name with a number in it. */
// oxlint-disable-next-line no-control-regex -- Scanners send FNC1 as the group separator.
const BARCODE_PATTERN = /^[\d\s-]{3,}$|^(?:\][A-Za-z]\d|\(\d\d|[\u001d\u241d^]|01\d{14})|\/01\//;

export function tryReadBarcode(query: string): Barcode | undefined {
  try {
    return BARCODE_PATTERN.test(query) ? readBarcode(query) : undefined;
  } catch (error) {
    if (error instanceof InputError) {
      return undefined;
    }
    throw error;
  }
}

/** Every product that a barcode leads to in any country, listed or not. */
export async function everyProductWithBarcode(db: Queryable, barcode: Barcode): Promise<Product[]> {
  const matchesOf = await findBarcodeMatches(db, [barcode]);
  return matchesOf(barcode).map(({ product }) => product);
}
