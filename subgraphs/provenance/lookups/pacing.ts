import {
  type Database,
  type Queryable,
  advisoryLock,
  transact,
} from "../../../lib/platform/index.ts";

/**
 * Open Food Facts allows 15 product reads a minute. Each read takes one of 15 slots, which all
 * processes share, and which is free again a minute after the read has ended. So no minute there
 * holds more than 15, wherever it starts and however long requests take to arrive. Times are the
 * database's, as the processes' clocks may differ.
 */
const SLOTS = 15;
export const WINDOW_MS = 60_000;

export type Turn = { slot: number } | { waitMs: number };

/** Takes a slot for a read that ends within `timeoutMs`, or says when one will be free. */
export function takeSlot(db: Database, timeoutMs: number): Promise<Turn> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "lookup-slots");
    const [next] = await tx.$queryRaw<{ slot: number; waitMs: number }[]>`
      SELECT slot, coalesce(extract(epoch FROM free_at - clock_timestamp()) * 1000, 0)::float8 AS "waitMs"
      FROM generate_series(1, ${SLOTS}::int) AS slot LEFT JOIN provenance.lookup_slot USING (slot)
      ORDER BY "waitMs" LIMIT 1`;
    const { slot, waitMs } = next as NonNullable<typeof next>;
    if (waitMs > 0) {
      return { waitMs };
    }
    await tx.$executeRaw`
      INSERT INTO provenance.lookup_slot (slot, free_at, is_reading)
      VALUES (${slot}, clock_timestamp() + ${timeoutMs + WINDOW_MS}::int * interval '1 ms', true)
      ON CONFLICT (slot) DO UPDATE SET free_at = excluded.free_at, is_reading = true`;
    return { slot };
  });
}

/** Starts the slot's minute now, unless a pause has since claimed it for longer. */
export async function endRead(db: Queryable, slot: number): Promise<void> {
  await db.$executeRaw`
    UPDATE provenance.lookup_slot
    SET free_at = greatest(clock_timestamp() + ${WINDOW_MS}::int * interval '1 ms',
                           CASE WHEN NOT is_reading THEN free_at END),
        is_reading = false
    WHERE slot = ${slot}`;
}

/** Keeps every process from reading for this long. */
export async function pauseReads(db: Database, pauseMs: number): Promise<void> {
  await transact(db, async (tx) => {
    await advisoryLock(tx, "lookup-slots");
    await tx.$executeRaw`
      INSERT INTO provenance.lookup_slot AS s (slot, free_at, is_reading)
      SELECT slot, clock_timestamp() + ${Math.ceil(pauseMs)}::int * interval '1 ms', false
      FROM generate_series(1, ${SLOTS}::int) AS slot
      ON CONFLICT (slot) DO UPDATE SET free_at = greatest(s.free_at, excluded.free_at), is_reading = false`;
  });
}
