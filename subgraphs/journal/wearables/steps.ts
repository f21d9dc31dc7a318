import { dayOf, HOUR_MS, sum } from "../../../lib/base/index.ts";
import {
  type Database,
  Prisma,
  type Queryable,
  readPrepared,
} from "../../../lib/platform/index.ts";
import type { CalendarDay, TimeSpan } from "../calendar.ts";
import { writeJournal } from "../write-lock.ts";

/** One device's steps in the quarter of an hour from `at`. */
export interface QuarterSteps {
  at: Date;
  device: string;
  steps: number;
}

/** A device's own count for a calendar day. */
export interface DailySteps {
  date: string;
  device: string;
  steps: number;
}

/** Sums are capped at the maximum of GraphQL's Int. */
const MAX_INT = 2 ** 31 - 1;

export function stepsByQuarter(
  db: Queryable,
  userId: string,
  span: TimeSpan,
): Promise<QuarterSteps[]> {
  const statement = Prisma.sql`
    SELECT starts_at AS at, device, total AS steps FROM journal.roll_up
    WHERE user_id = ${userId}::uuid AND type = 'STEPS'
      AND starts_at >= ${span.startsAt} AND starts_at < ${span.endsAt}`;
  return readPrepared(db, statement);
}

export async function dailyStepsOn(
  db: Queryable,
  userId: string,
  dates: readonly string[],
): Promise<DailySteps[]> {
  const rows = await db.dailySteps.findMany({
    where: { userId, date: { in: dates.map((date) => new Date(date)) } },
  });
  return rows.map(({ date, device, steps }) => ({ date: dayOf(date), device, steps }));
}

/**
 * Returns null when there are no counts: a watch that was left at home did not count zero steps.
 */
export function sumOfSteps(counts: readonly { steps: number | null }[]): number | null {
  const known = counts.flatMap(({ steps }) => steps ?? []);
  return known.length > 0 ? Math.min(sum(known), MAX_INT) : null;
}

/** The most that one device counted in these quarters. */
function largestCount(quarters: QuarterSteps[]): number {
  const byDevice = [...Map.groupBy(quarters, ({ device }) => device).values()];
  return Math.max(0, ...byDevice.map((ofDevice) => sum(ofDevice.map(({ steps }) => steps))));
}

/**
 * The devices that count by the hour, as Fitbit's hourly file does. Their steps stand at the start
 * of each hour, though they were taken at any time in it.
 */
function hourlyDevicesOf({ startsAt }: CalendarDay, quarters: QuarterSteps[]): Set<string> {
  const isOnTheHour = ({ at }: QuarterSteps): boolean =>
    (at.getTime() - startsAt.getTime()) % HOUR_MS === 0;
  const byDevice = [...Map.groupBy(quarters, ({ device }) => device)];
  return new Set(
    byDevice
      .filter(([, ofDevice]) => ofDevice.length > 1 && ofDevice.every(isOnTheHour))
      .map(([device]) => device),
  );
}

/** Devices that counted at the same time counted the same walk, so the larger count is used. */
function stepsOfHour(quarters: QuarterSteps[], hourlyDevices: Set<string>): number | null {
  const finer = quarters.filter(({ device }) => !hourlyDevices.has(device));
  const byQuarter = [...Map.groupBy(finer, ({ at }) => at.getTime()).values()];
  const steps = Math.max(sum(byQuarter.map(largestCount)), largestCount(quarters));
  return quarters.length > 0 ? Math.min(steps, MAX_INT) : null;
}

export function stepsByHour(
  day: CalendarDay,
  quarters: QuarterSteps[],
): { at: Date; steps: number | null }[] {
  const { startsAt, endsAt } = day;
  const hoursTo = (time: Date): number => (time.getTime() - startsAt.getTime()) / HOUR_MS;
  const byHour = Map.groupBy(quarters, ({ at }) => Math.floor(hoursTo(at)));
  const hourlyDevices = hourlyDevicesOf(day, quarters);
  return Array.from({ length: Math.ceil(hoursTo(endsAt)) }, (_, hour) => ({
    at: new Date(startsAt.getTime() + hour * HOUR_MS),
    steps: stepsOfHour(byHour.get(hour) ?? [], hourlyDevices),
  }));
}

/** A daily total overlaps every reading and every other total of its day, so the largest is used. */
export function stepsOfDay(
  day: CalendarDay,
  quarters: QuarterSteps[],
  totals: DailySteps[],
): number | null {
  const ofReadings = sumOfSteps(stepsByHour(day, quarters));
  const known = [ofReadings, ...totals.map(({ steps }) => steps)].filter((steps) => steps !== null);
  return known.length > 0 ? Math.max(...known) : null;
}

/**
 * A day's count only grows, so the larger of two is the later one, in whatever order files come.
 */
export function storeDailySteps(
  db: Database,
  userId: string,
  days: readonly DailySteps[],
): Promise<{ created: number; updated: number }> {
  return writeJournal(db, userId, async (tx) => {
    const outcome = { created: 0, updated: 0 };
    for (const { date, device, steps } of days) {
      const key = { userId, device, date: new Date(date) };
      const created = await tx.dailySteps.createMany({
        data: { ...key, steps },
        skipDuplicates: true,
      });
      const updated = await tx.dailySteps.updateMany({
        where: { ...key, steps: { lt: steps } },
        data: { steps },
      });
      outcome.created += created.count;
      outcome.updated += updated.count;
    }
    return outcome;
  });
}
