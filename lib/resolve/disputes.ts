import { type Field, TABLE_NAMES, EQUIVALENT_NUTRIENTS } from "../food/index.ts";
import { agreeWithinTolerance } from "./agreement.ts";
import type { ClaimsByField } from "./claims-by-field.ts";
import { type ProductEvidence, type Claim, isNewSince } from "./evidence.ts";
import { isNutrientValue, fieldRuleOf } from "./fields.ts";

export const TWIN_FIELDS = TABLE_NAMES.flatMap((table) =>
  EQUIVALENT_NUTRIENTS.map(([first, second]): [Field, Field] => [
    `${table}.${first}`,
    `${table}.${second}`,
  ]),
);

function isDisputed(file: ProductEvidence, field: Field, claims: readonly Claim[]): boolean {
  const { meeting } = fieldRuleOf(field);
  if (meeting === "united" || meeting === "quiet") {
    return false;
  }
  const decision = file.decisions.get(field);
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
 * The fields on which sources disagree, or on which one has newly contradicted a decision. Salt
 * and sodium, like the two energies, make one dispute, under the name that a source used.
 */
export function disputedFields(file: ProductEvidence, contests: ClaimsByField): Set<Field> {
  const disputed = new Set(
    [...contests].flatMap(([field, claims]) => (isDisputed(file, field, claims) ? field : [])),
  );
  for (const [first, second] of TWIN_FIELDS) {
    const isStated = (field: Field): boolean =>
      (contests.get(field) ?? []).some(({ value }) => isNutrientValue(value) && !value.isDerived);
    if (!isStated(first)) {
      disputed.delete(first);
    }
    if (disputed.has(first) || !isStated(second)) {
      disputed.delete(second);
    }
  }
  return disputed;
}
