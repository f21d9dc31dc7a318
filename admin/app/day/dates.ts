import { DateTime } from "luxon";

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && text >= "1970" && DateTime.fromISO(text).isValid;
}

export function addDays(date: string, days: number): string {
  return DateTime.fromISO(date, { zone: "utc" }).plus({ days }).toFormat("yyyy-MM-dd");
}

export function weekdayOf(date: string): string {
  return DateTime.fromISO(date, { locale: "en-GB" }).toFormat("ccc d");
}

/** Formats the time of day, with its offset in the hour that repeats when clocks go back. */
export function formatTimeIn(zone: string, instant: string | number): string {
  const time = DateTime.fromJSDate(new Date(instant), { zone });
  return time.toFormat(time.getPossibleOffsets().length > 1 ? "HH:mm (ZZ)" : "HH:mm");
}

/** An instant as a `datetime-local` field holds it. */
export function toFieldTime(zone: string, instant: string | number): string {
  return DateTime.fromJSDate(new Date(instant), { zone }).toFormat("yyyy-MM-dd'T'HH:mm");
}

export function fromFieldTime(zone: string, text: string): string | null {
  return DateTime.fromISO(text, { zone }).toISO();
}

export function formatDateTimeIn(timeZone: string, instant: string): string {
  return new Date(instant).toLocaleString("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
    timeZone,
  });
}
