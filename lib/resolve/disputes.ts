import { type Field, TABLE_NAMES, TWINS } from "../food/index.ts";
import { agree } from "./agreement.ts";
import type { Contests } from "./claims-by-field.ts";
import { type CaseFile, type Claim, isNewSince } from "./evidence.ts";
import { isNutrientValue, ruleOf } from "./fields.ts";

export const TWIN_FIELDS = TABLE_NAMES.flatMap((table) =>
  TWINS.map(([first, second]): [Field, Field] => [`${table}.${first}`, `${table}.${second}`]),
);

function isDisputed(file: CaseFile, field: Field, claims: readonly Claim[]): boolean {
  const { meeting } = ruleOf(field);
  if (meeting === "united" || meeting === "quiet") {
    return false;
  }
  const decision = file.decisions.get(field);
  if (decision) {
    return claims.some(
      (claim) => isNewSince(decision, field, claim) && !agree(field, claim.value, decision.value),
    );
  }
  return claims.some((claim, index) =>
    claims.slice(index + 1).some((other) => !agree(field, claim.value, other.value)),
  );
}

/**
 * The fields on which sources disagree, or on which one has newly contradicted a decision. Salt
 * and sodium, like the two energies, make one dispute, under the name that a source used.
 */
export function disputedFields(file: CaseFile, contests: Contests): Set<Field> {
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
