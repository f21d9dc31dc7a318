import { useState } from "react";
import { useDraft } from "../../components/ui/index.ts";
import { changedValues, type ProductValues, rebasedChanges, servedValues } from "./edit-input.ts";
import type { Product } from "./product.ts";

/** The product as the form was filled with it. */
interface Snapshot {
  revision: string | undefined;
  values: ProductValues;
}

interface StoredEdit {
  seen: Snapshot;
  typed: ProductValues;
  reason: string;
}

export interface EditDraft extends StoredEdit {
  /** The typed values that differ from those that were seen. */
  changed: ProductValues;
  /** The product has changed since the form was filled. */
  isOutdated: boolean;
  edit: (values: ProductValues) => void;
  setReason: (reason: string) => void;
  /** Fills the form with the product as it is now, and keeps the changes that were typed. */
  loadLatest: () => void;
  discard: () => void;
}

export function draftKeyOf({ id }: Product): string {
  return `product edit ${id}`;
}

/**
 * The state of the edit form. It holds on to the product as it was when the form was opened, through
 * live updates and reloads, so that a save cannot remove what its author never saw.
 */
export function useEditDraft(product: Product): EditDraft {
  const latest = { revision: product.provenance?.revision, values: servedValues(product) };
  const [opened] = useState(latest);
  const draft = useDraft<StoredEdit>(draftKeyOf(product));
  const { seen = opened, typed = {}, reason = "" } = draft.edits;
  const changed = changedValues(typed, seen.values);

  return {
    seen,
    typed,
    reason,
    changed,
    isOutdated: seen.revision !== latest.revision,
    edit: (values) => draft.edit({ seen, typed: { ...typed, ...values } }),
    setReason: (text) => draft.edit({ seen, reason: text }),
    loadLatest: () =>
      draft.edit({ seen: latest, typed: rebasedChanges(changed, seen.values, latest.values) }),
    discard: draft.discard,
  };
}
