// Which column is the regular price, and what it is per.
import { numberOf } from "../../../../base/index.ts";
import { packSizeInName } from "../../../../food/index.ts";
import { currenciesOf } from "../../../values/money.ts";
import { textOf } from "../../../values/text.ts";
import { hasRole, isPriceWord, termsOf } from "../headers/terms.ts";
import {
  type Draft,
  type DraftColumn,
  hasColumn,
  headersOf,
  leaveUnread,
  mapOption,
  type NamedColumn,
  namedColumns,
  openColumns,
  refuse,
  shareOf,
} from "./draft.ts";
import { findPriceUnit } from "./unit-columns.ts";

function hasCurrency(text: string): boolean {
  return /\d/.test(text) && currenciesOf(text.slice(0, 40).replace(/[\d.,\s-]+/g, "")).length > 0;
}

function hasCents(text: string): boolean {
  return /^\d{1,7}[.,]\d\d?$/.test(text);
}

/** "Amount" is a filler too, and shows no price by itself. */
export function looksLikePrice(column: DraftColumn): boolean {
  const isNamed = termsOf(column.header).some(
    (term) => (isPriceWord(term) && !hasRole(term, "filler")) || /^\p{Sc}$/u.test(term.text),
  );
  return shareOf(column, isNamed ? (text) => /\d/.test(text) : hasCurrency) >= 0.5;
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

/** Whether `regular` is the other's price before a discount: never lower, and only sometimes higher. */
function isBeforeDiscount(regular: NamedColumn, other: NamedColumn): boolean {
  const amountOf = (cell: unknown): number =>
    numberOf(textOf(cell)?.replace(/[^\d.,]/g, "")) ?? NaN;
  const signs = new Set(
    regular
      .cells()
      .map((cell, row) => Math.sign(amountOf(cell) - amountOf(other.cells()[row])) || 0),
  );
  return signs.has(0) && signs.has(1) && !signs.has(-1);
}

function settleRivalPrices(draft: Draft, columns: NamedColumn[]): void {
  const regular = columns.find((column) =>
    columns.every((other) => other === column || isBeforeDiscount(column, other)),
  );
  if (!regular || columns.length > 2) {
    giveUp(draft, columns, `The price may be in ${headersOf(columns)}.`);
    return;
  }
  for (const column of columns) {
    column.meaning.number = column === regular ? 1 : 2;
    column.reason =
      column === regular
        ? "It is the price before any discount."
        : "It counts where there is no discount.";
  }
}

/** Whole numbers under "Amount" may be a count of the stock. */
function settleDoubtfulPrice(draft: Draft, column: NamedColumn): void {
  if (!column.meaning.isVague || looksLikePrice(column) || shareOf(column, hasCents) > 0) {
    return;
  }
  const rivals = openColumns(draft).filter(
    (each) => looksLikePrice(each) || shareOf(each, hasCents) >= 0.5,
  );
  if (draft.kind === "product") {
    leaveUnread(column, "Its values may be counts, not prices.");
  } else if (rivals.length > 0) {
    giveUp(draft, [...rivals, column], `The price may be in ${headersOf([column, ...rivals])}.`);
  }
}

/** A choice wins over a plain header, and that over a vague one. */
function choosePriceColumn(draft: Draft): void {
  const all = namedColumns(draft, "price");
  const chosen = namedColumns(draft, "price", "unit_price").filter(({ isChosen }) => isChosen);
  const clear = all.filter(({ meaning }) => !meaning.isVague);
  const best = [chosen, clear, all].find(({ length }) => length > 0) ?? [];
  for (const column of all.filter((each) => !best.includes(each))) {
    leaveUnread(column, "Another column is the price.", looksLikePrice(column));
  }
  const filled = best.filter((column) => !column.isChosen && column.texts().length > 0);
  const differ = new Set(filled.map((column) => column.texts().join("\n"))).size > 1;
  if (differ && !draft.keysVary) {
    settleRivalPrices(draft, filled);
  } else if (filled[0]) {
    settleDoubtfulPrice(draft, filled[0]);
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
  const priceLike: DraftColumn[] = namedColumns(draft, "price", "unit_price").filter(
    looksLikePrice,
  );
  choosePriceColumn(draft);
  const salePrices = namedColumns(draft, "sale_price");
  salePrices.forEach((column) => leaveUnread(column, "Only regular prices are kept.", true));
  if (namedColumns(draft, "price").some((column) => column.texts().length > 0)) {
    for (const column of namedColumns(draft, "unit_price")) {
      leaveUnread(column, "Another column is the price of the pack.", true);
    }
  }

  const prices = namedColumns(draft, "price", "unit_price");
  for (const { meaning } of prices.filter(({ isChosen }) => !isChosen)) {
    meaning.per ??= draft.titles.pricesPer;
  }
  if (prices.length > 0) {
    const isPerUnit = prices.some(({ meaning }) => meaning.name === "unit_price");
    findPriceUnit(draft, !isPerUnit && priceLike.some(({ meaning }) => !meaning));
    findPackSizeInName(draft);
  } else if (draft.kind === "price") {
    const suspects = [...new Set([...salePrices, ...openColumns(draft).filter(looksLikePrice)])];
    giveUp(
      draft,
      suspects,
      `The file has no column of regular prices, only ${headersOf(suspects)}.`,
    );
  }
}
