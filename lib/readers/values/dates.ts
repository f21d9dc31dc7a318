import { foldText } from "../../base/index.ts";
import { LANGUAGES, patternInAnyLanguage, splitWords } from "../../food/index.ts";
import { plainSigns } from "./numbers.ts";

export type DateOrder = "dmy" | "mdy";

export interface Moment {
  /** The day as written, such as `2026-03-14`, whatever the time zone. */
  day: string;
  /** A time with no zone counts as UTC. */
  time: Date;
}

/** A date as written. `01/02/2026` has two readings. */
export type DateReadings = Partial<Record<DateOrder, Moment>>;

const DAY_MS = 86_400_000;
const [FIRST_YEAR, LAST_YEAR] = [1970, 2199];
const LONGEST_DATE = 80;

const ROMAN_MONTHS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/** How each month starts in any language, or its Roman numeral. */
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
  String.raw`^\p{L}+\.?, | ?${AFTER_YEAR}$|(?<=\d)${AFTER_DAY}\b`,
  "gu",
);

export function momentAt(milliseconds: number): Moment | undefined {
  const time = new Date(Math.round(milliseconds));
  const year = time.getUTCFullYear();
  return year >= FIRST_YEAR && year <= LAST_YEAR
    ? { day: time.toISOString().slice(0, 10), time }
    : undefined;
}

/** Spreadsheets count days from the end of 1899. */
export function fromSerial(days: number): Date {
  return new Date(Date.UTC(1899, 11, 30) + Math.round((days * DAY_MS) / 1000) * 1000);
}

/** Days of a spreadsheet, or Unix seconds or milliseconds. In our times they do not overlap. */
function fromCount(count: number): Moment | undefined {
  if (count >= 30_000 && count < 80_000) {
    return momentAt(fromSerial(count).getTime());
  }
  return count >= 5e8 ? momentAt(count < 1e11 ? count * 1000 : count) : undefined;
}

/** Milliseconds from midnight UTC, or NaN. */
function offsetOf(time: RegExpExecArray | null): number {
  const [, h = "0", m = "0", s = "0", fraction = "0", half, sign, zoneH = "0", zoneM = "0"] =
    time ?? [];
  if (Number(h) > (half ? 12 : 23) || Number(m) > 59 || Number(s) > 59) {
    return NaN;
  }
  const hours = half ? (Number(h) % 12) + (half === "pm" ? 12 : 0) : Number(h);
  const zone = (Number(zoneH) * 60 + Number(zoneM)) * (sign === "-" ? -1 : 1);
  return ((hours * 60 + Number(m) - zone) * 60 + Number(`${s}.${fraction}`)) * 1000;
}

function momentOf(year: string, month: string, day: string, offset: number): Moment | undefined {
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  const monthIndex = /^\d/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((start) => start.test(month));
  const midnight = new Date(Date.UTC(fullYear, monthIndex, Number(day)));
  const exists = midnight.getUTCMonth() === monthIndex && midnight.getUTCFullYear() === fullYear;
  const moment = exists ? momentAt(midnight.getTime() + offset) : undefined;
  return moment && { day: midnight.toISOString().slice(0, 10), time: moment.time };
}

function either(moment: Moment | undefined): DateReadings {
  return { dmy: moment, mdy: moment };
}

function readText(written: string): DateReadings {
  const text = foldText(plainSigns(written)).trim();
  const time = TIME.exec(text);
  const offset = offsetOf(time);
  const date = text.slice(0, time?.index).replace(WEEKDAY_OR_SUFFIX, "");

  const yearFirst =
    /^(\d{4})[-/. ](\d\d?|[a-z]{3,})[-/. ](\d\d?)$/.exec(date) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(date);
  if (yearFirst) {
    const [, year = "", month = "", day = ""] = yearFirst;
    return either(momentOf(year, month, day, offset));
  }
  if (/^\d+(?:[.,]\d+)?$/.test(text)) {
    return either(fromCount(Number(text.replace(",", "."))));
  }

  const [, first = "", mark, second = "", year = ""] =
    /^(\d\d?|[a-z]+)([-/. ]) ?(\d\d?|[a-z]+)[-/., ]{1,2}(\d{4}|\d\d)$/.exec(date) ?? [];
  const dmy = momentOf(year, second, first, offset);
  const mdy = momentOf(year, first, second, offset);
  if (/[a-z]/.test(first + second)) {
    return either(dmy ?? mdy);
  }
  // In 26-03-14 the year may as well come first.
  if (mark === "-" && year.length === 2) {
    return {};
  }
  // Those who put the month first do not write dates with dots.
  return mark === "." ? either(dmy) : { dmy, mdy };
}

export function dateReadingsOf(value: unknown): DateReadings {
  if (value instanceof Date) {
    return either(momentAt(value.getTime()));
  }
  const isText = ["string", "number", "bigint"].includes(typeof value);
  return isText && String(value).length <= LONGEST_DATE ? readText(String(value)) : {};
}

export function orderShownBy({ dmy, mdy }: DateReadings): DateOrder | undefined {
  if (!dmy) {
    return mdy && "mdy";
  }
  return mdy ? undefined : "dmy";
}
