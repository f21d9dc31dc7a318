import { EVERYWHERE } from "../../../lib/food/index.ts";
import { Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import type { Position } from "../lists/order.ts";

/** A way to spell the whole query, and how much a likeness to it counts. */
export interface Reading {
  phrase: string;
  weight: number;
}

/**
 * The texts of a listing `l` that a query may be the start of: each name, and the brand. `size` is
 * its length. A translation or a brand counts together with the main name, which a shopper sees.
 */
export const STARTS_OF_LISTING = Prisma.sql`
  SELECT start, CASE place WHEN 1 THEN length(start) - 1 ELSE length(start) + length(l.name_key) END AS size
  FROM unnest(string_to_array(substr(l.name_keys, 2), E'\\n')) WITH ORDINALITY AS names(start, place)
  UNION ALL
  SELECT l.brand_key || ' ', length(l.brand_key) + 1 + COALESCE(length(l.name_key), 100)
  WHERE l.brand_key IS NOT NULL`;

/** The lowest part of a sort key: from 1 to 101, higher for a healthier listing `l`, else 0. */
export const HEALTH_OF_LISTING = Prisma.sql`COALESCE(101 - l.unhealthiness, 0)`;

export const HIGHEST_RELEVANCE = 5;

/**
 * For a start `s` that begins with a reading `r`. It is above 1, which no other match reaches:
 * more for whole words than for letters, and then more the less is left over.
 */
const RELEVANCE = Prisma.sql`1 + r.weight * (
  CASE WHEN starts_with(s.start, r.phrase || ' ') THEN 3 ELSE 1.5 END::float8
  + length(r.phrase)::float8 / s.size)`;

/** Relevance to four decimals, and below that the health score, as one whole number. */
export function sortKey(relevance: Prisma.Sql, health = HEALTH_OF_LISTING): Prisma.Sql {
  return Prisma.sql`(round((${relevance}) * 10000)::int * 128 + ${health})`;
}

export function relevanceInKey(key: number): number {
  return Math.floor(key / 128) / 10000;
}

function tableOf(readings: readonly Reading[]): Prisma.Sql {
  const phrases = readings.map(({ phrase }) => phrase);
  const weights = readings.map(({ weight }) => weight);
  return Prisma.sql`unnest(${phrases}::text[], ${weights}::float8[]) AS r(phrase, weight)`;
}

/** The rows of `catalog.name_start s` that begin with a text, as one stretch of its index. */
export function startingWith(text: Prisma.Sql, country: string): Prisma.Sql {
  return Prisma.sql`s.country = ANY(ARRAY[${country}::text, ${EVERYWHERE}::text])
    AND s.start >= (${text}) AND s.start < (${text} || chr(1114111))`;
}

/** The relevance of a listing `l` by its best start. Null when none begins with a reading. */
export function relevanceByStart(readings: readonly Reading[]): Prisma.Sql {
  return Prisma.sql`(
    SELECT max(${RELEVANCE}) FROM (${STARTS_OF_LISTING}) s, ${tableOf(readings)}
    WHERE starts_with(s.start, r.phrase))`;
}

/** The products of the `most` best starts beyond a position, from the index alone. Some may repeat. */
export async function bestStarts(
  db: Queryable,
  country: string,
  readings: readonly Reading[],
  most: number,
  after: Position = { key: 2 ** 31 - 1, productId: 0 },
): Promise<number[]> {
  const [row] = await readPrepared<{ ids: number[] }>(
    db,
    Prisma.sql`
    SELECT ARRAY(
      SELECT product_id FROM (
        SELECT s.product_id, ${sortKey(RELEVANCE, Prisma.sql`s.health`)} AS key
        FROM ${tableOf(readings)} JOIN catalog.name_start s ON ${startingWith(Prisma.sql`r.phrase`, country)}
        OFFSET 0) ranked
      WHERE (key, product_id) < (${after.key}::int, ${after.productId}::int)
      ORDER BY key DESC, product_id DESC LIMIT ${most}) AS ids`,
  );
  return row?.ids ?? [];
}
