import { z } from "zod";
import { DAY_MS, isUuid, parseCountry, requireText } from "../../lib/base/index.ts";
import { readBarcode, requireCheckDigit } from "../../lib/food/index.ts";
import {
  advisoryLock,
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  rateLimitedError,
  readPaging,
  transact,
  type Transaction,
} from "../../lib/platform/index.ts";
import { type Identity, publish, type RequestScope } from "../contracts/index.ts";
import { countMissedScan } from "./missed-barcodes.ts";
import { isSoldIn, productWithBarcode } from "./products.ts";
import type { ViewerContext } from "./viewer-context.ts";

export type Scan = Prisma.ScanModel;

interface ScanArguments {
  barcode: string;
  country?: string | null;
  idempotencyKey?: string | null;
}

export interface ScanFilter {
  userId?: string;
  country?: string | null;
  isFound?: boolean | null;
  barcode?: string | null;
  since?: Date | null;
  until?: Date | null;
}

/** The limit is a sliding window: the oldest of the last `limit` scans must be a day old. */
async function requireWithinLimit(tx: Transaction, userId: string, limit: number): Promise<void> {
  const oldest = await tx.scan.findFirst({
    where: { userId, scannedAt: { gt: new Date(Date.now() - DAY_MS) } },
    orderBy: { scannedAt: "desc" },
    skip: limit - 1,
  });
  if (oldest) {
    const waitMs = oldest.scannedAt.getTime() + DAY_MS - Date.now();
    throw rateLimitedError(`You may record ${limit} scans in 24 hours.`, waitMs);
  }
}

/** Stores the scan whether or not a product is found, and publishes an event on commit. */
export async function recordScan(
  scope: RequestScope,
  { userId }: Identity,
  viewerContext: ViewerContext,
  args: ScanArguments,
): Promise<Scan> {
  const { db, settings, hooks } = scope;
  const idempotencyKey =
    args.idempotencyKey == null ? null : requireText(args.idempotencyKey, 200, ["idempotencyKey"]);
  const barcode = readBarcode(args.barcode);
  const country = parseCountry(args.country) ?? (await viewerContext.preferences()).country;
  const product = await productWithBarcode(db, barcode, country);

  return transact(db, async (tx) => {
    await advisoryLock(tx, `scans:${userId}`);
    const existing =
      idempotencyKey && (await tx.scan.findFirst({ where: { userId, idempotencyKey } }));
    if (existing) {
      return existing;
    }
    if (!product) {
      requireCheckDigit(barcode);
    }
    await requireWithinLimit(tx, userId, settings.SCAN_LIMIT_PER_DAY);

    const productId = product?.id ?? null;
    const isCrossCountry = product !== null && country !== null && !isSoldIn(product, country);
    const scan = await tx.scan.create({
      data: { userId, barcode: barcode.code, country, productId, isCrossCountry, idempotencyKey },
    });
    if (!product) {
      await countMissedScan(tx, barcode, country);
    }
    const event = { scanId: scan.id, userId, country, productId };
    for (const { onScan } of hooks) {
      await onScan?.(tx, { ...event, barcode: barcode.code }, scope);
    }
    await publish(tx, "scan.recorded", event);
    return scan;
  });
}

/**
 * Returns null for another user's scan, as for an unknown id, unless the viewer may read all scans.
 */
export async function findVisibleScan(
  { db, viewer }: RequestScope,
  id: string,
): Promise<Scan | null> {
  const { userId } = viewer.require("scan:read-own");
  const scan = isUuid(id) ? await db.scan.findUnique({ where: { id } }) : null;
  return scan?.userId === userId || viewer.can("scan:read-all") ? scan : null;
}

export interface ScanList extends Page<Scan> {
  totalCount: () => Promise<number>;
}

function sameItemAs(text: string): Prisma.StringFilter {
  const { code, inStoreItem } = readBarcode(text);
  return inStoreItem ? { gt: inStoreItem, lte: inStoreItem.padEnd(13, "9") } : { equals: code };
}

export async function listScans(
  db: Queryable,
  { userId, country, isFound, barcode, since, until, ...page }: ScanFilter & PageArguments,
): Promise<ScanList> {
  const { after, take, pageOf } = readPaging(page, "scans", z.string().refine(isUuid));
  const found = isFound ? { not: null } : null;
  const where = {
    userId,
    country: parseCountry(country) ?? undefined,
    productId: isFound == null ? undefined : found,
    barcode: barcode ? sameItemAs(barcode) : undefined,
    scannedAt: { gte: since ?? undefined, lt: until ?? undefined },
  };
  const scans = await db.scan.findMany({
    where: { ...where, id: { lt: after } },
    orderBy: { id: "desc" },
    take,
  });
  return { ...pageOf(scans, (scan) => scan.id), totalCount: () => db.scan.count({ where }) };
}

/** Returns at most the latest 1,000 scans. */
export async function scansOfBarcode(
  db: Queryable,
  barcode: string,
  since: Date,
): Promise<{ scanId: string; userId: string | null }[]> {
  const scans = await db.scan.findMany({
    where: { barcode, scannedAt: { gte: since } },
    orderBy: { scannedAt: "desc" },
    take: 1000,
  });
  return scans.map(({ id, userId }) => ({ scanId: id, userId }));
}

/** Products that were never scanned are left out. */
export async function scanCountsOf(
  db: Queryable,
  productIds: readonly number[],
): Promise<Map<number, number>> {
  const rows = await db.$queryRaw<{ id: number; count: number }[]>`
    SELECT product_id AS id, count(*)::int FROM catalog.scan
    WHERE product_id = ANY(${productIds}::int[]) GROUP BY product_id`;
  return new Map(rows.map(({ id, count }) => [id, count]));
}
