// Which columns tell products apart: the barcode, the article number and the name.
import { quote, sum, UserFacingError } from "../../../../base/index.ts";
import { readBarcode } from "../../../../food/index.ts";
import { quoteList } from "../../../quote-list.ts";
import { parseHeader } from "../headers/header.ts";
import { hasRole, termsOf } from "../headers/terms.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  leaveUnread,
  mapOption,
  namedColumns,
  openColumns,
  readAs,
  refuse,
  shareOf,
} from "./draft.ts";

/** Beyond this average length, a "description" is no name. */
const MAX_NAME_LENGTH = 80;

/** What a spreadsheet makes of a barcode, such as `5.90026E+12`. */
const ROUNDED_BARCODE = /^\d[.,]\d+e\+?1[1-3]$/i;

function digitsOf(text: string): string {
  return /^['="]*([\d -]{7,20})(?:[.,]0+)?"?$/.exec(text)?.[1]?.replace(/\D/g, "") ?? "";
}

/** A spreadsheet drops leading zeros, so a UPC may have eleven digits. */
function isBarcode(text: string): boolean {
  const { length } = digitsOf(text);
  const isLongEnough = length === 8 || (length >= 11 && length <= 14);
  try {
    const isGs1Code = text.length > 14 && /^(?:\(?01|\]|https?:)/.test(text);
    return (isLongEnough || isGs1Code) && readBarcode(text).hasValidCheckDigit;
  } catch (error) {
    if (error instanceof UserFacingError) {
      return false;
    }
    throw error;
  }
}

/** Real catalogs hold barcodes with a wrong check digit, but few article numbers are this long. */
function mayBeBarcode(text: string): boolean {
  return digitsOf(text).length >= 12 || ROUNDED_BARCODE.test(text) || isBarcode(text);
}

/** One number in ten passes the check by chance, so a short one needs others beside it. */
function holdsBarcodes(column: DraftColumn): boolean {
  const texts = column.texts();
  const isLong = texts.some((text) => digitsOf(text).length >= 11 || ROUNDED_BARCODE.test(text));
  const share = shareOf(column, (text) => isBarcode(text) || ROUNDED_BARCODE.test(text));
  return share >= 0.7 && (isLong || new Set(texts).size >= 3);
}

function isAboutOuterPack({ header }: DraftColumn): boolean {
  return termsOf(header).some((term) => hasRole(term, "outerPack"));
}

function refuseChoice(draft: Draft, [first, ...others]: DraftColumn[], cause: string): void {
  if (first) {
    const option = mapOption(draft, first, "barcode");
    refuse(draft, [first, ...others], `${cause} Name the product's own, as in ${option}.`);
  }
}

/** "Code" heads barcodes as often as it does article numbers. */
function settleVagueBarcodes(draft: Draft): void {
  for (const column of namedColumns(draft, "barcode")) {
    if (!column.meaning.isVague || column.texts().length === 0) {
      continue;
    }
    const share = shareOf(column, mayBeBarcode);
    if (
      share < 0.5 &&
      shareOf(column, (text) => digitsOf(text).length > 8 && isBarcode(text)) > 0.2
    ) {
      column.reason = "Only some of its values are barcodes.";
    } else if (share < 0.5) {
      readAs(column, "source_id", "Its values are no barcodes, by their lengths and check digits.");
    }
  }
}

function findBarcodeByValues(draft: Draft): void {
  const named = namedColumns(draft, "barcode");
  if (named.some((column) => column.isChosen || shareOf(column, mayBeBarcode) >= 0.5)) {
    return;
  }
  const vagueNames = namedColumns(draft, "name").filter(({ meaning }) => meaning.isVague);
  const ids = namedColumns(draft, "source_id").filter(({ isChosen }) => !isChosen);
  const found = [...openColumns(draft), ...ids, ...vagueNames].filter(holdsBarcodes);
  const ofProduct = found.filter((column) => !isAboutOuterPack(column));
  const filled = named.filter((column) => column.texts().length > 0);
  const [only, other] = ofProduct;
  if (only && !other && named.length === 0) {
    readAs(only, "barcode", "Its values are barcodes, by their check digits.");
  } else if (filled.length > 0 || named.length === 0) {
    const candidates = only ? [...ofProduct, ...filled] : found;
    const headers = quoteList(candidates.map(({ header }) => header));
    refuseChoice(
      draft,
      only || named.length === 0 ? candidates : [],
      `The barcode may be in ${headers}.`,
    );
  }
}

/** Of "EAN" and "GTIN", one may be empty or hold something else. */
function dropWorseBarcodeColumns(draft: Draft): void {
  const columns = namedColumns(draft, "barcode");
  const isGood = (column: DraftColumn): boolean => shareOf(column, mayBeBarcode) >= 0.5;
  if (columns.length > 1 && columns.some(isGood) && !draft.keysVary) {
    columns
      .filter((column) => !column.isChosen && !isGood(column))
      .forEach((column) => leaveUnread(column, "Another column holds the barcodes."));
  }
}

function settleVagueNames(draft: Draft): void {
  const lengthOf = ({ texts }: DraftColumn): number =>
    sum(texts().map(({ length }) => length)) / texts().length || Infinity;
  const vague = namedColumns(draft, "name").filter(({ meaning }) => meaning.isVague);
  const names = vague.filter((column) => {
    const isNumber =
      shareOf(column, (text) => /^\p{L}{0,4}[\s.-]?\d[\d./-]{2,}$|^\d+$/u.test(text)) > 0.9;
    if (isNumber) {
      readAs(column, "source_id", "Its values are numbers, not names.");
    }
    return !isNumber;
  });
  for (const alike of Map.groupBy(names, ({ meaning }) => meaning.language).values()) {
    const [shortest, ...longer] = alike.toSorted((a, b) => lengthOf(a) - lengthOf(b));
    const isProse = shortest && shortest.texts().length > 0 && lengthOf(shortest) > MAX_NAME_LENGTH;
    (isProse && /descri|opis/i.test(shortest.header) ? alike : longer)
      .filter(() => !draft.keysVary)
      .forEach((column) =>
        leaveUnread(column, "Its values are more like descriptions than names."),
      );
  }
}

export function settleIdentity(draft: Draft): void {
  settleVagueBarcodes(draft);
  findBarcodeByValues(draft);
  dropWorseBarcodeColumns(draft);
  settleVagueNames(draft);
  draft.hasBarcodes = hasColumn(draft, "barcode");
}

/** Says why a column is no lasting key. Row numbers would make two files' foods one. */
function keyProblemOf({ texts }: DraftColumn): string | undefined {
  if (
    texts().every((text, row) => Number(text) === Number(texts()[0]) + row) &&
    Number(texts()[0]) <= 1
  ) {
    return "It only counts the rows.";
  }
  return new Set(texts()).size < texts().length * 0.9 ? "Its values repeat." : undefined;
}

/** Keeps one column of article numbers, and only where no barcode tells products apart. */
export function settleSourceId(draft: Draft): void {
  const rank = ({ isChosen, meaning }: ReturnType<typeof namedColumns>[number]): number =>
    isChosen ? 0 : 1 + Number(meaning.isVague ?? false);
  let hasKey = draft.hasBarcodes;
  for (const column of namedColumns(draft, "source_id").toSorted((a, b) => rank(a) - rank(b))) {
    const ownProblem = column.isChosen ? undefined : keyProblemOf(column);
    const problem = hasKey ? "Another column tells the products apart." : ownProblem;
    if (problem) {
      leaveUnread(column, problem);
    }
    hasKey ||= !problem;
  }
}

function requireNoHiddenBarcodes(draft: Draft): void {
  const namesBarcode = ({ header }: DraftColumn): boolean =>
    termsOf(header).some(({ column }) => column?.name === "barcode" && !column.isVague);
  const suspects = openColumns(draft).filter(
    (column) =>
      column.texts().length > 0 && (shareOf(column, mayBeBarcode) >= 0.7 || namesBarcode(column)),
  );
  const [first] = suspects;
  if (first) {
    const options = ["barcode", "ignore"].map((meaning) => mapOption(draft, first, meaning));
    refuse(
      draft,
      suspects,
      `The column ${quote(first.header)} may hold barcodes. Give ${options.join(" or ")}.`,
    );
  }
}

/** Barcodes that only their values gave away, with no other column read, would load nothing. */
function requireKnownHeader(draft: Draft): void {
  const unread = openColumns(draft).filter((column) => column.texts().length > 0);
  const [first] = unread;
  if (
    first &&
    draft.columns.every(({ header, isChosen }) => !isChosen && !parseHeader(header)) &&
    draft.columns.filter(({ meaning }) => meaning).length === 1
  ) {
    const headers = quoteList(unread.map(({ header }) => header));
    refuse(
      draft,
      unread,
      `The headers ${headers} are not known. Say what each means, as in ${mapOption(draft, likelyNameAmong(unread) ?? first, "name")}.`,
    );
  }
}

function likelyNameAmong(columns: DraftColumn[]): DraftColumn | undefined {
  return columns.find((column) => shareOf(column, (text) => /\p{L}{3}/u.test(text)) > 0.9);
}

/** A file with no barcodes must have names and say something about food. */
export function requireIdentity(draft: Draft): void {
  if (draft.hasBarcodes) {
    requireKnownHeader(draft);
    return;
  }
  requireNoHiddenBarcodes(draft);
  const isAboutFood =
    hasColumn(draft, "ingredients", "ingredient", "allergens", "traces") ||
    draft.columns.some(({ meaning }) => meaning && meaning.kind !== "named");
  const likelyName = hasColumn(draft, "name") ? undefined : likelyNameAmong(openColumns(draft));
  if (isAboutFood && likelyName) {
    const option = mapOption(draft, likelyName, "name");
    refuse(
      draft,
      [likelyName],
      `The file has no barcode column, and none of names. Name one, as in ${option}.`,
    );
  }
  if (!hasColumn(draft, "name") || !isAboutFood) {
    const headers = draft.columns.map(({ header }) => header).filter(Boolean);
    refuse(draft, [], noBarcodeColumnMessage(headers));
  }
  draft.warnings.push("The file has no barcode column, so its rows are foods with no barcode.");
}

function noBarcodeColumnMessage(headers: string[]): string {
  const found = headers.length > 0 ? `, only ${quoteList(headers)}` : "";
  return (
    `The file has no barcode column${found}. Name one with --map "HEADER=barcode". ` +
    "Foods with no barcode need a name column, and nutrients, ingredients or allergens."
  );
}
