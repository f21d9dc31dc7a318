// The catalog files each product under a code: its barcode, or else a source's key for it, such as
// `usda:11124`. A barcode is only digits and a key has a colon, so no scan can match a key.
import { type Barcode, readBarcode } from "./barcode.ts";
import type { Facts } from "./facts.ts";

function isFoodKey(code: string): boolean {
  return code.includes(":");
}

/** The key of the food that a source knows by this id. It has no spaces. */
export function foodKeyOf(source: string, id: string): string {
  return `${source}:${id.trim().replace(/\s+/g, "-")}`;
}

/** An id for a food that its source knows only by name, brand and size. Undefined with no name. */
export function idFromName({ name, brand = "", quantity = "" }: Facts): string | undefined {
  if (!name) {
    return undefined;
  }
  return [name, brand, quantity.replace(/\s+/g, "")]
    .map((part) => part.normalize("NFKC").toLowerCase())
    .map((part) => part.replace(/[\s,]+/g, "-"))
    .join("/")
    .replace(/\/+$/, "");
}

/** Use this for a product's own code, as `readBarcode` would take a key's digits for a barcode. */
export function readStoredCode(code: string): Barcode {
  return isFoodKey(code)
    ? { code, hasValidCheckDigit: false, inStoreItem: null }
    : readBarcode(code);
}

/** The barcode to show for a stored code. Null for a food that has none. */
export function barcodeIn(code: string): string | null {
  return isFoodKey(code) ? null : code;
}

/** The key in a stored code. Null for a barcode. */
export function foodKeyIn(code: string): string | null {
  return isFoodKey(code) ? code : null;
}

/** What to call a product in a message. */
export function productLabelOf({ barcode, facts }: { barcode: string; facts: Facts }): string {
  return facts.name ?? (isFoodKey(barcode) ? "Unnamed product" : `Product ${barcode}`);
}
