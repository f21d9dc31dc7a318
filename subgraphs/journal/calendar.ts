import { DateTime } from "luxon";
import { DAY_MS, dayOf, InputError } from "../../lib/base/index.ts";

export const MINUTE_MS = 60_000;

/** No wearable is older than this, and a clock that was never set starts in 1970 or 2000. */
const EARLIEST_TIME_MS = Date.UTC(2005, 0, 1);

/** How far a device's clock may run ahead of the server's. */
const MAX_CLOCK_SKEW_MS = 10 * MINUTE_MS;

/** From `startsAt` up to, but not including, `endsAt`. */
export interface TimeSpan {
  startsAt: Date;
  endsAt: Date;
}

export interface CalendarDay extends TimeSpan {
  date: string;
  timeZone: string;
}

export function addDays(date: string, days: number): string {
  return dayOf(Date.parse(date) + days * DAY_MS);
}

export function mondayOf(date: string): string {
  return addDays(date, -((new Date(date).getUTCDay() + 6) % 7));
}

export function dateIn(zone: string, time: Date): string {
  return DateTime.fromJSDate(time, { zone }).toFormat("yyyy-MM-dd");
}

/** When clocks go back across midnight, midnight occurs twice. The day starts at the first one. */
function startOf(date: string, zone: string): Date {
  const midnights = DateTime.fromISO(date, { zone }).getPossibleOffsets();
  return new Date(Math.min(...midnights.map((midnight) => midnight.toMillis())));
}

export function calendarDay(date: string, timeZone: string): CalendarDay {
  const [startsAt, endsAt] = [startOf(date, timeZone), startOf(addDays(date, 1), timeZone)];
  return { date, timeZone, startsAt, endsAt };
}

export function isWithin({ startsAt, endsAt }: TimeSpan, time: Date): boolean {
  return time >= startsAt && time < endsAt;
}

export function requireDate(date: string): string {
  if (date < "1970" || date >= "3000") {
    throw new InputError("INVALID_INPUT", "date must be in a year from 1970 to 2999.", ["date"]);
  }
  return date;
}

/** Says why the time is impossible, or returns undefined if it is possible. */
export function timeProblem(time: Date, maxAheadMs = MAX_CLOCK_SKEW_MS): string | undefined {
  if (!(time.getTime() >= EARLIEST_TIME_MS)) {
    return "The time is before 2005. Check the device's clock.";
  }
  return time.getTime() > Date.now() + maxAheadMs
    ? "The time is too far in the future."
    : undefined;
}

export function requireTime(time: Date, field: string[], maxAheadMs?: number): Date {
  const problem = timeProblem(time, maxAheadMs);
  if (problem) {
    throw new InputError("INVALID_INPUT", problem, field);
  }
  return time;
}

/** A filter for the UTC day that contains a time. Daily limits on entries use UTC days. */
export function sameUtcDay(time: Date): { gte: Date; lt: Date } {
  const date = dayOf(time);
  return { gte: new Date(date), lt: new Date(addDays(date, 1)) };
}
