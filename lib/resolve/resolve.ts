import {
  type AllergenStatement,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  TABLE_NAMES,
  type TableName,
} from "../food/index.ts";
import { bestSpellingOf, isEquivalent } from "./agreement.ts";
import { standingAllergenEvidence, type StandingAllergenClaim } from "./allergen-claims.ts";
import { collectAllergenStatements, standingTermsOf } from "./allergen-statements.ts";
import { type ClaimsByField, gatherClaims, rankClaims } from "./claims-by-field.ts";
import type { Claim, Decisions, ProductEvidence } from "./evidence.ts";
import { isAllergenList, isIngredientText, isNutrientField, isUnionField } from "./fields.ts";
import {
  type CurationSettings,
  type FreshnessPolicy,
  freshnessPolicyFor,
  type SourceAndTime,
} from "./freshness.ts";
import { countriesOf, servedList, unionOf } from "./lists.ts";
import { resolveExtras } from "./tables/resolve-extras.ts";
import { type ResolvedTable, resolveTable } from "./tables/resolve-table.ts";

export interface Origin extends SourceAndTime {
  isDecided: boolean;
}

export interface ResolvedProduct {
  facts: Facts;
  origins: Map<Field, Origin>;
  allergenEvidence: StandingAllergenClaim[];
  decisions: Decisions;
  statements: AllergenStatement[];
  claimsByField: ClaimsByField;
  /** Nutrient claims that are not on the served basis. */
  otherBasisClaims: ClaimsByField;
  /** The core nutrients of each table. */
  tables: Record<TableName, ResolvedTable>;
  freshness: FreshnessPolicy;
}

/** Pairs of a field and the field that it can be derived from, whose origin it then takes. */
const DERIVED_FROM: [Field, Field][] = [
  ["allergens", "ingredients.text"],
  ["category", "sourceCategories"],
];

/** Whether the field is text as printed, in which capitals and small letters say the same. */
function isWording(field: Field): boolean {
  return (
    field === "name" || field === "brand" || field.startsWith("names.") || isIngredientText(field)
  );
}

/** Works out the value of any field but a nutrient. Null is unknown. */
function servedValueOf(
  field: Field,
  claims: readonly Claim[],
  decisions: Decisions,
  allergenEvidence: readonly StandingAllergenClaim[],
): FieldValue | null {
  const decision = decisions.get(field);
  const values = claims.map(({ value }) => value);
  if (isUnionField(field)) {
    const declarations = allergenEvidence.filter((each) => each.field === field);
    const items = isAllergenList(field)
      ? unionOf(field, [
          decision?.added ?? [],
          ...declarations.map((each) => standingTermsOf(each, decisions)),
        ])
      : servedList(field, values, decision);
    const isStated = decision ? decision.value !== null : claims.length > 0;
    return items.length > 0 || isStated ? items : null;
  }
  if (decision) {
    return decision.value;
  }
  const [best = null] = values;
  return typeof best === "string" && isWording(field) ? bestSpellingOf(best, values) : best;
}

function originOf(
  field: Field,
  winner: SourceAndTime,
  claims: readonly Claim[],
  decisions: Decisions,
): Origin {
  const decision = decisions.get(field);
  if (!decision) {
    return { source: winner.source, at: winner.at, isDecided: false };
  }
  // A source that repeats the value which was chosen from it keeps that value fresh.
  const { source, value, at } = decision;
  const repeated = claims.find(
    (claim) => claim.source === source && isEquivalent(field, claim.value, value),
  );
  return { source, at: Math.max(at, repeated?.at ?? 0), isDecided: true };
}

/** Works out the served value of every field. The order of the evidence makes no difference. */
export function resolve(
  evidence: ProductEvidence,
  settings: CurationSettings,
  now: number,
): ResolvedProduct {
  const { decisions } = evidence;
  const countries = countriesOf(evidence);
  const freshness = freshnessPolicyFor(settings, countries, now);
  const allergenEvidence = standingAllergenEvidence(evidence, countries);
  const claimsByField = gatherClaims(evidence, allergenEvidence);
  rankClaims(claimsByField, evidence, freshness);

  const values = new Map<Field, FieldValue>();
  const origins = new Map<Field, Origin>();
  function serve(field: Field, value: FieldValue, winner: SourceAndTime): void {
    values.set(field, value);
    origins.set(field, originOf(field, winner, claimsByField.get(field) ?? [], decisions));
  }

  for (const field of new Set([...claimsByField.keys(), ...decisions.keys()])) {
    const claims = claimsByField.get(field) ?? [];
    const winner = decisions.get(field) ?? claims[0];
    const value = isNutrientField(field)
      ? null
      : servedValueOf(field, claims, decisions, allergenEvidence);
    if (winner && value !== null && value !== false) {
      serve(field, value, winner);
    }
  }

  const ranked = { claimsByField, otherBasisClaims: new Map<Field, Claim[]>() };
  const otherFacts = factsFromEntries(values);
  const tables = {
    nutrition: resolveTable("nutrition", ranked, decisions, otherFacts, freshness),
    preparedNutrition: resolveTable("preparedNutrition", ranked, decisions, otherFacts, freshness),
  };
  for (const name of TABLE_NAMES) {
    const extras = resolveExtras(name, tables[name], ranked, decisions, otherFacts, freshness);
    tables[name].served.forEach((claim, field) => serve(field, claim.value, claim));
    extras.forEach((claim, field) => serve(field, claim.value, claim));
  }

  for (const [field, inputField] of DERIVED_FROM) {
    const origin = origins.get(field) ?? origins.get(inputField);
    if (origin) {
      origins.set(field, origin);
    }
  }
  if (evidence.observations.length === 0) {
    // Its only import was undone. It is sold nowhere, so a variant gives its country back.
    values.set("isRetired", true);
    values.delete("countries");
  } else if (countries.length > 0) {
    values.set("countries", countries);
  }

  const facts = factsFromEntries(values);
  const statements = collectAllergenStatements(allergenEvidence, decisions, facts, origins);
  return { ...ranked, facts, origins, allergenEvidence, decisions, statements, tables, freshness };
}
