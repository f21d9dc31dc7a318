import type { Queryable } from "../../../lib/platform/index.ts";
import { searchKeyOf, searchWordsOf } from "./document.ts";

interface SimilarProduct {
  productId: number;
  /** From 0 to 1. */
  similarity: number;
}

const MIN_SIMILARITY = 0.5;
const MAX_SIMILAR_PRODUCTS = 5;

/** Finds listed products, in any country, with a similar name and brand, the most similar first. */
export async function findSimilarProducts(
  db: Queryable,
  name: string,
  brand = "",
): Promise<SimilarProduct[]> {
  const longestWords = searchWordsOf(name)
    .sort((a, b) => b.length - a.length)
    .slice(0, 3);
  if (longestWords.length === 0) {
    return [];
  }
  const anyWord = longestWords.map((word) => `'${word}':A`).join(" | ");
  return db.$queryRaw`
    SELECT product_id AS "productId", round(score::numeric, 3)::float8 AS similarity
    FROM catalog.listing l, similarity(
      concat_ws(' ', l.name_key, CASE WHEN ${brand !== ""} THEN l.brand_key END),
      ${searchKeyOf(`${name} ${brand}`)}) AS score
    WHERE l.document @@ ${anyWord}::tsquery AND score >= ${MIN_SIMILARITY}::real
    ORDER BY score DESC, product_id LIMIT ${MAX_SIMILAR_PRODUCTS}`;
}
