import countryToCurrency from "country-to-currency";
import { findCountry, normaliseNumberText, UserFacingError } from "../../../base/index.ts";
import type { PriceRow } from "../../rows.ts";
import { currenciesOf, priceOf } from "../../values/money.ts";
import { undefinedIfEmpty } from "../../values/text.ts";
import type { Cells } from "./cells.ts";
import type { Column } from "./layout.ts";

const CURRENCY_BY_COUNTRY: Partial<Record<string, string>> = countryToCurrency;

/** A price such as `4,99 zł`, `$4.99` or `4,-`, with a currency symbol before or after. */
const PRICE =
  /^([^\d\s.,+-]{0,4}(?:\.(?= ))?) ?([+-]?[\d.,'’ ]{0,30}\d(?:[eE][+-]?\d\d?)?)(?:[.,][-–]{1,2})? ?(\D{0,5})$/;

/**
 * Finds the currency. The currency column, the price's symbol and its header must agree. An
 * ambiguous symbol such as `$` is resolved by the country.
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
  const local = agreed.find((code) => code === CURRENCY_BY_COUNTRY[country ?? ""]);
  const cause =
    agreed.length === 0
      ? "is not in the currency that the row or the header names"
      : "may be in several currencies. Give a code such as USD in a currency column";
  return (agreed.length === 1 ? agreed[0] : local) ?? cells.refuse(price, cause);
}

export function readPlainPrice(cells: Cells): PriceRow {
  const barcode = cells.barcode();
  const column = cells.layout.named.get("price");
  const text = cells.text("price");
  if (!column || text === undefined) {
    throw new UserFacingError("The row has no price.");
  }
  const store = cells.text("stores");
  if (store === undefined) {
    throw new UserFacingError("The row has no store.");
  }

  const [, before = "", number = "", after = ""] = PRICE.exec(normaliseNumberText(text)) ?? [];
  const amount =
    priceOf(cells.numberIn(column, number, false)) ??
    cells.refuse(column, "is not a price above 0");
  const country = cells.parse("country", findCountry, "a country such as PL") ?? null;
  const currency = currencyOf(cells, column, [before, after, column.unit], country);
  return {
    kind: "price",
    barcode,
    store,
    country,
    amount,
    currency,
    date: cells.observedAt()?.day ?? null,
  };
}
