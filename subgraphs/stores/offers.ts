import { DAY_MS, dayOf } from "../../lib/base/index.ts";
import { Prisma } from "../../lib/platform/index.ts";

export interface OfferScope {
  country: string;
  currency: string;
  /** Empty for all the country's active stores. */
  storeIds: readonly number[];
  maxAgeDays: number;
}

/** The best price of a product among the chosen stores. */
export interface Offer {
  productId: number;
  storeId: number;
  minorUnits: number;
  date: string;
  /** Set when the product has no usable price. The other fields must then be ignored. */
  problem: "OTHER_CURRENCY" | "PRICE_TOO_OLD" | null;
}

/** A subquery of one `Offer` for each priced product: the lowest of the stores' latest prices. */
export function bestOffers({ country, currency, storeIds, maxAgeDays }: OfferScope): Prisma.Sql {
  const oldest = dayOf(Date.now() - maxAgeDays * DAY_MS);
  return Prisma.sql`
    SELECT DISTINCT ON (product_id) product_id AS "productId", store_id AS "storeId",
      minor_units AS "minorUnits", date,
      CASE WHEN is_foreign THEN 'OTHER_CURRENCY' WHEN is_too_old THEN 'PRICE_TOO_OLD' END AS problem
    FROM (
      SELECT DISTINCT ON (p.product_id, p.store_id) p.product_id, p.store_id, p.minor_units, p.date,
        p.currency <> ${currency} AS is_foreign, p.date < ${oldest}::date AS is_too_old
      FROM stores.price p JOIN stores.store s ON s.id = p.store_id
      WHERE s.country = ${country} AND s.is_active AND p.product_id IS NOT NULL
        AND (${storeIds.length === 0} OR s.id = ANY(${storeIds}::int[]))
      ORDER BY p.product_id, p.store_id, is_foreign, p.date DESC, p.id DESC) latest
    ORDER BY product_id, is_foreign, is_too_old, minor_units, date DESC, store_id`;
}
