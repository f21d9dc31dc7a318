import { factEntries, type Facts, type Field } from "../../../lib/food/index.ts";
import { byFieldOrder, changesIn, fieldRuleOf, isSameValue } from "../../../lib/resolve/index.ts";
import type { ValueOutcome } from "./submissions.ts";

interface Approved {
  proposed: Facts;
  /** What the author saw of the product. */
  seen: Facts;
  /** The proposal with the moderator's edits. */
  approved: Facts;
  /** The product after the approval. */
  served: Facts;
}

export const OUTCOME_EXPLANATIONS: Record<ValueOutcome["status"], string> = {
  ACCEPTED: "It went in.",
  CHANGED: "The moderator changed it.",
  LEFT_OUT: "The moderator left it out.",
  NOT_SERVED: "Newer or stronger evidence says otherwise.",
};

/** A value went in if proposing it once more would change nothing. */
export function outcomesOf({ proposed, seen, approved, served }: Approved): ValueOutcome[] {
  const { applied, stale } = changesIn(served, {
    edits: new Map(factEntries(proposed)),
    view: { facts: seen, evidenceIds: [] },
    disputed: [],
  });

  function statusOf(field: Field): ValueOutcome["status"] {
    const isEdited = !isSameValue(field, proposed[field], approved[field]);
    if (isEdited && !isSameValue(field, proposed[field], served[field])) {
      return approved[field] === undefined ? "LEFT_OUT" : "CHANGED";
    }
    return applied.has(field) || stale.includes(field) ? "NOT_SERVED" : "ACCEPTED";
  }

  return factEntries(proposed)
    .filter(([field]) => !fieldRuleOf(field).isMetadata)
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, value]) => ({
      field,
      proposed: value,
      status: statusOf(field),
      served: served[field] ?? null,
    }));
}
