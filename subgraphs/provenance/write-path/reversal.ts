// What a decision from a queue did to its products, kept so that it can be undone.
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../../lib/base/index.ts";
import type { Field } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import {
  type Decision,
  fieldsDecidedOtherwise,
  restoreDecisions,
} from "../../../lib/resolve/index.ts";
import { productsWithIds } from "../../catalog/index.ts";
import { openKeptDrafts, type ProductDraft, rowsOfDraft } from "./draft.ts";

/** What people have made of a product, as plain data. What its sources say is in their records. */
export interface ProductSnapshot {
  productId: number;
  /** Its own row of the catalog, and those of its duplicates. */
  rowIds: number[];
  variantMarkets: string[];
  decisions: [Field, Decision][];
}

export interface Reversal {
  /** In milliseconds. */
  at: number;
  /** A product that the decision created has no `before`. */
  products: { before?: ProductSnapshot; after: ProductSnapshot }[];
}

type ProductReversal = Reversal["products"][number];

export function snapshotOf(draft: ProductDraft): ProductSnapshot {
  return {
    productId: draft.productId,
    rowIds: rowsOfDraft(draft)
      .map(({ id }) => id)
      .sort((a, b) => a - b),
    variantMarkets: draft.variantMarkets.toSorted(),
    decisions: [...draft.decisions],
  };
}

export function reversalBetween(
  before: readonly ProductSnapshot[],
  after: readonly ProductSnapshot[],
  at: number,
): Reversal {
  const products = after.map((snapshot) => ({
    before: before.find(({ productId }) => productId === snapshot.productId),
    after: snapshot,
  }));
  return { at, products };
}

/** The rows of the catalog that the decision merged into the product. */
export function joinedRowIds({ before, after }: ProductReversal): number[] {
  return before ? after.rowIds.filter((id) => !before.rowIds.includes(id)) : [];
}

export function changedFieldsOf({ before, after }: ProductReversal): Field[] {
  return fieldsDecidedOtherwise(new Map(before?.decisions), new Map(after.decisions));
}

export function overtakenError(cause: string): InputError {
  return new InputError("OUT_OF_DATE", `${cause} Edit the product instead.`, ["id"]);
}

/**
 * Gives the draft its earlier decisions. Merges and splits copy decisions and records to where an
 * undo would not reach them, so it is refused after one.
 */
export function restoreDraft(draft: ProductDraft, product: ProductReversal): void {
  const { decisions: decided, ...rowsThen } = product.after;
  const { decisions: _, ...rowsNow } = snapshotOf(draft);
  if (!isDeepStrictEqual(rowsNow, rowsThen)) {
    throw overtakenError("The product has been merged or split since.");
  }
  const after = new Map(decided);
  // A person may have found the product by the merged barcode, and have meant that pack.
  const isMerge = joinedRowIds(product).length > 0;
  if (isMerge && fieldsDecidedOtherwise(after, draft.decisions).length > 0) {
    throw overtakenError("Someone has decided a value of the merged product since.");
  }
  draft.decisions = restoreDecisions(draft.decisions, new Map(product.before?.decisions), after);
}

/** An earlier decision may have picked a value of an import that has been undone since. */
async function requireSourcesStand(db: Queryable, { at, products }: Reversal): Promise<void> {
  const sources = products.flatMap((product) => {
    const earlier = new Map(product.before?.decisions);
    return changedFieldsOf(product).flatMap((field) => earlier.get(field)?.source ?? []);
  });
  const undone = await db.import.count({
    where: {
      sourceKey: { in: sources },
      status: { in: ["UNDOING", "UNDONE"] },
      updatedAt: { gte: new Date(at) },
    },
  });
  if (undone > 0) {
    throw overtakenError("The decision before it may rest on an import that has been undone.");
  }
}

/** Opens the reversal's products with their earlier decisions, for the caller to commit. */
export async function openRestoredDrafts(
  db: Queryable,
  reversal: Reversal,
): Promise<ProductDraft[]> {
  await requireSourcesStand(db, reversal);
  const ids = reversal.products.map(({ after }) => after.productId);
  const drafts = await openKeptDrafts(db, await productsWithIds(db, ids));
  return reversal.products.map((product) => {
    const draft = drafts.find(({ productId }) => productId === product.after.productId);
    if (!draft) {
      throw overtakenError("The product has been merged since.");
    }
    restoreDraft(draft, product);
    return draft;
  });
}
