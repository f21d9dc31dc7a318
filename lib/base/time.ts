export const HOUR_MS = 3600 * 1000;
export const DAY_MS = 24 * HOUR_MS;

/** The calendar day in UTC, such as `2026-03-14`. */
export function dayOf(time: Date | number): string {
  return new Date(time).toISOString().slice(0, 10);
}
