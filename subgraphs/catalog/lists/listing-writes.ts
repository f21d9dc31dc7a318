import { jsonRows, Prisma, type Transaction } from "../../common/index.ts";
import type { ListingRow } from "./listing-row.ts";

/** Runs a statement that returns listings, and adds them to the tallies `sign` times. */
async function tallied(tx: Transaction, statement: Prisma.Sql, sign: 1 | -1): Promise<void> {
  await tx.$executeRaw`
    WITH changed AS (${statement} RETURNING countries, category, unhealthiness, nutri_score, nova_group),
    counts AS (
      SELECT country, category, COALESCE(unhealthiness, 0) AS unhealthiness,
             ${sign}::int * count(*) AS products,
             ${sign}::int * count(nutri_score) AS graded,
             ${sign}::int * count(*) FILTER (WHERE nutri_score IN ('A', 'B')) AS graded_well,
             ${sign}::int * count(nova_group) AS with_nova_group,
             ${sign}::int * count(*) FILTER (WHERE nova_group = 4) AS ultra_processed
      FROM changed, unnest(countries) AS country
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

/** Takes these products out of every list, and puts those that have a row back in. */
export async function replaceListings(
  tx: Transaction,
  productIds: readonly number[],
  rows: readonly ListingRow[],
): Promise<void> {
  const removal = Prisma.sql`DELETE FROM catalog.listing WHERE product_id = ANY(${productIds}::int[])`;
  const insertion = Prisma.sql`
    INSERT INTO catalog.listing
    SELECT * FROM jsonb_populate_recordset(NULL::catalog.listing, ${jsonRows(rows)})`;
  await tallied(tx, removal, -1);
  await tallied(tx, insertion, 1);
}
