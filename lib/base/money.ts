import { InputError } from "./errors.ts";
import { quote } from "./text.ts";

/** Money is a whole number of its currency's minor unit, such as cents, and never a float. */
export interface Money {
  minorUnits: number;
  /** ISO 4217. */
  currency: string;
}

/** What an integer column holds. */
const MAX_MINOR_UNITS = 2_000_000_000;

const DECIMALS = new Map(
  Intl.supportedValuesOf("currency").map((currency) => [currency, undefined as number | undefined]),
);

export function parseCurrency(text: string, field: string[]): string {
  const code = text.trim().toUpperCase();
  if (!DECIMALS.has(code)) {
    const message = `${quote(text)} is not an ISO 4217 currency code, such as EUR.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return code;
}

function decimalsOf(currency: string): number {
  const decimals =
    DECIMALS.get(currency) ??
    new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions()
      .maximumFractionDigits ??
    2;
  DECIMALS.set(currency, decimals);
  return decimals;
}

/** Reads a positive decimal such as `4.99`. One that would need rounding is refused. */
export function parseMoney(text: string, currency: string, field: string[]): Money {
  const refuse = (fault: string): never => {
    throw new InputError("INVALID_INPUT", `${field.at(-1)} ${quote(text)} ${fault}.`, field);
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

/** The amount alone, such as `4.99`. */
export function formatMoney({ minorUnits, currency }: Money): string {
  const decimals = decimalsOf(currency);
  const digits = String(minorUnits).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
