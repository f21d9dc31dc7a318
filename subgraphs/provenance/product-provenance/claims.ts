import type { Field } from "../../../lib/food/index.ts";
import {
  type Claim,
  claimantOf,
  describeEffects,
  type Effect,
  effectsOfClaim,
  explainClaim,
  fieldRuleOf,
  isEquivalent,
} from "../../../lib/resolve/index.ts";
import type { ProductState } from "../write-path/draft.ts";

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
  const { claimsByField, otherBasisClaims } = productState.current;
  return [
    ...claimsInContext(productState, field, claimsByField.get(field)),
    ...claimsInContext(productState, field, otherBasisClaims.get(field), false),
  ];
}

export function isServed({ field, value, productState }: ClaimInContext): boolean {
  const served = productState.evidence.product.facts[field];
  if (fieldRuleOf(field).mergeRule === "union" && Array.isArray(value) && Array.isArray(served)) {
    return value.every((item) => served.some((each) => isEquivalent(field, each, item)));
  }
  return isEquivalent(field, value, served);
}

/**
 * Returns what choosing the claim would change. Null if it has since been withdrawn, or is on
 * another basis.
 */
export function impactOf(claim: ClaimInContext): Effect[] | null {
  const current = currentClaimFor(claim);
  const effects = current && effectsOfClaim(claim.productState, claim.field, current);
  return effects ? describeEffects(effects) : null;
}

export function reasonFor(claim: ClaimInContext): string {
  const { productState, field, isComparable } = claim;
  return isComparable && !currentClaimFor(claim)
    ? "Its source no longer says this."
    : explainClaim(productState, field, claim);
}

/** A closed conflict keeps the claims that it was about, which may have changed since. */
function currentClaimFor(claim: ClaimInContext): Claim | undefined {
  const { productState, field, value } = claim;
  return productState.current.claimsByField
    .get(field)
    ?.find(
      (each) => claimantOf(each) === claimantOf(claim) && isEquivalent(field, each.value, value),
    );
}

/** The stored code of the merged duplicate that a claim is about. */
export function duplicateCodeOf({ duplicate }: Claim): string | undefined {
  return duplicate?.split(" ")[0];
}
