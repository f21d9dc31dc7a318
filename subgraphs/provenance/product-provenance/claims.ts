import type { Field } from "../../../lib/food/index.ts";
import {
  type Claim,
  describeEffects,
  type Effect,
  effectsOfClaim,
  fieldRuleOf,
  isEquivalent,
} from "../../../lib/resolve/index.ts";
import type { ProductState } from "./product-state.ts";

/** A claim, with what its resolvers need: its field and the state of its product. */
export interface ClaimInContext extends Claim {
  field: Field;
  isComparable: boolean;
  productState: ProductState;
}

export function claimsInContext(
  productState: ProductState,
  field: Field,
  claims: readonly Claim[] = [],
  isComparable = true,
): ClaimInContext[] {
  return claims.map((claim) => ({ ...claim, field, isComparable, productState }));
}

/** Returns the field's competing claims, best first, and then those on another basis. */
export function claimsOn(productState: ProductState, field: Field): ClaimInContext[] {
  const { claimsByField, otherBasisClaims } = productState.evaluation;
  return [
    ...claimsInContext(productState, field, claimsByField.get(field)),
    ...claimsInContext(productState, field, otherBasisClaims.get(field), false),
  ];
}

export function isServed({ field, value, productState }: ClaimInContext): boolean {
  const served = productState.draft.product.facts[field];
  if (fieldRuleOf(field).mergeRule === "union" && Array.isArray(value) && Array.isArray(served)) {
    return value.every((item) => served.some((each) => isEquivalent(field, each, item)));
  }
  return isEquivalent(field, value, served);
}

/**
 * Returns what choosing the claim would change. Null if it has since been withdrawn, or is on
 * another basis.
 */
export function impactOf({ field, source, value, productState }: ClaimInContext): Effect[] | null {
  const { draft, evaluation, rules } = productState;
  const current = evaluation.claimsByField.get(field)?.find((claim) => claim.source === source);
  return current && isEquivalent(field, current.value, value)
    ? describeEffects(effectsOfClaim(draft, rules, evaluation, field, current))
    : null;
}
