import { DAY_MS, HOUR_MS } from "../../../lib/base/index.ts";
import {
  advisoryLock,
  type Prisma,
  type Queryable,
  transact,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { scansOfBarcode } from "../../catalog/index.ts";
import { publish, type Services } from "../../contracts/index.ts";

type LookupStatus = "PENDING" | "FOUND" | "NOT_FOUND" | "UNAVAILABLE";

export type Lookup = Omit<Prisma.LookupModel, "status"> & { status: LookupStatus };

export type LookupOutcome = Pick<Lookup, "status"> &
  Partial<Pick<Lookup, "problem" | "dueAt" | "attempts">>;

/** How long an outcome is reused before a scan of the same barcode starts a new look-up. */
const OUTCOME_TTL_MS: Record<LookupStatus, number> = {
  PENDING: 0,
  FOUND: 7 * DAY_MS,
  NOT_FOUND: DAY_MS,
  UNAVAILABLE: 5 * 60_000,
};
/** A scan is stored a moment before the look-up that it causes, or that it joins. */
const SCAN_LEAD_MS = 10_000;
const LOST_AFTER_MS = 6 * HOUR_MS;
const RETENTION_MS = 30 * DAY_MS;

export async function lookupsOf(db: Queryable, barcodes: string[]): Promise<Lookup[]> {
  return (await db.lookup.findMany({ where: { barcode: { in: barcodes } } })) as Lookup[];
}

/**
 * Locks a barcode's look-up and returns it. Scans and outcomes both take this lock, so a scan
 * either sees the outcome, or is stored in time to be notified of it.
 */
export async function lockLookup(tx: Transaction, barcode: string): Promise<Lookup | undefined> {
  await advisoryLock(tx, `lookup:${barcode}`);
  return (await lookupsOf(tx, [barcode]))[0];
}

/** Whether the look-up is still queued, or its outcome is too recent to ask again. */
export function isPendingOrRecent({ status, dueAt, updatedAt }: Lookup): boolean {
  return dueAt !== null || Date.now() - updatedAt.getTime() < OUTCOME_TTL_MS[status];
}

/**
 * Stores an outcome. If the status changed or retries ended, notifies the scans since the request.
 */
export async function saveOutcome(
  tx: Transaction,
  barcode: string,
  outcome: LookupOutcome,
): Promise<void> {
  const before = await lockLookup(tx, barcode);
  if (!before) {
    return;
  }
  const data = { problem: null, dueAt: null, ...outcome };
  await tx.lookup.update({ where: { barcode }, data });
  if (data.status !== before.status || (before.dueAt !== null && data.dueAt === null)) {
    const since = new Date(before.requestedAt.getTime() - SCAN_LEAD_MS);
    for (const scan of await scansOfBarcode(tx, barcode, since)) {
      await publish(tx, "scan.looked-up", scan);
    }
  }
}

/** Ends look-ups whose job was lost, so that they do not fill the backlog, and deletes old ones. */
export async function cleanUpLookups({ db }: Services): Promise<void> {
  const ago = (milliseconds: number): Date => new Date(Date.now() - milliseconds);
  const lost = await db.lookup.findMany({ where: { dueAt: { lt: ago(LOST_AFTER_MS) } } });
  const problem = "The look-up could not be carried out.";
  for (const { barcode } of lost) {
    await transact(db, (tx) => saveOutcome(tx, barcode, { status: "UNAVAILABLE", problem }));
  }
  await db.lookup.deleteMany({ where: { dueAt: null, updatedAt: { lt: ago(RETENTION_MS) } } });
}
