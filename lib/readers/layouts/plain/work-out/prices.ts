// Which column is the price, what it is per, and whether the file lists products or prices.
import { numberOf, quote } from "../../../../base/index.ts";
import { type ColumnName, isExtraNutrient, packSizeInName } from "../../../../food/index.ts";
import { quoteList } from "../../../quote-list.ts";
import { currenciesOf } from "../../../values/money.ts";
import { textOf } from "../../../values/text.ts";
import { hasRole, isPriceWord, termsOf } from "../headers/terms.ts";
import type { NamedMeaning } from "../layout.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  leaveUnread,
  mapOption,
  namedColumns,
  nutrientColumns,
  openColumns,
  readAs,
  refuse,
  shareOf,
} from "./draft.ts";

type PriceColumn = DraftColumn<NamedMeaning>;

const PRICE_FILE_COLUMNS = new Set<ColumnName>([
  "barcode",
  "stores",
  "country",
  "price",
  "unit_price",
  "price_unit",
  "currency",
  "observed_at",
  "sources",
  "licences",
  "attribution",
]);

function hasCurrency(text: string): boolean {
  return /\d/.test(text) && currenciesOf(text.slice(0, 40).replace(/[\d.,\s-]+/g, "")).length > 0;
}

function isMoney(text: string): boolean {
  return /^\d{1,7}[.,]\d\d?$/.test(text) || hasCurrency(text);
}

export function looksLikePrice(column: DraftColumn): boolean {
  const isNamed = termsOf(column.header).some(
    (term) => (isPriceWord(term) && !hasRole(term, "filler")) || /^\p{Sc}$/u.test(term.text),
  );
  return (
    (isNamed && shareOf(column, (text) => /\d/.test(text)) >= 0.5) ||
    shareOf(column, hasCurrency) >= 0.5
  );
}

function kindOf(draft: Draft): Draft["kind"] {
  const isAboutFood =
    hasColumn(draft, "ingredients", "ingredient") ||
    draft.columns.some(({ meaning }) => meaning?.kind === "allergen") ||
    nutrientColumns(draft).some(({ meaning }) => !isExtraNutrient(meaning.nutrient));
  const hasPrice =
    hasColumn(draft, "price", "unit_price", "sale_price") ||
    openColumns(draft).some(looksLikePrice);
  if (!hasPrice || isAboutFood || !draft.hasBarcodes) {
    return "product";
  }
  const hasOnlyPrices = draft.columns.every(
    ({ meaning }) =>
      !meaning ||
      (meaning.kind === "named" &&
        (PRICE_FILE_COLUMNS.has(meaning.name) ||
          meaning.name === "sale_price" ||
          (meaning.isVague && meaning.name === "quantity_unit"))),
  );
  return hasColumn(draft, "stores") || hasOnlyPrices ? "price" : "product";
}

/** A price file is refused. A product file loads without its prices, and says why. */
function giveUp(draft: Draft, columns: DraftColumn[], cause: string): void {
  const option = columns[0] && mapOption(draft, columns[0], "price");
  const message = `${cause} Name the regular price of one pack, as in ${option}.`;
  if (draft.kind === "price") {
    refuse(draft, columns, message);
  }
  columns.forEach((column) => leaveUnread(column, message, true));
}

/** Whether `regular` is the other's price before a discount: never lower, and not always higher. */
function isBeforeDiscount(regular: PriceColumn, other: PriceColumn): boolean {
  const differences = regular.cells().map((cell, row) => {
    const [before, now] = [cell, other.cells()[row]].map((each) =>
      numberOf(textOf(each)?.replace(/[^\d.,]/g, "")),
    );
    return before === undefined || now === undefined ? 0 : before - now;
  });
  return (
    differences.includes(0) &&
    differences.every((difference) => difference >= 0) &&
    differences.some(Boolean)
  );
}

function choosePriceColumns(draft: Draft): void {
  const all = namedColumns(draft, "price");
  const chosen = namedColumns(draft, "price", "unit_price").filter(({ isChosen }) => isChosen);
  const clear = all.filter(({ meaning }) => !meaning.isVague);
  const best = [chosen, clear, all].find(({ length }) => length > 0) ?? [];
  for (const column of all.filter((each) => !best.includes(each))) {
    leaveUnread(column, "Another column is the price.", looksLikePrice(column));
  }

  const [first, second, third] = best.filter((column) => column.texts().length > 0);
  if (!first || chosen.length > 0 || (draft.keysVary && second)) {
    return;
  }
  const headersOf = (columns: DraftColumn[]): string =>
    quoteList(columns.map(({ header }) => header));
  if (second && first.texts().join() !== second.texts().join()) {
    const regular = isBeforeDiscount(first, second) ? first : second;
    if (third || !isBeforeDiscount(regular, regular === first ? second : first)) {
      giveUp(draft, best, `The price may be in ${headersOf(best)}.`);
    } else {
      // The first in this order that has a value counts.
      best.forEach((column) => (column.meaning.number = column === regular ? 1 : 2));
      regular.reason = "It is the price before any discount.";
    }
  } else if (first.meaning.isVague && !looksLikePrice(first) && shareOf(first, isMoney) === 0) {
    const rivals = openColumns(draft).filter(
      (each) => looksLikePrice(each) || shareOf(each, isMoney) >= 0.5,
    );
    if (draft.kind === "product") {
      leaveUnread(first, "Its values may be counts, not prices.");
    } else if (rivals.length > 0) {
      giveUp(draft, [...rivals, first], `The price may be in ${headersOf([first, ...rivals])}.`);
    }
  }
}

/** A column named "Unit" or "Per" may say what the price is per. */
function findPriceUnit(draft: Draft, hasOtherPrices: boolean): void {
  const saysPer = (text: string): boolean => text.includes("/") || hasRole(termsOf(text)[0], "per");
  const hasBareSizes = namedColumns(draft, "quantity").some(
    (column) => !column.meaning.unit && shareOf(column, (text) => /\p{L}/u.test(text)) < 1,
  );
  for (const column of namedColumns(draft, "quantity_unit", "basis", "price_unit")) {
    const { name, isVague } = column.meaning;
    const isFree =
      name === "basis"
        ? nutrientColumns(draft).length === 0
        : !hasBareSizes || shareOf(column, saysPer) > 0;
    if (column.isChosen || (name !== "price_unit" && !(isVague && isFree))) {
      continue;
    }
    if (hasOtherPrices) {
      leaveUnread(column, "It belongs to a price that is not read.");
    } else if (name !== "price_unit") {
      readAs(column, "price_unit", "It says what the price is per.");
    }
  }
}

function requirePrice(draft: Draft, salePrices: DraftColumn[]): void {
  if (!hasColumn(draft, "price", "unit_price")) {
    const suspects = [...new Set([...salePrices, ...openColumns(draft).filter(looksLikePrice)])];
    const headers = quoteList(suspects.map(({ header }) => header));
    giveUp(draft, suspects, `The file has no column of regular prices, only ${headers}.`);
  }
  if (!hasColumn(draft, "stores") && draft.options.store === undefined) {
    refuse(draft, [], "The file has prices but no store column. Name the store with --store.");
  }
}

/** A price is of a pack, so a shop that has no column for its size ends the name with it. */
function findPackSizeInName(draft: Draft): void {
  const [name] = namedColumns(draft, "name");
  if (name && !hasColumn(draft, "quantity") && name.texts().some(packSizeInName)) {
    name.meaning.holdsPackSize = true;
    name.reason += " A size at its end is the pack size.";
  }
}

export function settlePrices(draft: Draft): void {
  draft.kind = kindOf(draft);
  const count = namedColumns(draft, "price", "unit_price").filter(
    (column) => !column.meaning.isVague || looksLikePrice(column),
  ).length;
  choosePriceColumns(draft);
  const salePrices = namedColumns(draft, "sale_price");
  salePrices.forEach((column) =>
    leaveUnread(column, "Only regular prices are kept.", !column.isChosen),
  );
  const hasPackPrice = namedColumns(draft, "price").some((column) => column.texts().length > 0);
  for (const column of hasPackPrice ? namedColumns(draft, "unit_price") : []) {
    leaveUnread(column, "Another column is the price of the pack.", true);
  }
  for (const { meaning, isChosen } of namedColumns(draft, "price", "unit_price")) {
    meaning.per ??= isChosen ? undefined : draft.titles.pricesPer;
  }
  if (hasColumn(draft, "price", "unit_price")) {
    findPriceUnit(draft, hasPackPrice && count > namedColumns(draft, "price").length);
  }

  if (draft.kind === "price") {
    requirePrice(draft, salePrices);
    draft.columns
      .filter(
        ({ meaning }) =>
          meaning && !(meaning.kind === "named" && PRICE_FILE_COLUMNS.has(meaning.name)),
      )
      .forEach((column) =>
        leaveUnread(column, `A price file has no column such as ${quote(column.header)}.`),
      );
  } else if (hasColumn(draft, "price", "unit_price")) {
    findPackSizeInName(draft);
  } else {
    namedColumns(draft, "currency", "price_unit").forEach((column) =>
      leaveUnread(column, "No price is read."),
    );
  }
}
