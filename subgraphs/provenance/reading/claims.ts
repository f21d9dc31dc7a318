import type { Field } from "../../../lib/food/index.ts";
import {
  type Claim,
  describeEffects,
  type Effect,
  fieldRuleOf,
  isEquivalent,
} from "../../../lib/resolve/index.ts";
import { effectsOfPicking } from "../writing/evaluation.ts";
import type { Standing } from "./standing.ts";

/** A claim among those on its field. */
export interface PlacedClaim extends Claim {
  field: Field;
  isComparable: boolean;
  standing: Standing;
}

export function placeClaims(
  standing: Standing,
  field: Field,
  claims: readonly Claim[] = [],
  isComparable = true,
): PlacedClaim[] {
  return claims.map((claim) => ({ ...claim, field, isComparable, standing }));
}

/** Those that compete, the best first, and then those on another basis. */
export function claimsOn(standing: Standing, field: Field): PlacedClaim[] {
  const { claimsByField: contests, setAside } = standing.evaluation;
  return [
    ...placeClaims(standing, field, contests.get(field)),
    ...placeClaims(standing, field, setAside.get(field), false),
  ];
}

export function isServed({ field, value, standing }: PlacedClaim): boolean {
  const served = standing.dossier.product.facts[field];
  if (fieldRuleOf(field).meeting === "united" && Array.isArray(value) && Array.isArray(served)) {
    return value.every((item) => served.some((each) => isEquivalent(field, each, item)));
  }
  return isEquivalent(field, value, served);
}

/** Null for a claim that has been withdrawn since, or that is on another basis. */
export function impactOf({ field, source, value, standing }: PlacedClaim): Effect[] | null {
  const { dossier, evaluation, rules } = standing;
  const current = evaluation.claimsByField.get(field)?.find((claim) => claim.source === source);
  return current && isEquivalent(field, current.value, value)
    ? describeEffects(effectsOfPicking(dossier, rules, evaluation, field, current))
    : null;
}
