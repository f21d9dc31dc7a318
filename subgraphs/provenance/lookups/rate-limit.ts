import {
  advisoryLock,
  type Database,
  type Queryable,
  transact,
} from "../../../lib/platform/index.ts";

/**
 * Open Food Facts allows 15 product requests a minute. Each request takes one of 15 slots, which
 * all processes share, and the slot is free again a minute after the request ends. So the service
 * never sees more than 15 in any minute, however long requests take to arrive. Times come from the
 * database, as the processes' clocks may differ.
 */
const SLOTS = 15;
export const WINDOW_MS = 60_000;

type SlotReservation = { slot: number } | { waitMs: number };

/** Takes a slot for a request that ends within `timeoutMs`, or says when one will be free. */
export function takeSlot(db: Database, timeoutMs: number): Promise<SlotReservation> {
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

/** Frees the slot a minute from now, unless a pause has since blocked it for longer. */
export async function releaseSlot(db: Queryable, slot: number): Promise<void> {
  await db.$executeRaw`
    UPDATE provenance.lookup_slot
    SET free_at = greatest(clock_timestamp() + ${WINDOW_MS}::int * interval '1 ms',
                           CASE WHEN NOT is_reading THEN free_at END),
        is_reading = false
    WHERE slot = ${slot}`;
}

/** Stops every process from making requests for this long. */
export async function pauseRequests(db: Database, pauseMs: number): Promise<void> {
  await transact(db, async (tx) => {
    await advisoryLock(tx, "lookup-slots");
    await tx.$executeRaw`
      INSERT INTO provenance.lookup_slot AS s (slot, free_at, is_reading)
      SELECT slot, clock_timestamp() + ${Math.ceil(pauseMs)}::int * interval '1 ms', false
      FROM generate_series(1, ${SLOTS}::int) AS slot
      ON CONFLICT (slot) DO UPDATE SET free_at = greatest(s.free_at, excluded.free_at), is_reading = false`;
  });
}
