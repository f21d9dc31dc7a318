import { factEntries, type Field, type FieldValue, perHundredFacts } from "../food/index.ts";
import { agreeWithinTolerance } from "./agreement.ts";
import type { StandingAllergenClaim } from "./allergen-claims.ts";
import { type Claim, claimantOf, type ProductEvidence } from "./evidence.ts";
import { isAllergenList } from "./fields.ts";
import type { FreshnessPolicy } from "./freshness.ts";
import { unionOf } from "./lists.ts";
import { claimEntries, factsIn, type Observation } from "./observation.ts";

/** The claims on each field: one for each claimant, the best first. */
export type ClaimsByField = Map<Field, Claim[]>;

/** Each entry is a text field, the field that names its language, and its translations' prefix. */
export const TRANSLATED_FIELDS = [
  ["name", "language", "names."],
  ["ingredients.text", "ingredients.language", "ingredients.texts."],
] as const;

/** What a source says of a duplicate comes after everything else. Then confidence decides, then age. */
export function compareClaims(field: Field, a: Claim, b: Claim, policy: FreshnessPolicy): number {
  return (
    Number(a.duplicate !== undefined) - Number(b.duplicate !== undefined) ||
    policy.confidenceOf(field, b) - policy.confidenceOf(field, a) ||
    b.at - a.at ||
    (claimantOf(a) < claimantOf(b) ? -1 : 1)
  );
}

function sortBestFirst(field: Field, claims: Claim[], policy: FreshnessPolicy): Claim[] {
  return claims.sort((a, b) => compareClaims(field, a, b, policy));
}

/**
 * The claimant of each observation. A source's first is its own product's, or else the first by
 * barcode. Ids would not do, since an undone import leaves its rows' ids behind.
 */
export function claimantsOf({
  productId,
  market,
  observations,
}: ProductEvidence): Map<Observation, Pick<Claim, "source" | "duplicate">> {
  const ownFirst = observations.toSorted(
    (a, b) =>
      Number(b.productId === productId) - Number(a.productId === productId) ||
      `${a.barcode} ${a.market}`.localeCompare(`${b.barcode} ${b.market}`),
  );
  return new Map(
    ownFirst.map((observation) => {
      const { source, barcode } = observation;
      const isFirst = ownFirst.find((each) => each.source === source) === observation;
      // A variant that was merged back has the same barcode as the product.
      const duplicate =
        observation.market === market ? barcode : `${barcode} ${observation.market}`;
      return [observation, isFirst ? { source } : { source, duplicate }];
    }),
  );
}

/**
 * A source that lists a product, under any of its barcodes, says that it is on sale. That matters
 * once another retires it. Retiring a merged duplicate says nothing of the kept product.
 */
function retirementClaims(evidence: ProductEvidence): Claim[] {
  const isOwn = ({ productId }: Observation): boolean => productId === evidence.productId;
  if (!evidence.observations.some((each) => isOwn(each) && each.claims.isRetired)) {
    return [];
  }
  return [...claimantsOf(evidence)].flatMap(([observation, claimant]) => {
    const { claims } = observation;
    const listedAt = Math.max(0, ...claimEntries(claims).map(([, [, at]]) => at));
    const [value, at] = claims.isRetired ?? [false, listedAt];
    return value && !isOwn(observation) ? [] : { ...claimant, value, at };
  });
}

/** Groups the observations' claims by field. */
export function gatherClaims(
  evidence: ProductEvidence,
  allergenEvidence: readonly StandingAllergenClaim[],
): ClaimsByField {
  const claimsByField: ClaimsByField = new Map();
  for (const [observation, claimant] of claimantsOf(evidence)) {
    const declared = (field: Field): FieldValue[] =>
      allergenEvidence
        .filter((each) => each.observation === observation && each.field === field)
        .map(({ value }) => value);

    for (const [field, stated] of factEntries(perHundredFacts(factsIn(observation)))) {
      const value = isAllergenList(field) ? unionOf(field, declared(field)) : stated;
      const claim = { ...claimant, value, at: observation.claims[field]?.[1] ?? 0 };
      claimsByField.set(field, [...(claimsByField.get(field) ?? []), claim]);
    }
  }
  return claimsByField.set("isRetired", retirementClaims(evidence));
}

function addIfNewClaimant(claimsByField: ClaimsByField, field: Field, claim: Claim): void {
  const claims = claimsByField.get(field) ?? [];
  if (!claims.some((each) => claimantOf(each) === claimantOf(claim))) {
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
    const languageOf = (text: Claim): Claim | undefined =>
      languages.find((each) => claimantOf(each) === claimantOf(text));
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
      addIfNewClaimant(claimsByField, isTranslation ? `${prefix}${language}` : field, claim);
    }
    claimsByField
      .get(`${prefix}${mainLanguage}`)
      ?.forEach((claim) => addIfNewClaimant(claimsByField, field, claim));
    claimsByField.delete(`${prefix}${mainLanguage}`);
  }
}

/** When a source's ingredient list is not served, neither are the values derived from it. */
function dropClaimsFromLosingIngredientLists(
  claimsByField: ClaimsByField,
  evidence: ProductEvidence,
): void {
  const field = "ingredients.text";
  const texts = claimsByField.get(field) ?? [];
  const served = evidence.decisions.get(field) ?? texts[0];
  const losers = texts
    .filter(({ value }) => !agreeWithinTolerance(field, value, served?.value))
    .map(claimantOf);
  for (const derivedField of [
    "ingredients.additives",
    "ingredients.fruitVegetablesLegumes",
    "ingredients.fruitVegetablesLegumesEstimate",
  ] as const) {
    claimsByField.set(
      derivedField,
      (claimsByField.get(derivedField) ?? []).filter(
        (claim) => !losers.includes(claimantOf(claim)),
      ),
    );
  }
}

/** Puts each field's claims best first, and texts with those of their language. */
export function rankClaims(
  claimsByField: ClaimsByField,
  evidence: ProductEvidence,
  policy: FreshnessPolicy,
): void {
  groupByLanguage(claimsByField, evidence, policy);
  claimsByField.forEach((claims, field) => sortBestFirst(field, claims, policy));
  dropClaimsFromLosingIngredientLists(claimsByField, evidence);
}
