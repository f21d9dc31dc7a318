import { setTimeout as sleep } from "node:timers/promises";
import type { Queryable } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";

/** A sync holds the advisory lock with this class for as long as it runs, or its process lives. */
const SYNC_LOCK_CLASS = 7_002;
const POLL_MS = 250;

/** Waits until no other process is syncing. Undefined if the signal aborts first. */
export async function takeSyncLock(
  { pool }: Services,
  signal: AbortSignal,
): Promise<Disposable | undefined> {
  using held = new DisposableStack();
  const session = held.adopt(await pool.connect(), (client) => client.release(true));
  while (!signal.aborted) {
    const { rows } = await session.query<{ ok: boolean }>(
      "SELECT pg_try_advisory_lock($1, 0) AS ok",
      [SYNC_LOCK_CLASS],
    );
    if (rows[0]?.ok) {
      return held.move();
    }
    await sleep(POLL_MS);
  }
  return undefined;
}

export async function isSyncRunning(db: Queryable): Promise<boolean> {
  const locks = await db.$queryRaw<unknown[]>`
    SELECT 1 AS held FROM pg_locks
    WHERE locktype = 'advisory' AND classid = ${SYNC_LOCK_CLASS}::int AND objsubid = 2
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  return locks.length > 0;
}
