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

const LONGEST_CODE = 24;
const LONGEST_TEXT = 2048;

const SYMBOLOGY_PREFIX = /^\][A-Za-z]\d/;
// oxlint-disable-next-line no-control-regex -- Scanners send FNC1 as the group separator.
const FNC1 = /[\u001d\u241d^]/;
const SPREADSHEET_NUMBER = /^\d+(?:[.,]\d+)?e[+-]?\d+$/i;

function refuse(message: string, field: string[]): never {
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

function passesCheck(digits: string): boolean {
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
  if (!couldBeUpcE || (code.startsWith("1") && passesCheck(code))) {
    return code;
  }
  const expanded = pad(expandUpcE(code));
  return expanded.length === 13 && passesCheck(expanded) ? expanded : code;
}

/** The GTIN under application identifier 01, in a GS1 element string or Digital Link. */
function gs1Digits(text: string, field: string[]): string | undefined {
  if (/^[a-z][a-z0-9+.-]*:\/\/|^www\./i.test(text) || /\/(?:01|gtin)\//i.test(text)) {
    const [path = ""] = text.split(/[?#]/);
    const gtin = /\/(?:01|gtin)\/(\d{8}|\d{12,14})(?:\/|$)/i.exec(path)?.[1];
    return gtin ?? refuse(`${quote(text)} is a link with no GTIN under /01/.`, field);
  }

  const compact = text.replaceAll(" ", "");
  if (/^\(\d{2,4}\)/.test(compact)) {
    const gtin = /\(01\)(\d{8}|\d{12,14})(?!\d)/.exec(compact)?.[1];
    return gtin ?? refuse(`${quote(text)} is a GS1 code with no GTIN under (01).`, field);
  }

  // Dates (11 to 17) and a container code (00) have fixed lengths, so no separator follows them.
  const gtinAfterFixedElements = /^(?:1[1-7]\d{6}|00\d{18})*01(\d{14})/;
  if (FNC1.test(compact)) {
    const found = compact.split(FNC1).map((part) => gtinAfterFixedElements.exec(part)?.[1]);
    const hasElements = compact.replace(/\D/g, "").length > 14;
    const gtin = found.find(Boolean);
    return gtin || !hasElements ? gtin : refuse(`${quote(text)} holds no GTIN under 01.`, field);
  }
  return /^01(\d{14})/.exec(compact)?.[1];
}

/** Prefixes 02 and 20 to 29, but not 200, which Open Food Facts gives to products with no code. */
function inStoreItemOf(code: string): string | null {
  return code.length === 13 && /^(?:02|2(?!00))/.test(code) ? code.slice(0, 7) : null;
}

/** A whole number that was saved as a decimal or with an exponent, if it kept all its digits. */
function withoutNotation(text: string): string {
  const [, first = "", rest = "", exponent] = /^([1-9])[.,](\d{7,})e\+?(\d+)$/i.exec(text) ?? [];
  return rest.length === Number(exponent) ? first + rest : text.replace(/^(\d{7,})[.,]0+$/, "$1");
}

/**
 * The one normaliser: every barcode that is looked up or stored goes through it. A wrong check
 * digit is reported and not refused, because real catalogs hold such codes.
 */
export function readBarcode(input: string, field = ["barcode"]): Barcode {
  if (input.length > LONGEST_TEXT) {
    refuse(`A barcode has at most ${LONGEST_TEXT} characters, not ${input.length}.`, field);
  }
  const text = withoutNotation(input.normalize("NFKC").trim().replace(SYMBOLOGY_PREFIX, ""));
  if (SPREADSHEET_NUMBER.test(text)) {
    const advice = "Format the column as text, enter the barcodes again and save the file.";
    refuse(`A spreadsheet has turned the barcode into ${text} and lost digits. ${advice}`, field);
  }

  const digits = gs1Digits(text, field) ?? text.replace(/\D/g, "");
  if (!/[1-9]/.test(digits)) {
    refuse(`${quote(input)} is not a barcode: it has no digit other than 0.`, field);
  }
  const code = storedForm(digits);
  if (code.length > LONGEST_CODE) {
    refuse(`A barcode has at most ${LONGEST_CODE} digits, not ${code.length}.`, field);
  }
  return {
    code,
    hasValidCheckDigit: code.length <= 14 && passesCheck(code),
    inStoreItem: inStoreItemOf(code),
  };
}

/** For a code that matches no product: a failed check then means a misread or a typing error. */
export function requireCheckDigit(
  { code, hasValidCheckDigit }: Barcode,
  field = ["barcode"],
): void {
  if (code.length > 14) {
    refuse(`${code} has ${code.length} digits, and a GTIN has at most 14.`, field);
  }
  if (!hasValidCheckDigit) {
    const expected = checkDigitOf(code.slice(0, -1));
    refuse(`${code} fails its check digit, which would be ${expected}. Read it again.`, field);
  }
}

/** What two codes share when they name the same thing, whatever price is printed in them. */
export function itemKeyOf({ code, inStoreItem }: Pick<Barcode, "code" | "inStoreItem">): string {
  return inStoreItem ?? code;
}
