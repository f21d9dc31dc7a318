import { enumInWords, InputError } from "../../base/index.ts";
import { type Facts, factsFromEntries, type Field, type FieldValue } from "../../food/index.ts";
import { looksTheSame } from "../agreement.ts";
import { itemsOfTerm, termsWithout } from "../allergen-statements.ts";
import type { Decisions } from "../evidence.ts";
import { isAllergenList, isIngredientText, isNutrientField, isUnionField } from "../fields.ts";
import { itemsMissingFrom, itemsOf, unionOf } from "../lists.ts";
import type { ResolvedProduct } from "../resolve.ts";
import {
  type ActionContext,
  type Choice,
  type Choices,
  choicesFromEdits,
  decisionsWith,
  decisionsWithout,
  type Edits,
  factsFromEdits,
  resolveWith,
} from "./decide.ts";
import { isSameValue, MANUAL_SOURCE } from "./edit.ts";
import { allergensLostBetween } from "./list-changes.ts";
import { requirePossibleTables } from "./table-guard.ts";
import { viewOf } from "./view.ts";

/** By field: the values before and after one history entry. */
export type RevertedValues = Map<Field, [before: FieldValue | null, after: FieldValue | null]>;

/** An entry's change to a list is taken back item by item, so that later changes stay. */
function targetOf(
  field: Field,
  [before, after]: [FieldValue | null, FieldValue | null],
  served: Facts,
): FieldValue | null {
  if (!isUnionField(field) || isSameValue(field, after, served[field])) {
    return before;
  }
  const current = itemsOf(served[field]);
  if (isAllergenList(field)) {
    const [earlier, later] = [before, after].map((terms) =>
      itemsOf(terms).flatMap(itemsOfTerm),
    ) as [string[], string[]];
    const kept = termsWithout(
      current,
      later.filter((item) => !earlier.includes(item)),
    );
    return unionOf(field, [
      kept,
      termsWithout(itemsOf(before), [...later, ...kept.flatMap(itemsOfTerm)]),
    ]);
  }
  const added = itemsMissingFrom(field, itemsOf(after), itemsOf(before));
  const removed = itemsMissingFrom(field, itemsOf(before), itemsOf(after));
  return unionOf(field, [itemsMissingFrom(field, current, added), removed]);
}

function requireNoLaterAllergen({ evidence, rules }: ActionContext, values: RevertedValues): void {
  for (const [field, [before, after]] of values) {
    const decided = isIngredientText(field) ? evidence.decisions.get(field)?.value : undefined;
    const ownAllergens = allergensLostBetween(after, before, rules.lexicon).map(
      ([allergen]) => allergen,
    );
    const [lost] = allergensLostBetween(decided, before, rules.lexicon).filter(
      ([each]) => !ownAllergens.includes(each),
    );
    if (lost) {
      const message = `A later edit of the ingredients names ${enumInWords(lost[0])}. Revert that one first.`;
      throw new InputError("INVALID_INPUT", message, ["id"]);
    }
  }
}

/** Ending such a decision would leave an allergen that a person added to depend on a source. */
function holdsWantedAllergen({ evidence }: ActionContext, field: Field, targets: Edits): boolean {
  const wanted = itemsOf(targets.get(field)).flatMap(itemsOfTerm);
  const added = isAllergenList(field) ? (evidence.decisions.get(field)?.added ?? []) : [];
  return added.flatMap(itemsOfTerm).some((item) => wanted.includes(item));
}

function choiceFor(
  { claimsByField, otherBasisClaims }: ResolvedProduct,
  field: Field,
  value: FieldValue | null,
  now: number,
): Choice {
  const claims = [...(claimsByField.get(field) ?? []), ...(otherBasisClaims.get(field) ?? [])];
  const claim = claims.find((each) => looksTheSame(field, each.value, value));
  return claim
    ? { source: claim.source, at: claim.at, value, isClaim: true }
    : { source: MANUAL_SOURCE, at: now, value };
}

/**
 * Works out the decisions that give the fields the values which they had before a history entry of
 * `time`. Where ending a decision is enough, the field follows its sources again. A revert that
 * changes nothing decides nothing.
 */
export function revertValues(
  context: ActionContext,
  values: RevertedValues,
  time: number,
): Decisions {
  const { evidence, current, rules } = context;
  const targets: Edits = new Map(
    [...values].map(([field, change]) => [field, targetOf(field, change, current.facts)]),
  );
  const fieldsAmiss = ({ facts }: ResolvedProduct): Field[] =>
    [...targets.keys()].filter((field) => !isSameValue(field, targets.get(field), facts[field]));
  const toChange = fieldsAmiss(current);
  if (toChange.length === 0) {
    return evidence.decisions;
  }
  requireNoLaterAllergen(context, values);

  // The person takes back what the entry did. Allergens that have come since are not theirs to remove.
  const afterEntry = [...values]
    .filter(([field]) => isIngredientText(field))
    .map(([field, [, after]]): [Field, FieldValue] => [field, after ?? ""]);
  const view = viewOf(current, { ...current.facts, ...factsFromEntries(afterEntry) }, time);

  const choices: Choices = new Map();
  const toRelease = toChange.filter((field) => !holdsWantedAllergen(context, field, targets));
  let decisions = decisionsWithout(evidence.decisions, toRelease);
  // Deciding one nutrient can change which table the others come from, hence the loop.
  for (;;) {
    const resolved = resolveWith(context, decisions);
    const amiss = fieldsAmiss(resolved).filter((field) => !choices.has(field));
    if (amiss.length === 0) {
      break;
    }
    amiss.forEach((field) =>
      choices.set(field, choiceFor(resolved, field, targets.get(field) ?? null, rules.now)),
    );
    const released = decisionsWithout(
      evidence.decisions,
      toRelease.filter((field) => !choices.has(field)),
    );
    decisions = decisionsWith(
      { ...context, evidence: { ...evidence, decisions: released } },
      choices,
      view,
    );
  }

  const restored = choicesFromEdits(targets, { source: MANUAL_SOURCE, at: rules.now });
  if (choices.keys().some(isNutrientField)) {
    requirePossibleTables(current.facts, restored, factsFromEdits(targets), ["fields"]);
  }
  const { facts } = resolveWith(context, decisions);
  const changesNothing = toChange.every((field) =>
    isSameValue(field, facts[field], current.facts[field]),
  );
  return changesNothing ? evidence.decisions : decisions;
}
