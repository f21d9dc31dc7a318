import { parseCountry, requireInRange } from "../../lib/base/index.ts";
import { type Barcode, EVERYWHERE, itemKeyOf } from "../../lib/food/index.ts";
import type { Queryable, Transaction } from "../../lib/platform/index.ts";

export interface MissingBarcode {
  barcode: string;
  scanCount: number;
  lastScannedAt: Date;
}

export async function countMissedScan(
  tx: Transaction,
  barcode: Barcode,
  country: string | null,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO catalog.missed_barcode AS m (item_key, country, barcode, scans, last_scanned_at)
    VALUES (${itemKeyOf(barcode)}, ${country ?? EVERYWHERE}, ${barcode.code}, 1, now())
    ON CONFLICT (item_key, country) DO UPDATE SET scans = m.scans + 1, last_scanned_at = now()`;
}

/**
 * The most-scanned barcodes that the catalog lacks. An in-store item counts once for all prices.
 */
export function listMissingBarcodes(
  db: Queryable,
  args: { country?: string | null; first?: number | null },
): Promise<MissingBarcode[]> {
  const country = parseCountry(args.country);
  return db.$queryRaw`
    SELECT min(barcode) AS barcode, sum(scans)::int AS "scanCount",
           max(last_scanned_at) AS "lastScannedAt"
    FROM catalog.missed_barcode
    WHERE ${country}::text IS NULL OR country = ${country}
    GROUP BY item_key
    ORDER BY "scanCount" DESC, "lastScannedAt" DESC
    LIMIT ${requireInRange(args.first ?? 20, [1, 100], ["first"])}`;
}
