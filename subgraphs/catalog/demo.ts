import type { Barcode } from "../../lib/food/index.ts";
import { jsonRows, type Queryable, type Transaction } from "../../lib/platform/index.ts";
import { replaceListings } from "./lists/listing-writes.ts";
import { countMissedScan } from "./missed-barcodes.ts";
import { type Product, PRODUCT_COLUMNS } from "./products.ts";

export interface DemoScan {
  barcode: Barcode;
  country: string;
  product?: Product;
  at: Date;
}

/** GS1 reserves this prefix for examples. */
export const DEMO_PREFIX = "952";

export async function isCatalogEmpty(db: Queryable): Promise<boolean> {
  return (await db.product.findFirst({ select: { id: true } })) === null;
}

/** Adds scans that have no user, oldest first. Their ids are made to sort by scan time. */
export async function addDemoScans(tx: Transaction, scans: readonly DemoScan[]): Promise<void> {
  const rows = scans.map(({ barcode, country, product, at }) => ({
    barcode: barcode.code,
    country,
    product: product?.id,
    at,
  }));
  await tx.$executeRaw`
    INSERT INTO catalog.scan (id, barcode, country, product_id, is_cross_country, scanned_at)
    SELECT (lpad(to_hex((extract(epoch FROM at) * 1000)::bigint), 12, '0') || '7'
        || right(replace(gen_random_uuid()::text, '-', ''), 19))::uuid,
      barcode, country, product, false, at
    FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(barcode text, country text, product int, at timestamptz)`;
  for (const { barcode, country } of scans.filter(({ product }) => !product)) {
    await countMissedScan(tx, barcode, country);
  }
}

export function listDemoProducts(db: Queryable): Promise<Product[]> {
  return db.$queryRaw`
    SELECT ${PRODUCT_COLUMNS} FROM catalog.product p WHERE facts ? 'isDemo' AND merged_into_id IS NULL`;
}

/** Only the demo's products are ever deleted; real ones are retired. */
export async function deleteProducts(tx: Transaction, ids: number[]): Promise<void> {
  await replaceListings(tx, ids, []);
  await tx.scan.deleteMany({ where: { productId: { in: ids } } });
  await tx.product.deleteMany({ where: { id: { in: ids } } });
}

export async function deleteDemoScans(tx: Transaction): Promise<void> {
  const barcode = { startsWith: DEMO_PREFIX };
  await tx.scan.deleteMany({ where: { barcode, userId: null } });
  await tx.missedBarcode.deleteMany({ where: { barcode } });
}
