import { EQUIVALENT_NUTRIENTS, type Field, TABLE_NAMES } from "../food/index.ts";
import { agreeWithinTolerance } from "./agreement.ts";
import type { ClaimsByField } from "./claims-by-field.ts";
import { type Claim, isNewSince, type ProductEvidence } from "./evidence.ts";
import { fieldRuleOf, isNutrientValue } from "./fields.ts";

/** Pairs of fields that state the same amount: salt and sodium, and the two energy units. */
export const EQUIVALENT_FIELDS = TABLE_NAMES.flatMap((table) =>
  EQUIVALENT_NUTRIENTS.map(([first, second]): [Field, Field] => [
    `${table}.${first}`,
    `${table}.${second}`,
  ]),
);

function isDisputed(evidence: ProductEvidence, field: Field, claims: readonly Claim[]): boolean {
  const { mergeRule } = fieldRuleOf(field);
  if (mergeRule === "union" || mergeRule === "bestWithoutConflict") {
    return false;
  }
  const decision = evidence.decisions.get(field);
  if (decision) {
    return claims.some(
      (claim) =>
        isNewSince(decision, field, claim) &&
        !agreeWithinTolerance(field, claim.value, decision.value),
    );
  }
  return claims.some((claim, index) =>
    claims.slice(index + 1).some((other) => !agreeWithinTolerance(field, claim.value, other.value)),
  );
}

/**
 * Returns the fields on which sources disagree, or on which one has newly contradicted a decision.
 * Two equivalent fields make one dispute, under the field that a source stated.
 */
export function disputedFields(
  evidence: ProductEvidence,
  claimsByField: ClaimsByField,
): Set<Field> {
  const disputed = new Set(
    [...claimsByField].flatMap(([field, claims]) =>
      isDisputed(evidence, field, claims) ? field : [],
    ),
  );
  for (const [first, second] of EQUIVALENT_FIELDS) {
    const isStated = (field: Field): boolean =>
      (claimsByField.get(field) ?? []).some(
        ({ value }) => isNutrientValue(value) && !value.isDerived,
      );
    if (!isStated(first)) {
      disputed.delete(first);
    }
    if (disputed.has(first) || !isStated(second)) {
      disputed.delete(second);
    }
  }
  return disputed;
}
