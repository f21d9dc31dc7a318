import { InputError, quote } from "../base/index.ts";

export interface Barcode {
  /** The stored form: 8, 13 or 14 digits for a GTIN. */
  code: string;
  hasValidCheckDigit: boolean;
  /**
   * For a code that a shop printed with a price or weight inside: the digits that name the item,
   * which all its packs share. Null for any other code.
   */
  inStoreItem: string | null;
}

const MAX_CODE_DIGITS = 24;
const MAX_TEXT_LENGTH = 2048;

const SYMBOLOGY_PREFIX = /^\][A-Za-z]\d/;
// oxlint-disable-next-line no-control-regex -- Scanners send FNC1 as the group separator.
const FNC1 = /[\u001d\u241d^]/;
const SPREADSHEET_NUMBER = /^\d+(?:[.,]\d+)?e[+-]?\d+$/i;

function throwInvalidBarcode(message: string, field: string[]): never {
  throw new InputError("INVALID_BARCODE", message, field);
}

export function checkDigitOf(body: string): number {
  let total = 0;
  for (let index = 0; index < body.length; index++) {
    const isTripled = (body.length - index) % 2 === 1;
    total += Number(body[index]) * (isTripled ? 3 : 1);
  }
  return (10 - (total % 10)) % 10;
}

function hasCorrectCheckDigit(digits: string): boolean {
  return checkDigitOf(digits.slice(0, -1)) === Number(digits.at(-1));
}

/** The UPC-A that eight digits would stand for, if they were a UPC-E. */
function expandUpcE(digits: string): string {
  const [body, rule, check] = [digits.slice(0, 6), Number(digits[6]), digits.slice(7)];
  if (rule <= 2) {
    return `${body.slice(0, 3)}${rule}0000${body.slice(3)}${check}`;
  }
  if (rule <= 4) {
    return `${body.slice(0, rule + 1)}00000${body.slice(rule + 1)}${check}`;
  }
  return `${body}0000${rule}${check}`;
}

function pad(digits: string): string {
  const significant = digits.replace(/^0+/, "");
  return significant.padStart(significant.length <= 8 ? 8 : 13, "0");
}

/**
 * Eight digits may be a UPC-E or an EAN-8, and some pass both checks. Those that start with 0
 * count as UPC-E, since an EAN-8 that does is for one company's internal use. Those that start
 * with 1 count as UPC-E only when they are no valid EAN-8.
 */
function storedForm(digits: string): string {
  const code = pad(digits);
  const couldBeUpcE = code.length === 8 && /^[01]/.test(code);
  if (!couldBeUpcE || (code.startsWith("1") && hasCorrectCheckDigit(code))) {
    return code;
  }
  const expanded = pad(expandUpcE(code));
  return expanded.length === 13 && hasCorrectCheckDigit(expanded) ? expanded : code;
}

/** The GTIN under application identifier 01, in a GS1 element string or Digital Link. */
function gs1Digits(text: string, field: string[]): string | undefined {
  if (/^[a-z][a-z0-9+.-]*:\/\/|^www\./i.test(text) || /\/(?:01|gtin)\//i.test(text)) {
    const [path = ""] = text.split(/[?#]/);
    const gtin = /\/(?:01|gtin)\/(\d{8}|\d{12,14})(?:\/|$)/i.exec(path)?.[1];
    return gtin ?? throwInvalidBarcode(`${quote(text)} is a link with no GTIN under /01/.`, field);
  }

  const compact = text.replaceAll(" ", "");
  if (/^\(\d{2,4}\)/.test(compact)) {
    const gtin = /\(01\)(\d{8}|\d{12,14})(?!\d)/.exec(compact)?.[1];
    return (
      gtin ?? throwInvalidBarcode(`${quote(text)} is a GS1 code with no GTIN under (01).`, field)
    );
  }

  // Dates (11 to 17) and a container code (00) have fixed lengths, so no separator follows them.
  const gtinAfterFixedElements = /^(?:1[1-7]\d{6}|00\d{18})*01(\d{14})/;
  if (FNC1.test(compact)) {
    const found = compact.split(FNC1).map((part) => gtinAfterFixedElements.exec(part)?.[1]);
    const hasElements = compact.replace(/\D/g, "").length > 14;
    const gtin = found.find(Boolean);
    return gtin || !hasElements
      ? gtin
      : throwInvalidBarcode(`${quote(text)} holds no GTIN under 01.`, field);
  }
  return /^01(\d{14})/.exec(compact)?.[1];
}

/** In-store codes start with 02 or 20 to 29. Open Food Facts uses 200 for products with no code. */
function inStoreItemOf(code: string): string | null {
  return code.length === 13 && /^(?:02|2(?!00))/.test(code) ? code.slice(0, 7) : null;
}

/** Restores a whole number that was saved as a decimal or with an exponent, if no digit is lost. */
function toPlainDigits(text: string): string {
  const [, first = "", rest = "", exponent] = /^([1-9])[.,](\d{7,})e\+?(\d+)$/i.exec(text) ?? [];
  return rest.length === Number(exponent) ? first + rest : text.replace(/^(\d{7,})[.,]0+$/, "$1");
}

/**
 * Normalises a barcode. Every code that is looked up or stored goes through here. A wrong check
 * digit is reported and not refused, because real catalogs hold such codes.
 */
export function readBarcode(input: string, field = ["barcode"]): Barcode {
  if (input.length > MAX_TEXT_LENGTH) {
    throwInvalidBarcode(
      `A barcode has at most ${MAX_TEXT_LENGTH} characters, not ${input.length}.`,
      field,
    );
  }
  const text = toPlainDigits(input.normalize("NFKC").trim().replace(SYMBOLOGY_PREFIX, ""));
  if (SPREADSHEET_NUMBER.test(text)) {
    const advice = "Format the column as text, enter the barcodes again and save the file.";
    throwInvalidBarcode(
      `A spreadsheet has turned the barcode into ${text} and lost digits. ${advice}`,
      field,
    );
  }

  const digits = gs1Digits(text, field) ?? text.replace(/\D/g, "");
  if (!/[1-9]/.test(digits)) {
    throwInvalidBarcode(`${quote(input)} is not a barcode: it has no digit other than 0.`, field);
  }
  const code = storedForm(digits);
  if (code.length > MAX_CODE_DIGITS) {
    throwInvalidBarcode(
      `A barcode has at most ${MAX_CODE_DIGITS} digits, not ${code.length}.`,
      field,
    );
  }
  return {
    code,
    hasValidCheckDigit: code.length <= 14 && hasCorrectCheckDigit(code),
    inStoreItem: inStoreItemOf(code),
  };
}

/** Throws if the check digit is wrong. Use it for a code that matches no product. */
export function requireCheckDigit(
  { code, hasValidCheckDigit }: Barcode,
  field = ["barcode"],
): void {
  if (code.length > 14) {
    throwInvalidBarcode(`${code} has ${code.length} digits, and a GTIN has at most 14.`, field);
  }
  if (!hasValidCheckDigit) {
    const expected = checkDigitOf(code.slice(0, -1));
    throwInvalidBarcode(
      `${code} fails its check digit, which would be ${expected}. Read it again.`,
      field,
    );
  }
}

/** A key that is equal for two codes of the same item, whatever price is printed in them. */
export function itemKeyOf({ code, inStoreItem }: Pick<Barcode, "code" | "inStoreItem">): string {
  return inStoreItem ?? code;
}
