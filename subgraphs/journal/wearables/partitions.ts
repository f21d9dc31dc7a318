import { DAY_MS } from "../../../lib/base/index.ts";
import {
  type Queryable,
  advisoryLock,
  transact,
  type Transaction,
} from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";

// Each month of readings, in UTC, is a partition named like `reading_2026_03`. Its name and bounds
// cannot be parameters, and are made from numbers alone.

/** A month, counted from January of the year 0. */
type Month = number;

function monthOf(time: Date): Month {
  return time.getUTCFullYear() * 12 + time.getUTCMonth();
}

function startOf(month: Month): Date {
  return new Date(Date.UTC(Math.floor(month / 12), month % 12));
}

function nameOf(month: Month): string {
  return `reading_${startOf(month).toISOString().slice(0, 7).replace("-", "_")}`;
}

async function existingMonths(db: Queryable): Promise<Set<Month>> {
  const rows = await db.$queryRaw<{ name: string }[]>`
    SELECT c.relname::text AS name FROM pg_inherits i JOIN pg_class c ON c.oid = i.inhrelid
    WHERE i.inhparent = 'journal.reading'::regclass`;
  const days = rows.flatMap(({ name }) => /^reading_(\d{4}_\d\d)$/.exec(name)?.[1] ?? []);
  return new Set(days.map((day) => monthOf(new Date(day.replace("_", "-")))));
}

/** Attaching a table, unlike creating it as a partition, blocks no reader, writer or backup. */
export async function ensurePartitions(tx: Transaction, times: readonly Date[]): Promise<void> {
  const needed = new Set(times.map(monthOf));
  if (needed.isSubsetOf(await existingMonths(tx))) {
    return;
  }
  await advisoryLock(tx, "partitions of readings");
  for (const month of needed.difference(await existingMonths(tx))) {
    const [from, to] = [startOf(month).toISOString(), startOf(month + 1).toISOString()];
    await tx.$executeRawUnsafe(`CREATE TABLE journal.${nameOf(month)} (LIKE journal.reading)`);
    await tx.$executeRawUnsafe(`
      ALTER TABLE journal.reading ATTACH PARTITION journal.${nameOf(month)}
      FOR VALUES FROM ('${from}') TO ('${to}')`);
  }
}

/**
 * The short lock timeout makes the job fail and run again later, instead of blocking requests or
 * deadlocking with one.
 */
async function dropPartition(tx: Transaction, month: Month): Promise<void> {
  await tx.$executeRaw`SET LOCAL lock_timeout = '500ms'`;
  await tx.$executeRawUnsafe(`LOCK journal.${nameOf(month)} IN SHARE MODE`);
  await tx.rollUp.updateMany({
    where: { startsAt: { gte: startOf(month), lt: startOf(month + 1) }, isSealed: false },
    data: { isSealed: true },
  });
  await tx.$executeRawUnsafe(`DROP TABLE journal.${nameOf(month)}`);
}

/** Drops each month that lies wholly beyond `READING_RETENTION_DAYS`. Its roll-ups stay. */
export async function dropExpiredReadings({ db, settings }: Services): Promise<void> {
  const oldestKept = monthOf(new Date(Date.now() - settings.READING_RETENTION_DAYS * DAY_MS));
  for (const month of await existingMonths(db)) {
    if (month < oldestKept) {
      await transact(db, (tx) => dropPartition(tx, month));
    }
  }
}
