import { InputError } from "../../../lib/base/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import { currentViewOf, type ProductView } from "../../../lib/resolve/index.ts";
import { snapshotAt } from "../history/timeline.ts";
import type { ProductDraft, ProductState } from "../write-path/draft.ts";
import { changesOfProducts } from "../write-path/history-rows.ts";

// A revision names what a person saw of a product: the time of its last change, and its allergen evidence.

const REVISION = /^(\d{1,15})((?:\.[\w-]{16})*)$/;

export function revisionOf({ evidence, current }: ProductState): string {
  return [evidence.product.updatedAt.getTime(), ...currentViewOf(current).evidenceIds].join(".");
}

export async function viewAtRevision(
  db: Queryable,
  { product }: ProductDraft,
  revision: string,
): Promise<ProductView> {
  const [, time, ids = ""] = REVISION.exec(revision) ?? [];
  const changes = time ? await changesOfProducts(db, [product.id]) : [];
  const snapshot = snapshotAt(
    { facts: product.facts, derivedValues: {}, changes },
    new Date(Number(time)),
  );
  if (!snapshot) {
    throw new InputError("INVALID_INPUT", "This is no revision of the product.", ["revision"]);
  }
  return { facts: snapshot.facts, evidenceIds: ids.split(".").slice(1) };
}
