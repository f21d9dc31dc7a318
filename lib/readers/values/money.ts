import { withoutFloatError } from "../../base/index.ts";

const CODES = new Set(Intl.supportedValuesOf("currency"));

const DOLLARS = ["USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "MXN", "ARS", "CLP", "COP"];

const CODES_BY_SYMBOL = new Map([
  ["€", ["EUR"]],
  ["euro", ["EUR"]],
  ["zł", ["PLN"]],
  ["zl", ["PLN"]],
  ["£", ["GBP"]],
  ["kč", ["CZK"]],
  ["ft", ["HUF"]],
  ["lei", ["RON"]],
  ["fr", ["CHF"]],
  ["₹", ["INR"]],
  ["₴", ["UAH"]],
  ["₽", ["RUB"]],
  ["₺", ["TRY"]],
  ["r$", ["BRL"]],
  ["us$", ["USD"]],
  ["$", DOLLARS],
  ["kr", ["SEK", "NOK", "DKK", "ISK"]],
  ["¥", ["JPY", "CNY"]],
]);

/** The ISO 4217 codes that a code or a sign may stand for. */
export function currenciesOf(text: string): string[] {
  const name = text.trim().replace(/\.$/, "");
  const code = name.toUpperCase();
  return CODES.has(code) ? [code] : (CODES_BY_SYMBOL.get(name.toLowerCase()) ?? []);
}

/** A price as a positive decimal with a point and no exponent. */
export function priceOf(value: number | undefined): string | undefined {
  return value !== undefined && value >= 0.0001 && value < 1e12
    ? String(withoutFloatError(value))
    : undefined;
}
