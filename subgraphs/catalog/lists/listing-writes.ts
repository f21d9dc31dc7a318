import { jsonRows, Prisma, type Transaction } from "../../../lib/platform/index.ts";
import { LISTING_HEALTH, LISTING_NAME_STARTS } from "../search/name-starts.ts";
import type { ListingRow } from "./listing-row.ts";

const INSERT_DERIVED_ROWS = Prisma.sql`
  named AS (
    INSERT INTO catalog.name_start (country, start, size, health, product_id) SELECT * FROM starts),
  grouped AS (
    INSERT INTO catalog.group_member (country, group_id, unhealthiness, product_id) SELECT * FROM members)`;

// Each row is found through its index. With a join, the planner might scan the whole table.
const DELETE_DERIVED_ROWS = Prisma.sql`
  named AS (
    DELETE FROM catalog.name_start WHERE ctid = ANY(ARRAY(
      SELECT found.ctid FROM starts e, LATERAL (
        SELECT ctid FROM catalog.name_start s
        WHERE (s.country, s.start, s.product_id) = (e.country, e.start, e.product_id) OFFSET 0) found))),
  grouped AS (
    DELETE FROM catalog.group_member WHERE ctid = ANY(ARRAY(
      SELECT found.ctid FROM members e, LATERAL (
        SELECT ctid FROM catalog.group_member m
        WHERE (m.country, m.group_id, m.unhealthiness, m.product_id)
            = (e.country, e.group_id, e.unhealthiness, e.product_id) OFFSET 0) found)))`;

/**
 * Runs a statement that adds (1) or removes (-1) listings, and updates the tables derived from
 * them. In the score counts, a doubtful product has no score and no grade.
 */
async function changeListings(tx: Transaction, statement: Prisma.Sql, sign: 1 | -1): Promise<void> {
  await tx.$executeRaw`
    WITH changed AS (${statement} RETURNING product_id, countries, category, groups, name_key, name_keys,
                                            brand_key, unhealthiness, nutri_score, nova_group, is_doubtful),
    starts AS (
      SELECT DISTINCT country, start, size, ${LISTING_HEALTH} AS health, product_id
      FROM changed l, unnest(countries) AS country, LATERAL (${LISTING_NAME_STARTS}) s
    ),
    members AS (
      SELECT country, group_id, unhealthiness, product_id
      FROM changed, unnest(countries) AS country, unnest(groups) AS group_id
      WHERE unhealthiness IS NOT NULL
    ),
    ${sign > 0 ? INSERT_DERIVED_ROWS : DELETE_DERIVED_ROWS},
    counts AS (
      SELECT country, category, COALESCE(trusted.unhealthiness, 0) AS unhealthiness,
             ${sign}::int * count(*) AS products,
             ${sign}::int * count(trusted.nutri_score) AS graded,
             ${sign}::int * count(*) FILTER (WHERE trusted.nutri_score IN ('A', 'B')) AS graded_well,
             ${sign}::int * count(nova_group) AS with_nova_group,
             ${sign}::int * count(*) FILTER (WHERE nova_group = 4) AS ultra_processed
      FROM changed CROSS JOIN unnest(countries) AS country
      LEFT JOIN LATERAL (SELECT unhealthiness, nutri_score WHERE NOT is_doubtful) trusted ON true
      GROUP BY 1, 2, 3
    ),
    by_country AS (
      INSERT INTO catalog.country AS c (code, product_count)
      SELECT country, sum(products) FROM counts GROUP BY country
      ON CONFLICT (code) DO UPDATE SET product_count = c.product_count + excluded.product_count
    )
    INSERT INTO catalog.tally AS t (country, category, unhealthiness, products, graded, graded_well,
                                    with_nova_group, ultra_processed)
    SELECT * FROM counts
    ON CONFLICT (country, category, unhealthiness) DO UPDATE SET
      products = t.products + excluded.products,
      graded = t.graded + excluded.graded,
      graded_well = t.graded_well + excluded.graded_well,
      with_nova_group = t.with_nova_group + excluded.with_nova_group,
      ultra_processed = t.ultra_processed + excluded.ultra_processed`;
}

/** Deletes the listings of `productIds`, and inserts `rows` in their place. */
export async function replaceListings(
  tx: Transaction,
  productIds: readonly number[],
  rows: readonly ListingRow[],
): Promise<void> {
  const removal = Prisma.sql`DELETE FROM catalog.listing WHERE product_id = ANY(${productIds}::int[])`;
  const insertion = Prisma.sql`
    INSERT INTO catalog.listing
    SELECT * FROM jsonb_populate_recordset(NULL::catalog.listing, ${jsonRows(rows)})`;
  await changeListings(tx, removal, -1);
  await changeListings(tx, insertion, 1);
}
