import {
  factEntries,
  EVERYWHERE,
  type Field,
  type NutrientValue,
  perHundredFacts,
  TABLE_NAMES,
} from "../food/index.ts";
import { agreeWithinTolerance, essenceOf } from "./agreement.ts";
import type { ProductEvidence, Claim } from "./evidence.ts";
import { isNutrientField, isNutrientValue, fieldRuleOf } from "./fields.ts";
import type { FreshnessPolicy } from "./freshness.ts";
import { factsIn, unite } from "./observation.ts";

/** By field: one claim for each source, the best first. */
export type ClaimsByField = Map<Field, Claim[]>;

/** A text, the field that names its language, and the prefix of its translations. */
export const TRANSLATED_FIELDS = [
  ["name", "language", "names."],
  ["ingredients.text", "ingredients.language", "ingredients.texts."],
] as const;

function rank(field: Field, claims: Claim[], judge: FreshnessPolicy): Claim[] {
  return claims.sort(
    (a, b) =>
      judge.confidenceOf(field, b) - judge.confidenceOf(field, a) ||
      b.at - a.at ||
      (a.source < b.source ? -1 : 1),
  );
}

/** A source's word on the kept product stands before its word on a duplicate, except in sets. */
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
      const { meeting } = fieldRuleOf(field);
      if (!earlier) {
        claimsByField.set(field, [
          ...claims,
          { source, value, at: observation.claims[field]?.[1] ?? 0 },
        ]);
      } else if (meeting === "united" || meeting === "cautious") {
        earlier.value = unite(field, [earlier.value, value]);
      }
    }
  }
  return claimsByField;
}

export function countriesOf(file: ProductEvidence, claimsByField: ClaimsByField): string[] {
  if (file.market !== EVERYWHERE) {
    return [file.market];
  }
  const decision = file.decisions.get("countries");
  const stated = decision
    ? [decision.value ?? []]
    : (claimsByField.get("countries") ?? []).map(({ value }) => value);
  const all = unite("countries", stated);
  const own = all.filter((country) => !file.variantMarkets.includes(country));
  return own.length > 0 ? own : all;
}

function addUnlessHeard(claimsByField: ClaimsByField, field: Field, claim: Claim): void {
  const claims = claimsByField.get(field) ?? [];
  if (!claims.some(({ source }) => source === claim.source)) {
    claimsByField.set(field, [...claims, claim]);
  }
}

/**
 * Texts compete only within a language. The main one is that of the best text which names any;
 * other sources' main texts become translations, and their translations into it become rivals.
 */
function groupByLanguage(
  claimsByField: ClaimsByField,
  file: ProductEvidence,
  judge: FreshnessPolicy,
): void {
  for (const [field, languageField, prefix] of TRANSLATED_FIELDS) {
    const languages = claimsByField.get(languageField) ?? [];
    const languageOf = ({ source }: Claim): Claim | undefined =>
      languages.find((each) => each.source === source);
    const texts = rank(field, claimsByField.get(field) ?? [], judge);
    const best = texts.map(languageOf).find(Boolean);
    const main = file.decisions.get(languageField)?.value ?? best?.value;
    claimsByField.set(languageField, best ? [best] : []);
    if (typeof main !== "string") {
      continue;
    }

    claimsByField.set(field, []);
    for (const claim of texts) {
      const language = languageOf(claim)?.value;
      addUnlessHeard(
        claimsByField,
        typeof language === "string" && language !== main ? `${prefix}${language}` : field,
        claim,
      );
    }
    claimsByField
      .get(`${prefix}${main}`)
      ?.forEach((claim) => addUnlessHeard(claimsByField, field, claim));
    claimsByField.delete(`${prefix}${main}`);
  }
}

/** Values can be compared when this is equal. Servings of unknown size differ with their text. */
export function basisKeyOf({ basis, serving = "" }: NutrientValue): string {
  return basis === "PER_SERVING" ? `${basis} ${essenceOf(serving)}` : basis;
}

/** Sources that do not say whether "per 100" is grams or millilitres all mean the same. */
function settleAssumedUnits(claims: Claim[]): void {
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

function moveToBasisOf(leader: NutrientValue, claim: Claim): void {
  if (isNutrientValue(claim.value)) {
    const { isUnitAssumed: _, serving: __, ...value } = claim.value;
    const { basis, serving } = leader;
    claim.value = basis === "PER_SERVING" ? { ...value, basis, serving } : { ...value, basis };
  }
}

/**
 * Each table takes the basis of its decisions, which share one, else of its best claim per 100 g or ml, else
 * of its best claim. Claims on other bases are set aside, and are returned.
 */
function keepOneBasis(
  claimsByField: ClaimsByField,
  file: ProductEvidence,
  judge: FreshnessPolicy,
): ClaimsByField {
  const setAside: ClaimsByField = new Map();
  for (const table of TABLE_NAMES) {
    const isOfTable = ([field]: [Field, unknown]): boolean =>
      isNutrientField(field) && field.startsWith(table);
    const fields = [...claimsByField].filter(isOfTable).sort(([a], [b]) => (a < b ? -1 : 1));
    // Alcohol is a percentage, true on any basis, so it follows the others and never leads them.
    const shares = claimsByField.get(`${table}.alcohol`) ?? [];
    const amounts = fields.flatMap(([, each]) => (each === shares ? [] : each));
    const claims = amounts.length > 0 ? amounts : [...shares];
    settleAssumedUnits(claims);

    const decided = [...file.decisions].filter(isOfTable).map(([, { value }]) => value);
    const ranked = rank(`${table}.fat`, claims, judge)
      .map(({ value }) => value)
      .filter(isNutrientValue);
    const leader =
      decided.find(isNutrientValue) ??
      ranked.find(({ basis }) => basis !== "PER_SERVING") ??
      ranked[0];
    if (leader) {
      shares.forEach((claim) => moveToBasisOf(leader, claim));
    }
    const fits = ({ value }: Claim): boolean =>
      isNutrientValue(value) && !!leader && basisKeyOf(value) === basisKeyOf(leader);
    for (const [field, each] of fields.filter(([, all]) => !all.every(fits))) {
      claimsByField.set(field, each.filter(fits));
      setAside.set(
        field,
        each.filter((claim) => !fits(claim)),
      );
    }
  }
  return setAside;
}

/** What a source worked out from its ingredient list falls with that list. */
function dropFollowersOfLostTexts(claimsByField: ClaimsByField, file: ProductEvidence): void {
  const field = "ingredients.text";
  const texts = claimsByField.get(field) ?? [];
  const served = file.decisions.get(field) ?? texts[0];
  const losers = texts
    .filter(({ value }) => !agreeWithinTolerance(field, value, served?.value))
    .map(({ source }) => source);
  for (const follower of ["ingredients.additives", "ingredients.fruitVegetablesLegumes"] as const) {
    claimsByField.set(
      follower,
      (claimsByField.get(follower) ?? []).filter(({ source }) => !losers.includes(source)),
    );
  }
}

/** Leaves in each field only the claims that can be compared, ranked. Returns the nutrients that cannot. */
export function arrangeContests(
  claimsByField: ClaimsByField,
  file: ProductEvidence,
  judge: FreshnessPolicy,
): ClaimsByField {
  groupByLanguage(claimsByField, file, judge);
  const setAside = keepOneBasis(claimsByField, file, judge);
  claimsByField.forEach((claims, field) => rank(field, claims, judge));
  dropFollowersOfLostTexts(claimsByField, file);
  return setAside;
}
