// The first release stored a decision about a list as the whole list, beside what each source said.
// This reads such a decision as additions and removals. It needs the lexicon, so no migration can.
import { hash } from "node:crypto";
import { BUILT_IN_LEXICON, type FieldValue } from "../../../lib/food/index.ts";
import {
  allergensLostBetween,
  bearsOnAllergens,
  type Decision,
  evidenceIdOf,
  isAllergenList,
  isEquivalent,
  itemsMissingFrom,
  itemsOf,
  itemsOfTerm,
  normaliseText,
  type Observation,
  type StandingAllergenClaim,
  unionOf,
} from "../../../lib/resolve/index.ts";
import type { DecisionRow } from "./decision-rows.ts";

function digestOf(text: string): string {
  return hash("sha256", normaliseText(text), "base64url").slice(0, 16);
}

function allergensOverruledIn(
  claim: StandingAllergenClaim,
  { field, value, seen, silenced }: DecisionRow,
): string[] {
  const itemsIn = (list: FieldValue | null | undefined): string[] =>
    itemsOf(list).flatMap(itemsOfTerm);
  const seenFromSource = seen[claim.observation.source];
  const removed = itemsIn(seenFromSource).filter((item) => !itemsIn(value).includes(item));
  if (typeof claim.value !== "string") {
    return claim.field === field && isEquivalent(field, claim.value, seenFromSource) ? removed : [];
  }
  if (!silenced.includes(digestOf(claim.value))) {
    return [];
  }
  return isAllergenList(field)
    ? removed
    : allergensLostBetween(claim.value, value, BUILT_IN_LEXICON).map(([allergen]) => allergen);
}

export function changesOfWholeList(
  row: DecisionRow,
  observations: readonly Observation[],
): Pick<Decision, "added" | "removed"> {
  const { field, value, seen } = row;
  if (bearsOnAllergens(field)) {
    // Claims from that release have no time of arrival. Whatever has one came after the decision.
    const claims = observations.flatMap((observation) =>
      observation.allergenClaims
        .filter(({ since }) => since === 0)
        .map((claim) => ({ ...claim, observation })),
    );
    const removed = claims.flatMap((claim) =>
      allergensOverruledIn(claim, row).map((item) => ({ item, evidenceId: evidenceIdOf(claim) })),
    );
    return { added: itemsOf(value), removed };
  }
  const fromSources = unionOf(field, Object.values(seen));
  return {
    added: itemsMissingFrom(field, itemsOf(value), fromSources),
    removed: itemsMissingFrom(field, fromSources, itemsOf(value)).map((item) => ({ item })),
  };
}
