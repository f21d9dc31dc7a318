import type { Facts } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import { agreeWithinTolerance } from "../../../lib/resolve/index.ts";
import { findSimilarProducts, productsWithIds } from "../../catalog/index.ts";
import type { Submission } from "./submissions.ts";

interface LikelyDuplicate {
  product: { id: string };
  similarity: number;
  isNearCertain: boolean;
}

const NEAR_CERTAIN_SIMILARITY = 0.95;

/** Many products share a name, and one in another pack size has a barcode of its own. */
function isSamePack(submitted: Facts, listed: Facts): boolean {
  const sizesDiffer =
    submitted.quantity &&
    listed.quantity &&
    !agreeWithinTolerance("quantity", submitted.quantity, listed.quantity);
  return Boolean(submitted.brand && listed.brand) && !sizesDiffer;
}

export async function likelyDuplicatesOf(
  db: Queryable,
  { name, facts, productId }: Submission,
): Promise<LikelyDuplicate[]> {
  const found = await findSimilarProducts(db, name, facts.brand);
  const similar = found.filter((each) => each.productId !== productId);
  const closestIds = similar.flatMap((each) =>
    each.similarity >= NEAR_CERTAIN_SIMILARITY ? each.productId : [],
  );
  const closest = closestIds.length > 0 ? await productsWithIds(db, closestIds) : [];
  const [match, rival] = closest.filter((product) => isSamePack(facts, product.facts));
  return similar.map((each) => ({
    product: { id: String(each.productId) },
    similarity: each.similarity,
    isNearCertain: each.productId === match?.id && !rival,
  }));
}
