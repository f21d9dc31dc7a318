import {
  EVERYWHERE,
  factEntries,
  type Field,
  type NutrientValue,
  perHundredFacts,
  TABLE_NAMES,
} from "../food/index.ts";
import { agreeWithinTolerance, normaliseText } from "./agreement.ts";
import type { Claim, ProductEvidence } from "./evidence.ts";
import { isNutrientField, isNutrientValue, isUnionField } from "./fields.ts";
import type { FreshnessPolicy } from "./freshness.ts";
import { factsIn, unionOf } from "./observation.ts";

/** The claims on each field: one for each source, the best first. */
export type ClaimsByField = Map<Field, Claim[]>;

/** Each entry is a text field, the field that names its language, and its translations' prefix. */
export const TRANSLATED_FIELDS = [
  ["name", "language", "names."],
  ["ingredients.text", "ingredients.language", "ingredients.texts."],
] as const;

function sortBestFirst(field: Field, claims: Claim[], policy: FreshnessPolicy): Claim[] {
  return claims.sort(
    (a, b) =>
      policy.confidenceOf(field, b) - policy.confidenceOf(field, a) ||
      b.at - a.at ||
      (a.source < b.source ? -1 : 1),
  );
}

/**
 * Groups the observations' claims by field. A source's claim on the kept product wins over its
 * claim on a merged duplicate, except for sets, where both count.
 */
export function gatherClaims({ productId, observations }: ProductEvidence): ClaimsByField {
  const claimsByField: ClaimsByField = new Map();
  const ownFirst = observations.toSorted(
    (a, b) =>
      Number(b.productId === productId) - Number(a.productId === productId) ||
      a.productId - b.productId,
  );
  for (const observation of ownFirst) {
    const { source } = observation;
    for (const [field, value] of factEntries(perHundredFacts(factsIn(observation)))) {
      if (field === "isRetired" && observation.productId !== productId) {
        continue;
      }
      const claims = claimsByField.get(field) ?? [];
      const earlier = claims.find((claim) => claim.source === source);

      if (!earlier) {
        claimsByField.set(field, [
          ...claims,
          { source, value, at: observation.claims[field]?.[1] ?? 0 },
        ]);
      } else if (isUnionField(field)) {
        earlier.value = unionOf(field, [earlier.value, value]);
      }
    }
  }
  return claimsByField;
}

export function countriesOf(evidence: ProductEvidence, claimsByField: ClaimsByField): string[] {
  if (evidence.market !== EVERYWHERE) {
    return [evidence.market];
  }
  const decision = evidence.decisions.get("countries");
  const stated = decision
    ? [decision.value ?? []]
    : (claimsByField.get("countries") ?? []).map(({ value }) => value);
  const all = unionOf("countries", stated);
  const own = all.filter((country) => !evidence.variantMarkets.includes(country));
  return own.length > 0 ? own : all;
}

function addIfNewSource(claimsByField: ClaimsByField, field: Field, claim: Claim): void {
  const claims = claimsByField.get(field) ?? [];
  if (!claims.some(({ source }) => source === claim.source)) {
    claimsByField.set(field, [...claims, claim]);
  }
}

/**
 * Makes texts compete only within a language. The main language is that of the best text that names
 * one. Main texts in other languages become translations, and translations into the main language
 * compete as main texts.
 */
function groupByLanguage(
  claimsByField: ClaimsByField,
  evidence: ProductEvidence,
  policy: FreshnessPolicy,
): void {
  for (const [field, languageField, prefix] of TRANSLATED_FIELDS) {
    const languages = claimsByField.get(languageField) ?? [];
    const languageOf = ({ source }: Claim): Claim | undefined =>
      languages.find((each) => each.source === source);
    const texts = sortBestFirst(field, claimsByField.get(field) ?? [], policy);
    const best = texts.map(languageOf).find(Boolean);
    const mainLanguage = evidence.decisions.get(languageField)?.value ?? best?.value;
    claimsByField.set(languageField, best ? [best] : []);
    if (typeof mainLanguage !== "string") {
      continue;
    }

    claimsByField.set(field, []);
    for (const claim of texts) {
      const language = languageOf(claim)?.value;
      const isTranslation = typeof language === "string" && language !== mainLanguage;
      addIfNewSource(claimsByField, isTranslation ? `${prefix}${language}` : field, claim);
    }
    claimsByField
      .get(`${prefix}${mainLanguage}`)
      ?.forEach((claim) => addIfNewSource(claimsByField, field, claim));
    claimsByField.delete(`${prefix}${mainLanguage}`);
  }
}

/**
 * Nutrient values are comparable when their keys are equal. Servings of unknown size are told apart
 * by their text.
 */
export function basisKeyOf({ basis, serving = "" }: NutrientValue): string {
  return basis === "PER_SERVING" ? `${basis} ${normaliseText(serving)}` : basis;
}

/** Gives one unit to all claims that do not say whether "per 100" is grams or millilitres. */
function alignAssumedUnits(claims: Claim[]): void {
  const values = claims.map(({ value }) => value).filter(isNutrientValue);
  const isByVolume = values.some(
    ({ isUnitAssumed, basis }) => isUnitAssumed && basis === "PER_100ML",
  );
  for (const claim of claims) {
    if (isNutrientValue(claim.value) && claim.value.isUnitAssumed) {
      const { isUnitAssumed: _, ...value } = claim.value;
      claim.value = { ...value, basis: isByVolume ? "PER_100ML" : value.basis };
    }
  }
}

function moveToBasisOf(reference: NutrientValue, claim: Claim): void {
  if (isNutrientValue(claim.value)) {
    const { isUnitAssumed: _, serving: __, ...value } = claim.value;
    const { basis, serving } = reference;
    claim.value = basis === "PER_SERVING" ? { ...value, basis, serving } : { ...value, basis };
  }
}

/**
 * Gives each nutrition table one basis: that of its decisions (which all share one), else of its
 * best claim per 100 g or ml, else of its best claim. Removes and returns the claims on other
 * bases.
 */
function keepOneBasis(
  claimsByField: ClaimsByField,
  evidence: ProductEvidence,
  policy: FreshnessPolicy,
): ClaimsByField {
  const otherBasisClaims: ClaimsByField = new Map();
  for (const table of TABLE_NAMES) {
    const isOfTable = ([field]: [Field, unknown]): boolean =>
      isNutrientField(field) && field.startsWith(table);
    const fields = [...claimsByField].filter(isOfTable).sort(([a], [b]) => (a < b ? -1 : 1));
    // Alcohol is a percentage, valid on any basis, so it takes the other nutrients' basis.
    const alcoholClaims = claimsByField.get(`${table}.alcohol`) ?? [];
    const amounts = fields.flatMap(([, each]) => (each === alcoholClaims ? [] : each));
    const claims = amounts.length > 0 ? amounts : [...alcoholClaims];
    alignAssumedUnits(claims);

    const decided = [...evidence.decisions].filter(isOfTable).map(([, { value }]) => value);
    const ranked = sortBestFirst(`${table}.fat`, claims, policy)
      .map(({ value }) => value)
      .filter(isNutrientValue);
    const reference =
      decided.find(isNutrientValue) ??
      ranked.find(({ basis }) => basis !== "PER_SERVING") ??
      ranked[0];
    if (reference) {
      alcoholClaims.forEach((claim) => moveToBasisOf(reference, claim));
    }
    const isOnBasis = ({ value }: Claim): boolean =>
      isNutrientValue(value) && !!reference && basisKeyOf(value) === basisKeyOf(reference);
    for (const [field, fieldClaims] of fields) {
      const onOtherBasis = fieldClaims.filter((claim) => !isOnBasis(claim));
      if (onOtherBasis.length > 0) {
        claimsByField.set(field, fieldClaims.filter(isOnBasis));
        otherBasisClaims.set(field, onOtherBasis);
      }
    }
  }
  return otherBasisClaims;
}

/** When a source's ingredient list is not served, neither are the values derived from it. */
function dropClaimsFromLosingIngredientLists(
  claimsByField: ClaimsByField,
  evidence: ProductEvidence,
): void {
  const field = "ingredients.text";
  const texts = claimsByField.get(field) ?? [];
  const served = evidence.decisions.get(field) ?? texts[0];
  const losingSources = texts
    .filter(({ value }) => !agreeWithinTolerance(field, value, served?.value))
    .map(({ source }) => source);
  for (const derivedField of [
    "ingredients.additives",
    "ingredients.fruitVegetablesLegumes",
  ] as const) {
    claimsByField.set(
      derivedField,
      (claimsByField.get(derivedField) ?? []).filter(
        ({ source }) => !losingSources.includes(source),
      ),
    );
  }
}

/**
 * Leaves only comparable claims in each field, best first. Returns the nutrient claims that were
 * removed for being on another basis.
 */
export function rankComparableClaims(
  claimsByField: ClaimsByField,
  evidence: ProductEvidence,
  policy: FreshnessPolicy,
): ClaimsByField {
  groupByLanguage(claimsByField, evidence, policy);
  const otherBasisClaims = keepOneBasis(claimsByField, evidence, policy);
  claimsByField.forEach((claims, field) => sortBestFirst(field, claims, policy));
  dropClaimsFromLosingIngredientLists(claimsByField, evidence);
  return otherBasisClaims;
}
