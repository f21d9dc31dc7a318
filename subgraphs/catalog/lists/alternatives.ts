import { EVERYWHERE } from "../../../lib/food/index.ts";
import { jsonRows, Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import type { Restrictions } from "../../preferences/index.ts";
import { allowedBy, listedIn } from "./filter.ts";

interface ShortlistRequest {
  productId: number;
  country: string;
  sameCategory: boolean;
  /** How many products to read from each group. */
  perGroup: number;
  /** How many of all those to return. */
  maxResults: number;
}

export interface AlternativeCandidate {
  /** The index of the request that this candidate is for. */
  requestIndex: number;
  productId: number;
  improvement: number;
  /**
   * The improvement after a candidate with no ingredient list is given the original's ingredient
   * penalty.
   */
  adjustedImprovement: number;
}

/**
 * A candidate `l` with no ingredient list is assumed to have the penalty of the original, `own`.
 */
const ASSUMED_PENALTY = Prisma.sql`
  CASE WHEN l.ingredient_penalty IS NULL THEN COALESCE(own.ingredient_penalty, 0) ELSE 0 END`;

const COLUMNS = Prisma.sql`
  l.product_id, l.unhealthiness, ${ASSUMED_PENALTY} AS assumed_penalty,
  l.category, l.tags, l.name_key`;

/**
 * Finds listed products that score strictly better and have no worse a Nutri-Score. Only the
 * healthiest few of each group are read, so the cost does not grow with the catalog. Of those, the
 * ones with the most source categories in common come first. One statement serves any number of
 * products.
 */
export function shortlistAlternatives(
  db: Queryable,
  requests: readonly ShortlistRequest[],
  restrictions: Restrictions,
): Promise<AlternativeCandidate[]> {
  const rows = requests.map((request, requestIndex) => ({ ...request, requestIndex }));
  const isBetter = Prisma.sql`${allowedBy(restrictions)}
    AND own.unhealthiness - l.unhealthiness > ceil(${ASSUMED_PENALTY})
    AND (own.nutri_score IS NULL OR l.nutri_score <= own.nutri_score)
    AND l.name_key IS NOT NULL
    AND NOT l.is_doubtful
    AND (own.is_demo OR NOT l.is_demo)`;

  return readPrepared(
    db,
    Prisma.sql`
    SELECT r."requestIndex", found.*
    FROM jsonb_to_recordset(${jsonRows(rows)})
      AS r("requestIndex" int, "productId" int, country text, "sameCategory" boolean,
           "perGroup" int, "maxResults" int)
    CROSS JOIN LATERAL (SELECT * FROM catalog.listing WHERE product_id = r."productId" OFFSET 0) own
    CROSS JOIN LATERAL (
      SELECT product_id AS "productId", (own.unhealthiness - unhealthiness)::int AS improvement,
             (own.unhealthiness - unhealthiness - assumed_penalty)::float8 AS "adjustedImprovement"
      FROM (
        SELECT healthiest.*
        FROM unnest(own.groups) AS g(id), (VALUES (r.country), (${EVERYWHERE}::text)) AS c(code), LATERAL (
          SELECT better.* FROM catalog.group_member m, LATERAL (
            SELECT ${COLUMNS} FROM catalog.listing l
            WHERE l.product_id = m.product_id AND ${isBetter}
              AND (l.category = own.category OR NOT r."sameCategory")
            OFFSET 0) better
          WHERE m.country = c.code AND m.group_id = g.id AND m.unhealthiness < own.unhealthiness
          ORDER BY m.unhealthiness, m.product_id LIMIT r."perGroup") healthiest
        UNION
        (SELECT ${COLUMNS} FROM catalog.listing l
         WHERE NOT r."sameCategory" AND l.unhealthiness < own.unhealthiness
           AND (${listedIn(Prisma.sql`r.country`)}) IS TRUE AND ${isBetter}
         ORDER BY l.unhealthiness, l.product_id LIMIT r."perGroup")
      ) pool
      ORDER BY
        category = own.category DESC,
        (SELECT count(*) FROM unnest(tags) AS tag WHERE tag = ANY(own.tags)) DESC,
        split_part(name_key, ' ', 1) = split_part(own.name_key, ' ', 1) DESC NULLS LAST,
        unhealthiness, product_id
      LIMIT r."maxResults"
    ) AS found`,
  );
}
