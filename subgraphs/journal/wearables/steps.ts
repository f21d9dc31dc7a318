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
  // The sum is capped at the maximum of GraphQL's Int.
  return known.length > 0 ? Math.min(sum(known), 2 ** 31 - 1) : null;
}

/** A device's daily total and its readings describe the same steps, so the larger one is used. */
export function stepsOfDay(quarters: QuarterSteps[], totals: DailySteps[]): number | null {
  const byDevice = new Map<string, number>();
  for (const { device, steps } of quarters) {
    byDevice.set(device, (byDevice.get(device) ?? 0) + steps);
  }
  for (const { device, steps } of totals) {
    byDevice.set(device, Math.max(byDevice.get(device) ?? 0, steps));
  }
  return sumOfSteps([...byDevice.values()].map((steps) => ({ steps })));
}

export function stepsByHour(
  { startsAt, endsAt }: CalendarDay,
  quarters: QuarterSteps[],
): { at: Date; steps: number | null }[] {
  const hoursTo = (time: Date): number => (time.getTime() - startsAt.getTime()) / HOUR_MS;
  const byHour = Map.groupBy(quarters, ({ at }) => Math.floor(hoursTo(at)));
  return Array.from({ length: Math.ceil(hoursTo(endsAt)) }, (_, hour) => ({
    at: new Date(startsAt.getTime() + hour * HOUR_MS),
    steps: sumOfSteps(byHour.get(hour) ?? []),
  }));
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
