import {
  type Database,
  advisoryLock,
  transact,
  type Transaction,
} from "../../lib/platform/index.ts";
import { userWithId } from "../accounts/index.ts";

export function lockJournal(tx: Transaction, userId: string): Promise<void> {
  return advisoryLock(tx, `journal of ${userId}`);
}

/** The last write that each user has under way in this process. */
const lastWrites = new Map<string, Promise<unknown>>();

/**
 * Queues a user's writes in memory, which uses no database connection. If they waited at the lock
 * instead, one user could fill the pool.
 */
async function afterEarlierWrites<Result>(
  userId: string,
  write: () => Promise<Result>,
): Promise<Result> {
  const writing = (lastWrites.get(userId) ?? Promise.resolve()).then(write, write);
  lastWrites.set(userId, writing);
  try {
    return await writing;
  } finally {
    if (lastWrites.get(userId) === writing) {
      lastWrites.delete(userId);
    }
  }
}

/**
 * Runs a write under the lock of the user's journal. The lock prevents duplicates of idempotency
 * keys, episodes and streaks, and keeps a write in progress from leaving data behind when the
 * account is deleted.
 */
export function writeJournal<Result>(
  db: Database,
  userId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return afterEarlierWrites(userId, () =>
    transact(db, async (tx) => {
      await lockJournal(tx, userId);
      await userWithId(tx, userId);
      return work(tx);
    }),
  );
}
