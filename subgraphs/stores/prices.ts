import { z } from "zod";
import {
  DAY_MS,
  dayOf,
  formatMoney,
  InputError,
  type Money,
  round,
  serialId,
} from "../../lib/base/index.ts";
import { type Measure, productLabelOf, readStoredCode } from "../../lib/food/index.ts";
import {
  type Actor,
  audit,
  type Database,
  defineRevisions,
  type Page,
  type PageArguments,
  Prisma,
  type Queryable,
  readPaging,
  readPrepared,
  CURSOR_INTEGER,
  transact,
} from "../../lib/platform/index.ts";
import { lockCatalog, productsWithIds, requireProduct } from "../catalog/index.ts";
import { deletePrices, savePrices } from "./price-writes.ts";
import { findStore, requireStore, type Store } from "./registry.ts";

export type Price = Prisma.PriceModel;

/** A store that sells a product, with the latest price if it has one. */
export interface StoreListing {
  productId: number;
  store: Store;
  latest: Price | null;
}

export const priceRevisions = defineRevisions<Money>("day's price", {
  minorUnits: { label: "the amount", describe: (_, price) => formatMoney(price) },
  currency: "the currency",
});

interface PriceInput {
  productId: string;
  storeId: string;
  amount: string;
  currency?: string | null;
  date?: string | null;
}

/** Uses one statement for any number of products. Each product's stores are in registry order. */
export async function storeListingsOf(
  db: Queryable,
  productIds: readonly number[],
): Promise<StoreListing[]> {
  const rows = await readPrepared<{
    productId: number;
    store: Store;
    latest: (Omit<Price, "date"> & { date: string }) | null;
  }>(
    db,
    Prisma.sql`
    SELECT a.product_id AS "productId",
      jsonb_build_object('id', s.id, 'country', s.country, 'slug', s.slug, 'name', s.name, 'type', s.type,
        'website', s.website, 'sortOrder', s.sort_order, 'isActive', s.is_active) AS store,
      (SELECT to_jsonb(latest) FROM (
         SELECT id, barcode, product_id AS "productId", store_id AS "storeId", date,
                source_key AS "sourceKey", currency, minor_units AS "minorUnits"
         FROM stores.price p WHERE a.is_priced AND p.product_id = a.product_id AND p.store_id = a.store_id
         ORDER BY date DESC, id DESC LIMIT 1) latest) AS latest
    FROM stores.availability a JOIN stores.store s ON s.id = a.store_id
    WHERE a.product_id = ANY(${productIds}::int[]) AND s.is_active
    ORDER BY s.country, s.sort_order, s.slug`,
  );
  return rows.map((row) => ({
    ...row,
    latest: row.latest && { ...row.latest, date: new Date(row.latest.date) },
  }));
}

export function isOlderThan(date: Date, days: number): boolean {
  return Date.now() - date.getTime() >= (days + 1) * DAY_MS;
}

/** The price of a kilo or a litre. */
export function perUnit({ minorUnits, currency }: Money, pack: Measure): Money {
  return { minorUnits: round((minorUnits * 1000) / pack.amount), currency };
}

export async function priceHistory(
  db: Queryable,
  productId: number,
  {
    storeId,
    date: day,
    ...page
  }: PageArguments & { storeId?: string | null; date?: string | null },
): Promise<Page<Price>> {
  const { after, take, pageOf } = readPaging(
    page,
    "prices",
    z.tuple([z.iso.datetime(), CURSOR_INTEGER]),
  );
  const [date, id] = after ?? [];
  const prices = await db.price.findMany({
    where: {
      productId,
      storeId: storeId ? (serialId(storeId) ?? 0) : undefined,
      date: day ? new Date(day) : undefined,
      OR: after && [{ date: { lt: date } }, { date, id: { lt: id } }],
    },
    orderBy: [{ date: "desc" }, { id: "desc" }],
    take,
  });
  return pageOf(prices, (price): [string, number] => [price.date.toISOString(), price.id]);
}

/** A price as the audit trail keeps it, with the names that its ids stand for. */
async function auditValuesOf(db: Queryable, price: Price): Promise<object> {
  const [product] = await productsWithIds(db, price.productId ? [price.productId] : []);
  const store = await findStore(db, { id: price.storeId });
  const amount = `${formatMoney(price)} ${price.currency}`;
  return { product: product && productLabelOf(product), store: store?.name, amount, ...price };
}

export function recordPrice(
  db: Database,
  actor: Actor,
  input: PriceInput,
  revision?: string | null,
): Promise<Price> {
  return transact(db, async (tx) => {
    await lockCatalog(tx);
    const product = await requireProduct(tx, input.productId, ["input", "productId"]);
    const store = await requireStore(tx, input.storeId, ["input", "storeId"]);
    const report = {
      barcode: readStoredCode(product.barcode),
      store: store.slug,
      country: store.country,
      amount: input.amount,
      currency: input.currency ?? null,
      date: input.date ?? dayOf(Date.now()),
    };
    const where = {
      barcode: report.barcode.code,
      storeId: store.id,
      date: new Date(report.date),
      sourceKey: "manual",
    };
    // A curator's second price for a day replaces the first, whereas a file's would be added to it.
    const before = await tx.price.findFirst({ where, orderBy: { id: "desc" } });
    priceRevisions.requireUnchanged(revision, before ?? undefined);
    await tx.price.deleteMany({ where });
    const [outcome] = await savePrices(tx, [report], { source: "manual" });
    if (outcome instanceof InputError) {
      throw new InputError(outcome.code, outcome.message, ["input"]);
    }
    const after = await tx.price.findFirstOrThrow({ where });
    await audit(tx, actor, "priceRecord", ["price", after.id], {
      before: before ? await auditValuesOf(tx, before) : undefined,
      after: await auditValuesOf(tx, after),
    });
    return after;
  });
}

export function deletePrice(db: Database, actor: Actor, id: string): Promise<string> {
  return transact(db, async (tx) => {
    await lockCatalog(tx);
    const before = await tx.price.findUnique({ where: { id: serialId(id) ?? 0 } });
    if (!before) {
      throw new InputError("NOT_FOUND", "No price has this id.", ["id"]);
    }
    await deletePrices(tx, [before.id]);
    await audit(tx, actor, "priceDelete", ["price", id], {
      before: await auditValuesOf(tx, before),
    });
    return id;
  });
}
