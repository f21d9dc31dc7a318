import type { Loader, Queryable } from "../../../lib/platform/index.ts";
import type { Product } from "../../catalog/index.ts";
import { type ProductDraft, openDrafts } from "../writing/dossier.ts";
import { evaluate, type Evaluation } from "../writing/evaluation.ts";
import type { Rules } from "../writing/rulebook.ts";

/** All that is on record about a product, and how it resolves now. */
export interface Standing {
  dossier: ProductDraft;
  evaluation: Evaluation;
  rules: Rules;
}

/** A merged duplicate has the standing of the product that was kept. */
export async function loadStandings(
  db: Queryable,
  products: Loader<number, Product | null>,
  rules: Rules,
  productIds: readonly number[],
): Promise<(Standing | Error)[]> {
  const kept = await Promise.all(
    productIds.map(async (id) => {
      const product = await products.load(id);
      return product?.mergedIntoId ? products.load(product.mergedIntoId) : product;
    }),
  );
  const dossiers = await openDrafts(
    db,
    [...new Set(kept)].filter((product) => product !== null),
  );
  const byId = new Map(dossiers.map((dossier) => [dossier.productId, dossier]));
  return kept.map((product, place) => {
    const dossier = product && byId.get(product.id);
    return dossier
      ? { dossier, evaluation: evaluate(dossier, rules), rules }
      : new Error(`Product ${productIds[place]} has no dossier.`);
  });
}
