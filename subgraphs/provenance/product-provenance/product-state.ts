import type { Loader, Queryable } from "../../../lib/platform/index.ts";
import { evaluate } from "../../../lib/resolve/index.ts";
import type { Product } from "../../catalog/index.ts";
import { openDrafts, type ProductState } from "../write-path/draft.ts";
import type { Rules } from "../write-path/rules.ts";

/** A merged duplicate gets the state of the product that was kept. */
export async function loadProductStates(
  db: Queryable,
  products: Loader<number, Product | null>,
  rules: Rules,
  productIds: readonly number[],
): Promise<(ProductState | Error)[]> {
  const kept = await Promise.all(
    productIds.map(async (id) => {
      const product = await products.load(id);
      return product?.mergedIntoId ? products.load(product.mergedIntoId) : product;
    }),
  );
  const drafts = await openDrafts(
    db,
    [...new Set(kept)].filter((product) => product !== null),
  );
  const byId = new Map(drafts.map((draft) => [draft.productId, draft]));
  return kept.map((product, index) => {
    const draft = product && byId.get(product.id);
    return draft
      ? { evidence: draft, current: evaluate(draft, rules), rules }
      : new Error(`Product ${productIds[index]} has no draft.`);
  });
}
