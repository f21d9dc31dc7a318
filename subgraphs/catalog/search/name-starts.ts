import { EVERYWHERE } from "../../../lib/food/index.ts";
import { Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import type { Position } from "../lists/order.ts";

/** One spelling or translation of the whole query, and the weight of a match with it. */
export interface QueryVariant {
  phrase: string;
  weight: number;
}

/**
 * The name starts of a listing `l`: each name, and the brand. These are the texts that a query may
 * be a prefix of. `size` is the text's length. For a translation or a brand it includes the length
 * of the main name, which is what a shopper sees.
 */
export const LISTING_NAME_STARTS = Prisma.sql`
  SELECT start, CASE ordinal WHEN 1 THEN length(start) - 1 ELSE length(start) + length(l.name_key) END AS size
  FROM unnest(string_to_array(substr(l.name_keys, 2), E'\\n')) WITH ORDINALITY AS names(start, ordinal)
  UNION ALL
  SELECT l.brand_key || ' ', length(l.brand_key) + 1 + COALESCE(length(l.name_key), 100)
  WHERE l.brand_key IS NOT NULL`;

/** The lowest part of a sort key: from 1 to 101, higher for a healthier listing `l`, else 0. */
export const LISTING_HEALTH = Prisma.sql`COALESCE(101 - l.unhealthiness, 0)`;

export const MAX_RELEVANCE = 5;

/**
 * The relevance of a name start `s` that begins with a query variant `r`. It is above 1, which no
 * other kind of match reaches. A whole-word match ranks above a partial word, and after that a
 * match ranks higher the more of the name it covers.
 */
const RELEVANCE = Prisma.sql`1 + r.weight * (
  CASE WHEN starts_with(s.start, r.phrase || ' ') THEN 3 ELSE 1.5 END::float8
  + length(r.phrase)::float8 / s.size)`;

/** Packs relevance, to four decimals, and then the health score into one integer sort key. */
function sortKey(relevance: Prisma.Sql, health: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(round((${relevance}) * 10000)::int * 128 + ${health})`;
}

/** More than any sort key, so that taking it off puts a product after all others. */
const DOUBTFUL_PENALTY = 2 ** 24;

/** The sort key of a listing `l`. It is negative for a doubtful product. */
export function listingSortKey(relevance: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(${sortKey(relevance, LISTING_HEALTH)} - l.is_doubtful::int * ${DOUBTFUL_PENALTY}::int)`;
}

export function relevanceInKey(key: number): number {
  return Math.floor((key < 0 ? key + DOUBTFUL_PENALTY : key) / 128) / 10000;
}

function variantsTable(variants: readonly QueryVariant[]): Prisma.Sql {
  const phrases = variants.map(({ phrase }) => phrase);
  const weights = variants.map(({ weight }) => weight);
  return Prisma.sql`unnest(${phrases}::text[], ${weights}::float8[]) AS r(phrase, weight)`;
}

/**
 * A condition for the rows of `catalog.name_start s` that begin with a text, as one index range
 * for each country. Null stands for any country.
 */
export function startingWith(text: Prisma.Sql, country: string | null): Prisma.Sql {
  const countries =
    country === null
      ? Prisma.sql`ARRAY(SELECT code FROM catalog.country)`
      : Prisma.sql`ARRAY[${country}::text, ${EVERYWHERE}::text]`;
  return Prisma.sql`s.country = ANY(${countries})
    AND s.start >= (${text}) AND s.start < (${text} || chr(1114111))`;
}

/** The relevance of the best name start of a listing `l`. Null when none begins with a variant. */
export function prefixRelevance(variants: readonly QueryVariant[]): Prisma.Sql {
  return Prisma.sql`(
    SELECT max(${RELEVANCE}) FROM (${LISTING_NAME_STARTS}) s, ${variantsTable(variants)}
    WHERE starts_with(s.start, r.phrase))`;
}

/**
 * Returns the product ids of the best `limit` prefix matches after a position, reading only the
 * index. Ids may repeat.
 */
export async function topPrefixMatches(
  db: Queryable,
  country: string | null,
  variants: readonly QueryVariant[],
  limit: number,
  after: Position = { key: 2 ** 31 - 1, productId: 0 },
): Promise<number[]> {
  const [row] = await readPrepared<{ ids: number[] }>(
    db,
    Prisma.sql`
    SELECT ARRAY(
      SELECT product_id FROM (
        SELECT s.product_id, ${sortKey(RELEVANCE, Prisma.sql`s.health`)} AS key
        FROM ${variantsTable(variants)}
        JOIN catalog.name_start s ON ${startingWith(Prisma.sql`r.phrase`, country)}
        OFFSET 0) ranked
      WHERE (key, product_id) < (${after.key}::int, ${after.productId}::int)
      ORDER BY key DESC, product_id DESC LIMIT ${limit}) AS ids`,
  );
  return row?.ids ?? [];
}
