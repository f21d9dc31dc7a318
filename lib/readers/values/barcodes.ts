import { UserFacingError } from "../../base/index.ts";
import { type Barcode, readBarcode } from "../../food/index.ts";
import { describeValue, textOf } from "./text.ts";

/** Spreadsheets keep 15 significant digits. */
const MAX_EXACT_NUMBER = 1e15;

function fromNumber(value: number): Barcode {
  if (value < 0 || !Number.isInteger(value)) {
    throw new UserFacingError(`${value} is not a barcode.`);
  }
  const barcode = value < MAX_EXACT_NUMBER ? readBarcode(String(value)) : undefined;
  const looksRounded = value >= 1e11 && value % 1e5 === 0 && !barcode?.hasValidCheckDigit;
  if (!barcode || looksRounded) {
    const advice = "Store barcodes as text and enter them again.";
    throw new UserFacingError(
      `The barcode was stored as the number ${value} and lost digits. ${advice}`,
    );
  }
  return barcode;
}

/** The barcode in a cell or JSON field, which may be a number. */
export function barcodeOf(value: unknown): Barcode {
  if (typeof value === "number") {
    return fromNumber(value);
  }
  const text = textOf(value);
  if (text !== undefined) {
    // The raw string is used, because cleaning would drop the separator in a scanned GS1 code.
    return readBarcode(typeof value === "string" ? value : text);
  }
  const isEmpty = value == null || typeof value === "string";
  throw new UserFacingError(
    isEmpty ? "The row has no barcode." : `The barcode is ${describeValue(value)}.`,
  );
}

/**
 * Whether the value is text that merely contains digits, such as "Page 2" or the article number
 * "A-17".
 */
export function isTextWithDigits(value: unknown, barcode: Barcode): boolean {
  const hasWords = typeof value === "string" && /\p{L}/u.test(value);
  return hasWords && !(barcode.hasValidCheckDigit && /\d{8}/.test(value));
}
