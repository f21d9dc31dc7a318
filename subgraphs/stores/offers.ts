import { DAY_MS, dayOf } from "../../lib/base/index.ts";
import { Prisma } from "../../lib/platform/index.ts";

export interface OfferScope {
  country: string;
  currency: string;
  /** Empty for all the country's active stores. */
  storeIds: readonly number[];
  maxAgeDays: number;
}

/** The price of a product in a store. */
export interface Offer {
  productId: number;
  storeId: number;
  minorUnits: number;
  date: string;
  /** Set when the product has no usable price. The other fields must then be ignored. */
  problem: "OTHER_CURRENCY" | "PRICE_TOO_OLD" | null;
}

/** A subquery of one `Offer` for each product and store: its latest price there. */
export function storeOffers({ country, currency, storeIds, maxAgeDays }: OfferScope): Prisma.Sql {
  const oldest = dayOf(Date.now() - maxAgeDays * DAY_MS);
  return Prisma.sql`
    SELECT DISTINCT ON (p.product_id, p.store_id) p.product_id AS "productId",
      p.store_id AS "storeId", p.minor_units AS "minorUnits", p.date,
      CASE WHEN p.currency <> ${currency} THEN 'OTHER_CURRENCY'
        WHEN p.date < ${oldest}::date THEN 'PRICE_TOO_OLD' END AS problem
    FROM stores.price p JOIN stores.store s ON s.id = p.store_id
    WHERE s.country = ${country} AND s.is_active AND p.product_id IS NOT NULL
      AND (${storeIds.length === 0} OR s.id = ANY(${storeIds}::int[]))
    ORDER BY p.product_id, p.store_id, p.currency <> ${currency}, p.date DESC, p.id DESC`;
}

/** A subquery of one `Offer` for each priced product: the lowest of the stores' latest prices. */
export function bestOffers(scope: OfferScope): Prisma.Sql {
  return Prisma.sql`
    SELECT DISTINCT ON ("productId") * FROM (${storeOffers(scope)}) latest
    ORDER BY "productId", problem IS NOT NULL, problem = 'OTHER_CURRENCY', "minorUnits", date DESC, "storeId"`;
}
