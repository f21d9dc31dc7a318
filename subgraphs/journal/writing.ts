import { userWithId } from "../accounts/index.ts";
import { type Database, takeTurns, transact, type Transaction } from "../common/index.ts";

export function lockJournal(tx: Transaction, userId: string): Promise<void> {
  return takeTurns(tx, `journal of ${userId}`);
}

/**
 * Writes to one user's journal take turns. That makes "once" hold for idempotency keys, episodes
 * and streaks, and lets no write that was under way outlive the account's deletion.
 */
export function writeJournal<Result>(
  db: Database,
  userId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return transact(db, async (tx) => {
    await lockJournal(tx, userId);
    await userWithId(tx, userId);
    return work(tx);
  });
}
