import { readBarcode } from "../../../lib/food/index.ts";
import { advisoryLock, type Transaction } from "../../../lib/platform/index.ts";
import { DEMO_PREFIX } from "../../catalog/index.ts";
import type { RecordedScan, Services } from "../../contracts/index.ts";
import { lookUpBarcode } from "./job.ts";
import { isPendingOrRecent, lockLookup } from "./lookups.ts";

async function isStale(tx: Transaction, productId: number): Promise<boolean> {
  return (await tx.resolution.count({ where: { productId, warningAt: { lt: new Date() } } })) > 0;
}

/** Refreshes may fill half of the backlog, so that they never shut out unknown barcodes. */
async function hasRoom(tx: Transaction, limit: number, isRefresh: boolean): Promise<boolean> {
  await advisoryLock(tx, "lookup-backlog");
  const waiting = await tx.lookup.count({ where: { dueAt: { not: null } } });
  return waiting < (isRefresh ? Math.floor(limit / 2) : limit);
}

/**
 * Queues a look-up if the scan found nothing or a stale product, unless one is pending or recent.
 */
export async function queueLookup(
  tx: Transaction,
  { barcode, productId }: RecordedScan,
  { settings, jobs }: Services,
): Promise<void> {
  // An in-store code means something different in every shop.
  if (!settings.OPEN_FOOD_FACTS_API_URL || readBarcode(barcode).inStoreItem !== null) {
    return;
  }
  const isRefresh = productId !== null;
  if (isRefresh && (barcode.startsWith(DEMO_PREFIX) || !(await isStale(tx, productId)))) {
    return;
  }
  const existing = await lockLookup(tx, barcode);
  if (existing && isPendingOrRecent(existing)) {
    return;
  }
  const isQueued = await hasRoom(tx, settings.LOOKUP_BACKLOG_LIMIT, isRefresh);
  if (isRefresh && !isQueued) {
    return;
  }

  const requestedAt = new Date();
  const state = isQueued
    ? { status: "PENDING", problem: null, dueAt: requestedAt }
    : { status: "UNAVAILABLE", problem: "Too many look-ups are waiting.", dueAt: null };
  const data = { ...state, isRefresh, requestedAt, attempts: 0 };
  await tx.lookup.upsert({ where: { barcode }, create: { barcode, ...data }, update: data });
  if (isQueued) {
    await jobs.add(tx, lookUpBarcode, { barcode }, { priority: isRefresh ? 0 : 1 });
  }
}
