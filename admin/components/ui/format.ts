const LOCALE = "en-GB";

export const UNKNOWN = "Unknown";

/** Turns `TREE_NUTS`, `saturatedFat` or `seafood-fish` into ordinary words. */
export function humanise(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  return capitalise(words);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const NUMBERS = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 3 });

export function formatNumber(value: number | null | undefined, unit?: string | null): string {
  if (value == null) {
    return UNKNOWN;
  }
  return unit ? `${NUMBERS.format(value)}\u00a0${unit}` : NUMBERS.format(value);
}

/** Formats a share from 0 to 1. */
export function formatPercent(share: number | null | undefined): string {
  return share == null ? UNKNOWN : `${Math.round(share * 100)}%`;
}

export function formatMoney({ amount, currency }: { amount: string; currency: string }): string {
  return new Intl.NumberFormat(LOCALE, { style: "currency", currency }).format(Number(amount));
}

export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${Math.abs(count) === 1 ? noun : plural}`;
}

const REGIONS = new Intl.DisplayNames(LOCALE, { type: "region" });

export function countryName(code: string): string {
  return /^[a-z]{2}$/i.test(code) ? (REGIONS.of(code.toUpperCase()) ?? code) : code;
}

const LANGUAGES = new Intl.DisplayNames(LOCALE, { type: "language" });

export function languageName(code: string): string {
  return LANGUAGES.of(code) ?? code;
}

export function formatDate(time: string): string {
  // A date with no time of day is the same day everywhere.
  const timeZone = time.includes("T") ? undefined : "UTC";
  return new Date(time).toLocaleDateString(LOCALE, { dateStyle: "medium", timeZone });
}

const DATE_TIMES = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeStyle: "short" });
const CLOCK = new Intl.DateTimeFormat(LOCALE, { timeStyle: "medium" });

export function formatDateTime(time: string): string {
  return DATE_TIMES.format(new Date(time));
}

export function formatClock(time: string): string {
  return CLOCK.format(new Date(time));
}

const RELATIVE = new Intl.RelativeTimeFormat(LOCALE);
const MINUTES_IN = [
  ["year", 525_960],
  ["month", 43_830],
  ["day", 1440],
  ["hour", 60],
  ["minute", 1],
] as const;

export function formatAge(time: string, now: number): string {
  const minutes = (Date.parse(time) - now) / 60_000;
  const [unit, length] = MINUTES_IN.find(([, each]) => Math.abs(minutes) >= each) ?? [];
  return unit && length ? RELATIVE.format(Math.trunc(minutes / length), unit) : "just now";
}

/** Joins the parts that are not empty. */
export function joinParts(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

/** The entries of a typed list, without the empty ones. */
export function splitAtCommas(text: string): string[] {
  return text.split(",").flatMap((entry) => entry.trim() || []);
}
