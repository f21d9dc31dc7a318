import { jsonRows, Prisma, type Queryable } from "../../common/index.ts";
import type { Restrictions } from "../../preferences/index.ts";
import { allowedBy, listedIn } from "./filter.ts";

export interface SubstituteRequest {
  productId: number;
  country: string;
  sameCategory: boolean;
}

export interface Substitute {
  /** The position of the request that it answers. */
  place: number;
  productId: number;
  improvement: number;
  /** The improvement that is left when a missing ingredient list is taken to be no better. */
  fairImprovement: number;
}

/** How many of the closest are read for each product, for the caller to rank more finely. */
const SHORTLIST = 60;

/**
 * Listed products that score strictly better and have no worse a Nutri-Score, those with the most
 * source categories in common first. One statement serves any number of products.
 */
export function shortlistSubstitutes(
  db: Queryable,
  requests: readonly SubstituteRequest[],
  wants: Restrictions,
): Promise<Substitute[]> {
  const rows = requests.map((request, place) => ({ ...request, place }));
  return db.$queryRaw`
    SELECT r.place, found.*
    FROM jsonb_to_recordset(${jsonRows(rows)})
      AS r(place int, "productId" int, country text, "sameCategory" boolean)
    JOIN catalog.listing own ON own.product_id = r."productId"
    CROSS JOIN LATERAL (
      SELECT l.product_id AS "productId", gain AS improvement, (gain - doubt)::float8 AS "fairImprovement"
      FROM catalog.listing l, LATERAL (SELECT
        (own.unhealthiness - l.unhealthiness)::int AS gain,
        CASE WHEN l.ingredient_penalty IS NULL THEN COALESCE(own.ingredient_penalty, 0) ELSE 0 END AS doubt
      ) AS margin
      WHERE ${listedIn(Prisma.sql`r.country`)} AND ${allowedBy(wants)}
        AND (l.category = own.category OR NOT r."sameCategory")
        AND l.unhealthiness < own.unhealthiness AND gain > ceil(doubt)
        AND (own.nutri_score IS NULL OR l.nutri_score <= own.nutri_score)
        AND l.name_key IS NOT NULL
        AND (own.is_demo OR NOT l.is_demo)
      ORDER BY
        l.category = own.category DESC,
        (SELECT count(*) FROM unnest(l.tags) AS tag WHERE tag = ANY(own.tags)) DESC,
        split_part(l.name_key, ' ', 1) = split_part(own.name_key, ' ', 1) DESC NULLS LAST,
        l.unhealthiness, l.product_id
      LIMIT ${SHORTLIST}
    ) AS found`;
}
