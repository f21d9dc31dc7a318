import { DAY_MS, foldText, normaliseNumberText } from "../../base/index.ts";
import { LANGUAGES, patternInAnyLanguage, splitWords } from "../../food/index.ts";

export type DateOrder = "dmy" | "mdy";

export interface ParsedDate {
  /** The day as written, such as `2026-03-14`, whatever the time zone. */
  day: string;
  /** A time with no zone counts as UTC. */
  time: Date;
}

/** The date that a text means in each order of day and month. They differ for `01/02/2026`. */
export type DateCandidates = Partial<Record<DateOrder, ParsedDate>>;

const MIN_YEAR = 1970;
const MAX_YEAR = 2199;
const MAX_DATE_LENGTH = 80;

const ROMAN_MONTHS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/**
 * A pattern for each month, matching the start of its name in any language or its Roman numeral.
 */
const MONTHS = ROMAN_MONTHS.map((numeral, month) => {
  const starts = LANGUAGES.flatMap(
    ({ cellValues }) => splitWords(cellValues?.months)[month]?.split("/") ?? [],
  );
  return new RegExp(`^(?:${starts.join("|")}|${numeral}$)`);
});

const AFTER_DAY = patternInAnyLanguage(({ cellValues }) => cellValues?.afterDay);
const AFTER_YEAR = patternInAnyLanguage(({ cellValues }) => cellValues?.afterYear);
const AFTER_TIME = patternInAnyLanguage(({ cellValues }) => cellValues?.afterTime);

const TIME = new RegExp(
  String.raw`(?:t|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)?(?: ${AFTER_TIME})?` +
    String.raw` ?(?:z|utc|gmt)? ?(?:([+-])([01]\d):?([0-5]\d)?)?$`,
);

const WEEKDAY_OR_SUFFIX = new RegExp(
  String.raw`^\p{L}+\.?, | ?${AFTER_YEAR}$|(?<=\d)${AFTER_DAY}\b| de(?= )`,
  "gu",
);

function fromEpochMs(milliseconds: number): ParsedDate | undefined {
  const time = new Date(Math.round(milliseconds));
  const year = time.getUTCFullYear();
  return year >= MIN_YEAR && year <= MAX_YEAR
    ? { day: time.toISOString().slice(0, 10), time }
    : undefined;
}

/** Spreadsheets count days from the end of 1899. */
export function fromSpreadsheetSerial(days: number): Date {
  return new Date(Date.UTC(1899, 11, 30) + Math.round((days * DAY_MS) / 1000) * 1000);
}

/**
 * Reads a number as spreadsheet days, Unix seconds or Unix milliseconds. Their ranges do not
 * overlap for recent dates.
 */
function fromNumber(count: number): ParsedDate | undefined {
  if (count >= 30_000 && count < 80_000) {
    return fromEpochMs(fromSpreadsheetSerial(count).getTime());
  }
  return count >= 5e8 ? fromEpochMs(count < 1e11 ? count * 1000 : count) : undefined;
}

/** Returns the milliseconds since midnight UTC, or NaN for an invalid time. */
function timeOfDayMs(time: RegExpExecArray | null): number {
  const [, h = "0", m = "0", s = "0", fraction = "0", amPm, sign, zoneH = "0", zoneM = "0"] =
    time ?? [];
  if (Number(h) > (amPm ? 12 : 23) || Number(m) > 59 || Number(s) > 59) {
    return NaN;
  }
  const hours = amPm ? (Number(h) % 12) + (amPm === "pm" ? 12 : 0) : Number(h);
  const zone = (Number(zoneH) * 60 + Number(zoneM)) * (sign === "-" ? -1 : 1);
  return ((hours * 60 + Number(m) - zone) * 60 + Number(`${s}.${fraction}`)) * 1000;
}

function fromParts(
  year: string,
  month: string,
  day: string,
  timeMs: number,
): ParsedDate | undefined {
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  const monthIndex = /^\d/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((start) => start.test(month));
  const midnight = new Date(Date.UTC(fullYear, monthIndex, Number(day)));
  const exists = midnight.getUTCMonth() === monthIndex && midnight.getUTCFullYear() === fullYear;
  const parsed = exists ? fromEpochMs(midnight.getTime() + timeMs) : undefined;
  return parsed && { day: midnight.toISOString().slice(0, 10), time: parsed.time };
}

function inBothOrders(parsed: ParsedDate | undefined): DateCandidates {
  return { dmy: parsed, mdy: parsed };
}

function parseDateText(written: string): DateCandidates {
  const text = foldText(normaliseNumberText(written)).trim();
  const time = TIME.exec(text);
  const timeMs = timeOfDayMs(time);
  const date = text.slice(0, time?.index).replace(WEEKDAY_OR_SUFFIX, "");

  const yearFirst =
    /^(\d{4})[-/. ](\d\d?|[a-z]{3,})[-/. ](\d\d?)$/.exec(date) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(date);
  if (yearFirst) {
    const [, year = "", month = "", day = ""] = yearFirst;
    return inBothOrders(fromParts(year, month, day, timeMs));
  }
  if (/^\d+(?:[.,]\d+)?$/.test(text)) {
    return inBothOrders(fromNumber(Number(text.replace(",", "."))));
  }

  const [, first = "", separator, second = "", year = ""] =
    /^(\d\d?|[a-z]+)([-/. ]) ?(\d\d?|[a-z]+)[-/., ]{1,2}(\d{4}|\d\d)$/.exec(date) ?? [];
  const dmy = fromParts(year, second, first, timeMs);
  const mdy = fromParts(year, first, second, timeMs);
  if (/[a-z]/.test(first + second)) {
    return inBothOrders(dmy ?? mdy);
  }
  // A date such as 26-03-14 is rejected, because the year could be first or last.
  if (separator === "-" && year.length === 2) {
    return {};
  }
  // A date with dots is day first, because month-first locales do not use dots.
  return separator === "." ? inBothOrders(dmy) : { dmy, mdy };
}

export function dateCandidatesOf(value: unknown): DateCandidates {
  if (value instanceof Date) {
    return inBothOrders(fromEpochMs(value.getTime()));
  }
  const isText = ["string", "number", "bigint"].includes(typeof value);
  return isText && String(value).length <= MAX_DATE_LENGTH ? parseDateText(String(value)) : {};
}

export function impliedDateOrder({ dmy, mdy }: DateCandidates): DateOrder | undefined {
  if (!dmy) {
    return mdy && "mdy";
  }
  return mdy ? undefined : "dmy";
}
