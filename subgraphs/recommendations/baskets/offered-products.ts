import { Prisma, type Queryable } from "../../../lib/platform/index.ts";
import { allowedBy, productSummaryRows } from "../../catalog/index.ts";
import { NO_RESTRICTIONS, type Restrictions } from "../../preferences/index.ts";
import { bestOffers, storeOffers } from "../../stores/index.ts";
import type { BasketRequest } from "./problem.ts";
import type { CandidateFilter } from "./request.ts";
import type { LeftOutReason } from "./screening.ts";

/**
 * Splits the catalog's filter into named tests, so that each product's reason for failing is known.
 */
function testsOf(
  restrictions: Restrictions,
  { categories, excludedIds }: CandidateFilter,
): [LeftOutReason, Prisma.Sql][] {
  const { diet, strictDiet, avoidAllergens, strictAllergens, avoidTraces } = restrictions;
  const only = (part: Partial<Restrictions>): Prisma.Sql =>
    allowedBy({ ...NO_RESTRICTIONS, ...part });
  return [
    ["EXCLUDED", Prisma.sql`l.product_id <> ALL(${excludedIds}::int[])`],
    ["CATEGORY", Prisma.sql`${categories.length === 0} OR l.category = ANY(${categories}::text[])`],
    ["DIET", only({ diet, strictDiet })],
    ["ALLERGEN", only({ avoidAllergens, strictAllergens, avoidTraces })],
    ["INGREDIENT", only({ avoidIngredients: restrictions.avoidIngredients })],
    ["DOUBTFUL", Prisma.sql`NOT l.is_doubtful`],
    ["HEALTH_LIMIT", only({ healthConditions: restrictions.healthConditions })],
  ];
}

/**
 * JSON of the `OfferedProduct`s that the country's stores have a price for. The price is evidence
 * enough that a product is sold there, whatever countries it names.
 */
export async function readOfferedProducts(
  db: Queryable,
  { country, currency, restrictions }: BasketRequest,
  filter: CandidateFilter,
  maxAgeDays: number,
): Promise<string> {
  const offers = bestOffers({ country, currency, storeIds: filter.storeIds, maxAgeDays });
  const [row] = await db.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(offered)::text AS json
    FROM (
      SELECT * FROM (${offers}) offer JOIN (${productSummaryRows(country, testsOf(restrictions, filter))}) summary USING ("productId")
    ) offered`;
  return row?.json ?? "[]";
}

/** JSON of every store's usable `Offer`s. Only a request that limits the stores needs them. */
export async function readStoreOffers(
  db: Queryable,
  { country, currency, maxStores }: BasketRequest,
  { storeIds }: CandidateFilter,
  maxAgeDays: number,
): Promise<string> {
  if (maxStores === null) {
    return "[]";
  }
  const offers = storeOffers({ country, currency, storeIds, maxAgeDays });
  const [row] = await db.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(offer)::text AS json FROM (${offers}) offer WHERE problem IS NULL`;
  return row?.json ?? "[]";
}
