import { InputError } from "../../../lib/base/index.ts";
import type { Database, Queryable } from "../../../lib/platform/index.ts";
import { writeJournal } from "../write-lock.ts";
import { type Alert, alertWithId } from "./alerts.ts";

interface PendingAlerts {
  count: number;
  latest: Alert | null;
}

export async function pendingAlertsOf(db: Queryable, userId: string): Promise<PendingAlerts> {
  const where = { userId, dismissedAt: null };
  const latest = await db.alert.findFirst({ where, orderBy: { id: "desc" } });
  return { latest, count: latest ? await db.alert.count({ where }) : 0 };
}

/** Ids sort by when alerts were raised, so one that is raised after `upToId` was seen stays. */
export function dismissAlerts(db: Database, userId: string, upToId: string): Promise<number> {
  return writeJournal(db, userId, async (tx) => {
    if (!(await alertWithId(tx, userId, upToId))) {
      throw new InputError("NOT_FOUND", "Your journal has no alert with this id.", ["upToId"]);
    }
    const { count } = await tx.alert.updateMany({
      where: { userId, dismissedAt: null, id: { lte: upToId } },
      data: { dismissedAt: new Date() },
    });
    return count;
  });
}
