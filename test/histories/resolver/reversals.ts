// Undoing a decision from a queue, with the product's own rules on the store in memory.
import type { Product } from "../../../subgraphs/catalog/index.ts";
import { detachRow, withdrawFromDraft } from "../../../subgraphs/provenance/submissions/undo.ts";
import { copyOfDraft } from "../../../subgraphs/provenance/write-path/draft.ts";
import {
  joinedRowIds,
  restoreDraft,
  type Reversal,
  reversalBetween,
  snapshotOf,
} from "../../../subgraphs/provenance/write-path/reversal.ts";
import { refuseIf } from "./refusals.ts";
import type { MemoryStore } from "./store.ts";

/** Runs a decision, and returns how to undo it in the products that it has committed. */
export function withReversal(store: MemoryStore, decide: () => void): Reversal {
  const before = store.drafts.map(snapshotOf);
  store.committed.clear();
  decide();
  const after = store.drafts.filter((draft) => store.committed.has(draft)).map(snapshotOf);
  return reversalBetween(before, after, store.rules.now);
}

export function reverse(store: MemoryStore, reversal: Reversal | undefined, submissionId = 0) {
  refuseIf(!reversal && "It cannot be undone.");
  // A refusal must change nothing, so the work is done on copies.
  const restored = (reversal?.products ?? []).map((product) => {
    const draft = store.draftOf(product.after.productId);
    const copy = copyOfDraft(draft);
    restoreDraft(copy, product);
    withdrawFromDraft(copy, submissionId, store.records);
    const joined = copy.duplicates.filter(({ id }) => joinedRowIds(product).includes(id));
    const { observations } = copy;
    joined.forEach((row) => detachRow(copy, row));
    return { draft, copy, joined, observations };
  });

  store.records = store.records.filter((record) => record.submissionId !== submissionId);
  const drafts = restored.flatMap(({ draft, copy, joined, observations }) => [
    Object.assign(draft, copy),
    ...joined.flatMap((row) => store.unmerge(row as Product, observations) ?? []),
  ]);
  store.commit(drafts, "DECISION_UNDO");
}
