import { z } from "zod";
import { HOUR_MS, InputError } from "../../../lib/base/index.ts";
import { Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import type { TimeSpan } from "../calendar.ts";

export interface HeartRate {
  at: Date;
  average: number;
  lowest: number;
  highest: number;
}

const INSTANT = z.iso.datetime({ offset: true }).transform((text) => new Date(text));
const INTERVAL = z
  .tuple([INSTANT, INSTANT])
  .refine(([from, to]) => from.getTime() > 0 && from < to && +to - +from <= HOUR_MS);

/** The interval of whole seconds that covers these times, in the format of `Query.heartRates`. */
export function intervalAround(times: readonly Date[]): string {
  const seconds = times.map((time) => Math.floor(time.getTime() / 1000));
  const ends = [Math.min(...seconds), Math.max(...seconds) + 1];
  return ends.map((second) => new Date(second * 1000).toISOString()).join("/");
}

export function readInterval(text: string): TimeSpan {
  const { data } = INTERVAL.safeParse(text.split("/"));
  if (!data) {
    const example = "2026-03-14T09:00:00Z/2026-03-14T09:05:00Z";
    const message = `interval must be two instants at most an hour apart, such as ${example}.`;
    throw new InputError("INVALID_INPUT", message, ["interval"]);
  }
  return { startsAt: data[0], endsAt: data[1] };
}

export function heartRatesBySecond(
  db: Queryable,
  userId: string,
  span: TimeSpan,
): Promise<HeartRate[]> {
  return db.$queryRaw`
    SELECT date_trunc('second', at) AS at, round(avg(value)::numeric, 1)::float8 AS average,
      min(value) AS lowest, max(value) AS highest
    FROM journal.reading
    WHERE user_id = ${userId}::uuid AND type = 'HEART_RATE'
      AND at >= ${span.startsAt} AND at < ${span.endsAt}
    GROUP BY 1 ORDER BY 1`;
}

export function heartRatesByQuarter(
  db: Queryable,
  userId: string,
  span: TimeSpan,
): Promise<HeartRate[]> {
  const statement = Prisma.sql`
    SELECT starts_at AS at, round((sum(total) / sum(count))::numeric, 1)::float8 AS average,
      min(lowest) AS lowest, max(highest) AS highest
    FROM journal.roll_up
    WHERE user_id = ${userId}::uuid AND type = 'HEART_RATE'
      AND starts_at >= ${span.startsAt} AND starts_at < ${span.endsAt}
    GROUP BY 1 ORDER BY 1`;
  return readPrepared(db, statement);
}
