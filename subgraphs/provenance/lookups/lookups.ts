import { DAY_MS, HOUR_MS } from "../../../lib/base/index.ts";
import {
  type Prisma,
  type Queryable,
  advisoryLock,
  transact,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { scansOfBarcode } from "../../catalog/index.ts";
import { publish, type Services } from "../../contracts/index.ts";

export type LookupStatus = "PENDING" | "FOUND" | "NOT_FOUND" | "UNAVAILABLE";

export type Lookup = Omit<Prisma.LookupModel, "status"> & { status: LookupStatus };

export type Outcome = Pick<Lookup, "status"> &
  Partial<Pick<Lookup, "problem" | "dueAt" | "attempts">>;

/** How long an outcome stands before a scan of the same barcode asks again. */
const REMEMBERED_MS: Record<LookupStatus, number> = {
  PENDING: 0,
  FOUND: 7 * DAY_MS,
  NOT_FOUND: DAY_MS,
  UNAVAILABLE: 5 * 60_000,
};
/** A scan is stored a moment before the look-up that it causes, or that it joins. */
const SCAN_LEAD_MS = 10_000;
const LOST_AFTER_MS = 6 * HOUR_MS;
const KEPT_MS = 30 * DAY_MS;

export async function lookupsOf(db: Queryable, barcodes: string[]): Promise<Lookup[]> {
  return (await db.lookup.findMany({ where: { barcode: { in: barcodes } } })) as Lookup[];
}

/**
 * A scan and the outcome of its barcode take turns. So the scan either sees the outcome, or is
 * there to be told of it.
 */
export async function holdLookup(tx: Transaction, barcode: string): Promise<Lookup | undefined> {
  await advisoryLock(tx, `lookup:${barcode}`);
  return (await lookupsOf(tx, [barcode]))[0];
}

/** Whether it will still be tried, or its outcome is too recent to ask again. */
export function stillStands({ status, dueAt, updatedAt }: Lookup): boolean {
  return dueAt !== null || Date.now() - updatedAt.getTime() < REMEMBERED_MS[status];
}

/** Stores an outcome, and tells those who scanned the barcode meanwhile if it is news. */
export async function settle(tx: Transaction, barcode: string, outcome: Outcome): Promise<void> {
  const before = await holdLookup(tx, barcode);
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

/** Ends look-ups whose job was lost, so that they do not fill the backlog, and forgets old ones. */
export async function cleanUpLookups({ db }: Services): Promise<void> {
  const ago = (milliseconds: number): Date => new Date(Date.now() - milliseconds);
  const lost = await db.lookup.findMany({ where: { dueAt: { lt: ago(LOST_AFTER_MS) } } });
  const problem = "The look-up could not be carried out.";
  for (const { barcode } of lost) {
    await transact(db, (tx) => settle(tx, barcode, { status: "UNAVAILABLE", problem }));
  }
  await db.lookup.deleteMany({ where: { dueAt: null, updatedAt: { lt: ago(KEPT_MS) } } });
}
