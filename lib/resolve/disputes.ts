import { EQUIVALENT_NUTRIENTS, type Field, TABLE_NAMES } from "../food/index.ts";
import { upholdDecision } from "./actions/pick.ts";
import { agreeWithinTolerance } from "./agreement.ts";
import { itemsOfTerm } from "./allergen-statements.ts";
import type { Effects } from "./effects.ts";
import { effectsOfClaim, effectsOfDecisions, type EvaluatedProduct } from "./evaluation.ts";
import { type Claim, type Decision, isNewSince } from "./evidence.ts";
import { fieldRuleOf, isAllergenList, isNutrientValue } from "./fields.ts";
import { itemsOf } from "./lists.ts";

function changesFindings(effects: Effects | null): boolean {
  return Object.keys(effects ?? {}).some((subject) => subject.startsWith("allergens."));
}

/** Whether a source has declared anew an allergen that the decision removed. */
function isRemovedAllergenBack(
  { current }: EvaluatedProduct,
  field: Field,
  { removed }: Decision,
): boolean {
  const served = itemsOf(current.facts[field]).flatMap(itemsOfTerm);
  return isAllergenList(field) && removed.some(({ item }) => served.includes(item));
}

function sourcesDisagree(
  product: EvaluatedProduct,
  field: Field,
  claims: readonly Claim[],
): boolean {
  const decision = product.evidence.decisions.get(field);
  if (decision) {
    const contradicts = (claim: Claim): boolean =>
      isNewSince(decision, field, claim) &&
      !agreeWithinTolerance(field, claim.value, decision.value);
    return claims.some(contradicts) || isRemovedAllergenBack(product, field, decision);
  }
  return claims.some((claim, index) =>
    claims.slice(index + 1).some((other) => !agreeWithinTolerance(field, claim.value, other.value)),
  );
}

/** Declarations that differ are no conflict if every choice between them gives the same findings. */
function choiceChangesFindings(
  product: EvaluatedProduct,
  field: Field,
  claims: readonly Claim[],
): boolean {
  const decision = product.evidence.decisions.get(field);
  return (
    claims.some((claim) => changesFindings(effectsOfClaim(product, field, claim))) ||
    (decision !== undefined &&
      changesFindings(effectsOfDecisions(product, upholdDecision(product, field, decision))))
  );
}

function isDisputed(product: EvaluatedProduct, field: Field, claims: readonly Claim[]): boolean {
  const { mergeRule } = fieldRuleOf(field);
  if (
    mergeRule === "union" ||
    mergeRule === "bestWithoutConflict" ||
    !sourcesDisagree(product, field, claims)
  ) {
    return false;
  }
  return !isAllergenList(field) || choiceChangesFindings(product, field, claims);
}

/**
 * Returns the fields on which sources disagree, or on which one has newly contradicted a decision.
 * Two equivalent fields make one dispute, under the field that a source stated.
 */
export function disputedFields(product: EvaluatedProduct): Set<Field> {
  const { claimsByField } = product.current;
  const disputed = new Set(
    [...claimsByField].flatMap(([field, claims]) =>
      isDisputed(product, field, claims) ? field : [],
    ),
  );
  const isStated = (field: Field): boolean =>
    (claimsByField.get(field) ?? []).some(
      ({ value }) => isNutrientValue(value) && !value.isDerived,
    );
  for (const table of TABLE_NAMES) {
    for (const [usual, other] of EQUIVALENT_NUTRIENTS) {
      const [first, second] = [`${table}.${usual}`, `${table}.${other}`] as const;
      if (!isStated(first)) {
        disputed.delete(first);
      }
      if (disputed.has(first) || !isStated(second)) {
        disputed.delete(second);
      }
    }
  }
  return disputed;
}
