import countryToCurrency from "country-to-currency";
import { findCountry, normaliseNumberText, UserFacingError } from "../../../../base/index.ts";
import { type Facts, type Measure, readMeasure } from "../../../../food/index.ts";
import type { PriceRow, StatedPrice } from "../../../rows.ts";
import { currenciesOf, priceOf } from "../../../values/money.ts";
import { undefinedIfEmpty } from "../../../values/text.ts";
import { hasRole, isNumber, oneUnitOf, termsOf } from "../headers/terms.ts";
import type { Column, NamedMeaning } from "../layout.ts";
import type { Cells } from "./cells.ts";

type PriceColumn = Column<NamedMeaning>;

const CURRENCY_BY_COUNTRY: Partial<Record<string, string>> = countryToCurrency;

/** A price such as `4,99 zł`, `$4.99` or `4,-`, with a currency symbol before or after. */
const PRICE =
  /^([^\d\s.,+-]{0,4}(?:\.(?= ))?) ?([+-]?[\d.,'’ ]{0,30}\d(?:[eE][+-]?\d\d?)?)(?:[.,][-–]{1,2})? ?(\D{0,5})$/;

/** The "/kg" or " per 100 g" that may follow a price. */
const PER_SUFFIX = /(?<=\d.{0,7}?)(?:\/| (?=\p{L}+ \S))[^/]{1,30}$/u;

/**
 * Finds the currency. The currency column, the price's symbol and its header must agree. An
 * ambiguous symbol such as `$` is resolved by `--currency` or the country.
 */
function currencyOf(
  cells: Cells,
  price: Column,
  symbols: string[],
  country: string | null,
): string | null {
  const fromColumn = cells.parse(
    "currency",
    (text) => undefinedIfEmpty(currenciesOf(text)),
    "a currency such as PLN",
  );
  const fromSymbols = symbols
    .filter(Boolean)
    .map(
      (symbol) => undefinedIfEmpty(currenciesOf(symbol)) ?? cells.refuse(price, "is not a price"),
    );
  const codeLists = fromColumn ? [fromColumn, ...fromSymbols] : fromSymbols;
  const agreed = codeLists[0]?.filter((code) => codeLists.every((codes) => codes.includes(code)));
  if (!agreed) {
    return null;
  }
  const likely = [
    cells.notation.options.currency?.toUpperCase(),
    CURRENCY_BY_COUNTRY[country ?? ""],
  ];
  const local = likely.find((code) => code && agreed.includes(code));
  const cause =
    agreed.length === 0
      ? "is not in the currency that the row or the header names"
      : "may be in several currencies. Give a code such as USD with --currency";
  return (agreed.length === 1 ? agreed[0] : local) ?? cells.refuse(price, cause);
}

/** Reads "per kg", "€/100 g" or "each". A size with no "per", such as "250 g", is the pack's own. */
function priceUnitOf(text: string): Measure | "pack" | undefined {
  const terms = termsOf(text);
  const saysPer = text.includes("/") || hasRole(terms[0], "per");
  const size = terms.map((term) => term.size ?? oneUnitOf(term.text)).find(Boolean);
  const measure = readMeasure(size);
  if (measure) {
    const isUsual = [100, 1000].includes(measure.amount) || !terms.some((term) => term.size);
    // Nothing is sold by the gram, so a lone "g" is the unit of something else.
    const per = measure.amount === 1 ? undefined : measure;
    return saysPer || (isUsual && terms.length === 1) ? per : "pack";
  }
  const isOfSeveral = terms.some(
    (term) => hasRole(term, "outerPack") || (isNumber(term) && term.text !== "1"),
  );
  return isOfSeveral || (saysPer && !terms.some((term) => hasRole(term, "pack", "piece")))
    ? undefined
    : "pack";
}

/** What the amount buys, if not one pack: by its own cell, the row's unit, or its header. */
function perOf(cells: Cells, column: PriceColumn, suffix: string | undefined): Measure | undefined {
  const expected = "a pack, or a size such as kg or 100 g";
  const inRow =
    suffix === undefined
      ? cells.parse("price_unit", priceUnitOf, expected)
      : (priceUnitOf(suffix) ?? cells.refuse(column, `is not the price of ${expected}`));
  const per =
    inRow === "pack" && column.name === "price" ? inRow : (readMeasure(column.per) ?? inRow);
  if (!per && column.name === "unit_price") {
    cells.refuse(
      column,
      `is per an unknown amount. Give --map "${column.index + 1}=unit_price:kg"`,
    );
  }
  const settled = typeof inRow === "object" ? inRow : per;
  return settled === "pack" ? undefined : settled;
}

/** Reads the row's regular price, if it has one. */
function statedPriceOf(
  cells: Cells,
  store: string | null,
  countryOf: () => string | null,
): StatedPrice | undefined {
  const column = [...cells.columns("price"), ...cells.columns("unit_price")]
    .sort((a, b) => (a.number ?? 0) - (b.number ?? 0))
    .find((each) => cells.textIn(each) !== undefined);
  if (!column) {
    return undefined;
  }
  const text = normaliseNumberText(cells.textIn(column) ?? "").slice(0, 100);
  const suffix = PRICE.test(text) && !text.includes("/") ? undefined : PER_SUFFIX.exec(text)?.[0];
  const written = text.slice(0, text.length - (suffix?.length ?? 0)).trim();
  const [, before = "", number = "", after = ""] = PRICE.exec(written) ?? [];
  const amount =
    priceOf(cells.numberIn(column, number, false)) ??
    cells.refuse(column, "is not a price above 0");
  const country = countryOf();
  const currency = currencyOf(cells, column, [before, after, column.unit], country);
  const per = perOf(cells, column, suffix);
  return {
    store,
    country,
    amount,
    currency,
    date: cells.observedAt()?.day ?? null,
    ...(per && { per }),
  };
}

/** A price that cannot be read does not cost its product. */
export function priceBesideProduct(facts: Facts, cells: Cells): StatedPrice | undefined {
  const onlyOf = (items: string[] = []): string | null => (items.length === 1 && items[0]) || null;
  return cells.optionally(
    () => statedPriceOf(cells, onlyOf(facts.stores), () => onlyOf(facts.countries)),
    "The price is left out.",
  );
}

export function readPlainPrice(cells: Cells): PriceRow {
  const barcode = cells.barcode();
  const store = cells.text("stores") ?? null;
  const price = statedPriceOf(
    cells,
    store,
    () => cells.parse("country", findCountry, "a country such as PL") ?? null,
  );
  if (!price) {
    throw new UserFacingError("The row has no price.");
  }
  if (store === null && cells.notation.options.store === undefined) {
    throw new UserFacingError("The row has no store.");
  }
  return { kind: "price", barcode, ...price };
}
