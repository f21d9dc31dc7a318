import {
  type AllergenStatement,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
} from "../food/index.ts";
import { isEquivalent } from "./agreement.ts";
import {
  arrangeContests,
  type ClaimsByField,
  countriesOf,
  gatherClaims,
} from "./claims-by-field.ts";
import type { ProductEvidence, Claim } from "./evidence.ts";
import { fieldRuleOf } from "./fields.ts";
import {
  type Dated,
  type FreshnessPolicy,
  freshnessPolicyFor,
  type CurationSettings,
} from "./freshness.ts";
import { unite } from "./observation.ts";
import { heardClaims, statementsOf } from "./statements.ts";

export interface Origin extends Dated {
  isDecided: boolean;
}

export interface Resolved {
  facts: Facts;
  origins: Map<Field, Origin>;
  statements: AllergenStatement[];
  claimsByField: ClaimsByField;
  /** Nutrients on another basis than the served one. */
  setAside: ClaimsByField;
  freshness: FreshnessPolicy;
}

/** A served value that is worked out from another has that one's origin. */
const WORKED_OUT_FROM: [Field, Field][] = [
  ["allergens", "ingredients.text"],
  ["category", "sourceCategories"],
];

function winnerOf(
  file: ProductEvidence,
  claimsByField: ClaimsByField,
  field: Field,
): (Claim & Origin) | undefined {
  const claims = claimsByField.get(field) ?? [];
  const decision = file.decisions.get(field);
  const { meeting } = fieldRuleOf(field);

  const heard = meeting === "cautious" ? heardClaims(file, claimsByField, field) : claims;
  if (!decision || (decision.value === null && meeting === "cautious")) {
    const [best] = heard;
    const isSet = meeting === "united" || meeting === "cautious";
    const united = isSet
      ? unite(
          field,
          heard.map(({ value }) => value),
        )
      : undefined;
    return best && { ...best, value: united ?? best.value, isDecided: false };
  }
  if (decision.value === null) {
    return undefined;
  }

  const { source, value } = decision;
  // A source that repeats the value which was chosen from it keeps that value fresh.
  const repeat = claims.find(
    (claim) => claim.source === source && isEquivalent(field, claim.value, value),
  );
  return {
    source,
    at: Math.max(decision.at, repeat?.at ?? 0),
    value:
      meeting === "cautious" ? unite(field, [value, ...heard.map((claim) => claim.value)]) : value,
    isDecided: true,
  };
}

/** The served value of every field. It depends on the case file's content, and on no order. */
export function resolve(file: ProductEvidence, rulebook: CurationSettings, now: number): Resolved {
  const claimsByField = gatherClaims(file);
  const countries = countriesOf(file, claimsByField);
  const freshness = freshnessPolicyFor(rulebook, countries, now);
  const setAside = arrangeContests(claimsByField, file, freshness);

  const values = new Map<Field, FieldValue>();
  const origins = new Map<Field, Origin>();
  for (const field of new Set([...claimsByField.keys(), ...file.decisions.keys()])) {
    const winner = winnerOf(file, claimsByField, field);
    if (winner && winner.value !== false) {
      values.set(field, winner.value);
      origins.set(field, { source: winner.source, at: winner.at, isDecided: winner.isDecided });
    }
  }
  for (const [field, basis] of WORKED_OUT_FROM) {
    const origin = origins.get(field) ?? origins.get(basis);
    if (origin) {
      origins.set(field, origin);
    }
  }

  if (countries.length > 0) {
    values.set("countries", countries);
  }
  // No source vouches for a product whose only import was undone.
  if (file.observations.length === 0) {
    values.set("isRetired", true);
  }
  const facts = factsFromEntries(values);
  return {
    facts,
    origins,
    statements: statementsOf(file, claimsByField, facts),
    claimsByField,
    setAside,
    freshness,
  };
}
