import { EVERYWHERE } from "../../../lib/food/index.ts";
import { jsonRows, Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import type { Restrictions } from "../../preferences/index.ts";
import { allowedBy, listedIn } from "./filter.ts";

export interface SubstituteRequest {
  productId: number;
  country: string;
  sameCategory: boolean;
  /** How many to take from each group, and how many of those to give. */
  depth: number;
  most: number;
}

export interface AlternativeCandidate {
  /** The position of the request that it answers. */
  place: number;
  productId: number;
  improvement: number;
  /** The improvement that is left when a missing ingredient list is taken to be no better. */
  fairImprovement: number;
}

const DOUBT = Prisma.sql`
  CASE WHEN l.ingredient_penalty IS NULL THEN COALESCE(own.ingredient_penalty, 0) ELSE 0 END`;

const COLUMNS = Prisma.sql`
  l.product_id, l.unhealthiness, ${DOUBT} AS doubt, l.category, l.tags, l.name_key`;

/**
 * Listed products that score strictly better and have no worse a Nutri-Score. The healthiest few
 * of each group are read, so the cost does not grow with the catalog. Of those, the ones with the
 * most source categories in common come first. One statement serves any number of products.
 */
export function shortlistAlternatives(
  db: Queryable,
  requests: readonly SubstituteRequest[],
  wants: Restrictions,
): Promise<AlternativeCandidate[]> {
  const rows = requests.map((request, place) => ({ ...request, place }));
  const isBetter = Prisma.sql`${allowedBy(wants)}
    AND own.unhealthiness - l.unhealthiness > ceil(${DOUBT})
    AND (own.nutri_score IS NULL OR l.nutri_score <= own.nutri_score)
    AND l.name_key IS NOT NULL
    AND (own.is_demo OR NOT l.is_demo)`;

  return readPrepared(
    db,
    Prisma.sql`
    SELECT r.place, found.*
    FROM jsonb_to_recordset(${jsonRows(rows)})
      AS r(place int, "productId" int, country text, "sameCategory" boolean, depth int, most int)
    CROSS JOIN LATERAL (SELECT * FROM catalog.listing WHERE product_id = r."productId" OFFSET 0) own
    CROSS JOIN LATERAL (
      SELECT product_id AS "productId", (own.unhealthiness - unhealthiness)::int AS improvement,
             (own.unhealthiness - unhealthiness - doubt)::float8 AS "fairImprovement"
      FROM (
        SELECT healthiest.*
        FROM unnest(own.groups) AS g(id), (VALUES (r.country), (${EVERYWHERE}::text)) AS c(code), LATERAL (
          SELECT better.* FROM catalog.group_member m, LATERAL (
            SELECT ${COLUMNS} FROM catalog.listing l
            WHERE l.product_id = m.product_id AND ${isBetter}
              AND (l.category = own.category OR NOT r."sameCategory")
            OFFSET 0) better
          WHERE m.country = c.code AND m.group_id = g.id AND m.unhealthiness < own.unhealthiness
          ORDER BY m.unhealthiness, m.product_id LIMIT r.depth) healthiest
        UNION
        (SELECT ${COLUMNS} FROM catalog.listing l
         WHERE NOT r."sameCategory" AND l.unhealthiness < own.unhealthiness
           AND (${listedIn(Prisma.sql`r.country`)}) IS TRUE AND ${isBetter}
         ORDER BY l.unhealthiness, l.product_id LIMIT r.depth)
      ) pool
      ORDER BY
        category = own.category DESC,
        (SELECT count(*) FROM unnest(tags) AS tag WHERE tag = ANY(own.tags)) DESC,
        split_part(name_key, ' ', 1) = split_part(own.name_key, ' ', 1) DESC NULLS LAST,
        unhealthiness, product_id
      LIMIT r.most
    ) AS found`,
  );
}
