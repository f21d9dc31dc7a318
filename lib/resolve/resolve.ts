import {
  type AllergenStatement,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
} from "../food/index.ts";
import { isEquivalent } from "./agreement.ts";
import { claimsNotOverruled, collectAllergenStatements } from "./allergen-statements.ts";
import {
  type ClaimsByField,
  countriesOf,
  gatherClaims,
  rankComparableClaims,
} from "./claims-by-field.ts";
import type { Claim, ProductEvidence } from "./evidence.ts";
import { fieldRuleOf, isUnionField } from "./fields.ts";
import {
  type CurationSettings,
  type FreshnessPolicy,
  freshnessPolicyFor,
  type SourceAndTime,
} from "./freshness.ts";
import { unionOf } from "./observation.ts";

export interface Origin extends SourceAndTime {
  isDecided: boolean;
}

export interface ResolvedProduct {
  facts: Facts;
  origins: Map<Field, Origin>;
  statements: AllergenStatement[];
  claimsByField: ClaimsByField;
  /** Nutrient claims that are not on the served basis. */
  otherBasisClaims: ClaimsByField;
  freshness: FreshnessPolicy;
}

/** Pairs of a field and the field that it can be derived from, whose origin it then takes. */
const DERIVED_FROM: [Field, Field][] = [
  ["allergens", "ingredients.text"],
  ["category", "sourceCategories"],
];

function winnerOf(
  evidence: ProductEvidence,
  claimsByField: ClaimsByField,
  field: Field,
): (Claim & Origin) | undefined {
  const claims = claimsByField.get(field) ?? [];
  const decision = evidence.decisions.get(field);
  // A decision on allergens or traces does not hide what a source declares after it.
  const addsNewClaims = fieldRuleOf(field).mergeRule === "unionWithConflict";
  const counted = addsNewClaims ? claimsNotOverruled(evidence, claimsByField, field) : claims;
  const countedValues = counted.map((claim) => claim.value);

  if (!decision || (decision.value === null && addsNewClaims)) {
    const [best] = counted;
    if (!best) {
      return undefined;
    }
    const value = isUnionField(field) ? unionOf(field, countedValues) : best.value;
    return { ...best, value, isDecided: false };
  }
  if (decision.value === null) {
    return undefined;
  }

  const { source, value } = decision;
  // A source that repeats the value which was chosen from it keeps that value fresh.
  const repeated = claims.find(
    (claim) => claim.source === source && isEquivalent(field, claim.value, value),
  );
  return {
    source,
    at: Math.max(decision.at, repeated?.at ?? 0),
    value: addsNewClaims ? unionOf(field, [value, ...countedValues]) : value,
    isDecided: true,
  };
}

/** Works out the served value of every field. The order of the evidence makes no difference. */
export function resolve(
  evidence: ProductEvidence,
  settings: CurationSettings,
  now: number,
): ResolvedProduct {
  const claimsByField = gatherClaims(evidence);
  const countries = countriesOf(evidence, claimsByField);
  const freshness = freshnessPolicyFor(settings, countries, now);
  const otherBasisClaims = rankComparableClaims(claimsByField, evidence, freshness);

  const values = new Map<Field, FieldValue>();
  const origins = new Map<Field, Origin>();
  for (const field of new Set([...claimsByField.keys(), ...evidence.decisions.keys()])) {
    const winner = winnerOf(evidence, claimsByField, field);
    if (winner && winner.value !== false) {
      values.set(field, winner.value);
      origins.set(field, { source: winner.source, at: winner.at, isDecided: winner.isDecided });
    }
  }
  for (const [field, inputField] of DERIVED_FROM) {
    const origin = origins.get(field) ?? origins.get(inputField);
    if (origin) {
      origins.set(field, origin);
    }
  }

  if (countries.length > 0) {
    values.set("countries", countries);
  }
  // A product whose only import was undone has no source left, so it is retired.
  if (evidence.observations.length === 0) {
    values.set("isRetired", true);
  }
  const facts = factsFromEntries(values);
  return {
    facts,
    origins,
    statements: collectAllergenStatements(evidence, claimsByField, facts),
    claimsByField,
    otherBasisClaims,
    freshness,
  };
}
