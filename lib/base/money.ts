import { InputError } from "./errors.ts";
import { quote } from "./text.ts";

/** Money is a whole number of its currency's minor unit, such as cents, and never a float. */
export interface Money {
  minorUnits: number;
  /** ISO 4217. */
  currency: string;
}

/** The limit keeps an amount within an integer column. */
const MAX_MINOR_UNITS = 2_000_000_000;

const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));

const decimalsByCurrency = new Map<string, number>();

export function parseCurrency(text: string, field: string[]): string {
  const code = text.trim().toUpperCase();
  if (!CURRENCIES.has(code)) {
    const message = `${quote(text)} is not an ISO 4217 currency code, such as EUR.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return code;
}

function decimalsOf(currency: string): number {
  let decimals = decimalsByCurrency.get(currency);
  if (decimals === undefined) {
    const format = new Intl.NumberFormat("en", { style: "currency", currency });
    decimals = format.resolvedOptions().maximumFractionDigits ?? 2;
    decimalsByCurrency.set(currency, decimals);
  }
  return decimals;
}

/** Reads a positive decimal such as `4.99`. One that would need rounding is refused. */
export function parseMoney(text: string, currency: string, field: string[]): Money {
  const refuse = (problem: string): never => {
    throw new InputError("INVALID_INPUT", `${field.at(-1)} ${quote(text)} ${problem}.`, field);
  };
  const decimals = decimalsOf(currency);
  const [, whole, fraction = ""] = /^(\d{1,15})(?:\.(\d{1,15}?)0*)?$/.exec(text.trim()) ?? [];
  if (whole === undefined) {
    refuse("is not a positive decimal with a point, such as 4.99");
  }
  if (fraction.replace(/0+$/, "").length > decimals) {
    refuse(`has more than the ${decimals} decimals of ${currency}`);
  }
  const minorUnits = Number(`${whole}${fraction.padEnd(decimals, "0").slice(0, decimals)}`);
  if (minorUnits <= 0 || minorUnits > MAX_MINOR_UNITS) {
    refuse(`must be above 0 and at most ${formatMoney({ minorUnits: MAX_MINOR_UNITS, currency })}`);
  }
  return { minorUnits, currency };
}

/** A computed amount as `parseMoney` takes it. A half is rounded up, even one that a float misses. */
export function roundToCurrency(amount: number, currency: string): string {
  const minorUnits = Math.round(Number((amount * 10 ** decimalsOf(currency)).toPrecision(12)));
  return formatMoney({ minorUnits, currency });
}

/** The amount alone, such as `4.99`. */
export function formatMoney({ minorUnits, currency }: Money): string {
  const decimals = decimalsOf(currency);
  const digits = String(minorUnits).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
