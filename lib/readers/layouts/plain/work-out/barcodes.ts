// Which column holds the barcodes. Check digits tell them from article numbers.
import { quote, UserFacingError } from "../../../../base/index.ts";
import { readBarcode } from "../../../../food/index.ts";
import { hasRole, termsOf } from "../headers/terms.ts";
import {
  type Draft,
  type DraftColumn,
  headersOf,
  leaveUnread,
  mapOption,
  namedColumns,
  openColumns,
  readAs,
  refuse,
  shareOf,
} from "./draft.ts";

/** What a spreadsheet makes of a barcode, such as `5.90026E+12`. */
const ROUNDED_BARCODE = /^\d[.,]\d+e\+?1[1-3]$/i;
const GS1_CODE = /^(?:\(?01|\]|https?:).{13}/;

/** This many distinct values say enough about a column. */
const MAX_CHECKED_VALUES = 200;

function digitCountOf(text: string): number {
  return /^['="]*([\d -]{7,20})(?:[.,]0+)?"?$/.exec(text)?.[1]?.replace(/\D/g, "").length ?? 0;
}

/** A spreadsheet drops leading zeros, so a UPC may have eleven digits. */
function isBarcode(text: string): boolean {
  if (![8, 11, 12, 13, 14].includes(digitCountOf(text)) && !GS1_CODE.test(text)) {
    return ROUNDED_BARCODE.test(text);
  }
  try {
    return readBarcode(text).hasValidCheckDigit;
  } catch (error) {
    if (error instanceof UserFacingError) {
      return false;
    }
    throw error;
  }
}

/** Real catalogs hold barcodes with a wrong check digit, but few article numbers are this long. */
function mayHoldBarcodes(column: DraftColumn, share = 0.5): boolean {
  return shareOf(column, (text) => digitCountOf(text) >= 12 || isBarcode(text)) >= share;
}

/** One number in ten passes the check by chance, and a company's own GS1 number is in every row. */
function surelyHoldsBarcodes(column: DraftColumn): boolean {
  const distinct = [...new Set(column.texts())];
  const checked = distinct.slice(0, MAX_CHECKED_VALUES);
  const valid = checked.filter(isBarcode);
  const isChance = valid.length < 3 && valid.every((text) => digitCountOf(text) === 8);
  const isConstant = distinct.length === 1 && column.texts().length > 1;
  return valid.length >= checked.length * 0.7 && !isChance && !isConstant;
}

function isAboutOuterPack({ header }: DraftColumn): boolean {
  return termsOf(header).some((term) => hasRole(term, "outerPack"));
}

/** The columns that hold barcodes, though their headers do not say so. */
function unnamedBarcodeColumns(draft: Draft): DraftColumn[] {
  const keys = namedColumns(draft, "source_id", "name").filter(
    ({ isChosen, meaning }) => !isChosen && (meaning.name === "source_id" || meaning.isVague),
  );
  return [...openColumns(draft), ...keys].filter(
    (column) => !isAboutOuterPack(column) && surelyHoldsBarcodes(column),
  );
}

/** "Code" heads barcodes as often as it does article numbers. */
function settleVagueColumns(draft: Draft): void {
  for (const column of namedColumns(draft, "barcode")) {
    if (!column.meaning.isVague || column.texts().length === 0 || surelyHoldsBarcodes(column)) {
      continue;
    }
    if (!mayHoldBarcodes(column, 0.3) || unnamedBarcodeColumns(draft).length > 0) {
      readAs(column, "source_id", "Its values are no barcodes, by their lengths and check digits.");
    }
  }
}

export function settleBarcodes(draft: Draft): void {
  settleVagueColumns(draft);
  const named = namedColumns(draft, "barcode");
  const isGood = (column: DraftColumn): boolean => column.isChosen || mayHoldBarcodes(column);
  if (named.some(isGood)) {
    // Of "EAN" and "GTIN", one may be empty. Records may use either key.
    const worse = named.filter((column) => !isGood(column) && !draft.keysVary);
    worse.forEach((column) => leaveUnread(column, "Another column holds the barcodes."));
    return;
  }
  const [found, ...others] = unnamedBarcodeColumns(draft);
  const rivals = [...others, ...named];
  if (found && rivals.length > 0) {
    const all = [found, ...rivals];
    const option = mapOption(draft, found, "barcode");
    refuse(
      draft,
      all,
      `The barcode may be in ${headersOf(all)}. Name the product's own, as in ${option}.`,
    );
  }
  if (found) {
    readAs(found, "barcode", "Its values are barcodes, by their check digits.");
  }
}

/** Products must not load as foods with no barcode while a column may hold theirs. */
export function requireNoUnreadBarcodes(draft: Draft): void {
  const mayBeBarcodes = (column: DraftColumn): boolean =>
    termsOf(column.header).some(
      (term) => term.column?.name === "barcode" && !term.column.isVague,
    ) || shareOf(column, (text) => digitCountOf(text) >= 12) >= 0.7;
  const suspects = openColumns(draft).filter(
    (column) => column.texts().length > 0 && mayBeBarcodes(column),
  );
  const [first] = suspects;
  if (first) {
    const [yes, no] = ["barcode", "ignore"].map((meaning) => mapOption(draft, first, meaning));
    const question = `The column ${quote(first.header)} may hold the products' barcodes.`;
    refuse(draft, suspects, `${question} Give ${yes} or ${no}.`);
  }
}
