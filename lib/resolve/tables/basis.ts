import {
  isPercentage,
  NUTRIENT_FIELDS,
  type NutrientField,
  type NutrientValue,
} from "../../food/index.ts";
import { normaliseText } from "../agreement.ts";
import type { NutrientClaim } from "./combine.ts";

/**
 * Nutrient values are comparable when their keys are equal. Servings of unknown size are told apart
 * by their text.
 */
export function basisKeyOf({ basis, serving = "" }: NutrientValue): string {
  return basis === "PER_SERVING" ? `${basis} ${normaliseText(serving)}` : basis;
}

/** Gives one unit to all claims that do not say whether "per 100" is grams or millilitres. */
export function alignAssumedUnits(claims: readonly NutrientClaim[]): void {
  const isByVolume = claims.some(({ value }) => value.isUnitAssumed && value.basis === "PER_100ML");
  for (const claim of claims.filter(({ value }) => value.isUnitAssumed)) {
    const { isUnitAssumed: _, ...value } = claim.value;
    claim.value = { ...value, basis: isByVolume ? "PER_100ML" : value.basis };
  }
}

/** A percentage, as of alcohol, holds on any basis. */
export function holdsOnAnyBasis(field: NutrientField): boolean {
  const nutrient = NUTRIENT_FIELDS.get(field);
  return nutrient !== undefined && isPercentage(nutrient);
}

/** Returns the claim as it reads in a table with the basis of `reference`, if it can stand in one. */
export function claimOnBasis(
  field: NutrientField,
  claim: NutrientClaim,
  reference: NutrientValue,
): NutrientClaim | undefined {
  if (basisKeyOf(claim.value) === basisKeyOf(reference)) {
    return claim;
  }
  if (!holdsOnAnyBasis(field)) {
    return undefined;
  }
  const { serving: _, ...value } = claim.value;
  const { basis, serving } = reference;
  return {
    ...claim,
    value: basis === "PER_SERVING" ? { ...value, basis, serving } : { ...value, basis },
  };
}
