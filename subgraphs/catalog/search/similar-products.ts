import type { Queryable } from "../../../lib/platform/index.ts";
import { searchKeyOf, searchWordsOf } from "./document.ts";

export interface Lookalike {
  productId: number;
  /** From 0 to 1. */
  similarity: number;
}

const LEAST_SIMILARITY = 0.5;
const MOST_LOOKALIKES = 5;

/** Listed products, in any country, whose name and brand are much like these; the likest first. */
export async function findSimilarProducts(
  db: Queryable,
  name: string,
  brand = "",
): Promise<Lookalike[]> {
  const longestWords = searchWordsOf(name)
    .sort((a, b) => b.length - a.length)
    .slice(0, 3);
  if (longestWords.length === 0) {
    return [];
  }
  const anyWord = longestWords.map((word) => `'${word}':A`).join(" | ");
  return db.$queryRaw`
    SELECT product_id AS "productId", round(likeness::numeric, 3)::float8 AS similarity
    FROM catalog.listing l, similarity(
      concat_ws(' ', l.name_key, CASE WHEN ${brand !== ""} THEN l.brand_key END),
      ${searchKeyOf(`${name} ${brand}`)}) AS likeness
    WHERE l.document @@ ${anyWord}::tsquery AND likeness >= ${LEAST_SIMILARITY}::real
    ORDER BY likeness DESC, product_id LIMIT ${MOST_LOOKALIKES}`;
}
