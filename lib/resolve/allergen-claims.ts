import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { EVERYWHERE, type Field, type FieldValue } from "../food/index.ts";
import { allergenKeyOf, isEquivalent, normaliseText } from "./agreement.ts";
import type { ProductEvidence } from "./evidence.ts";
import { isAllergenList, isIngredientText } from "./fields.ts";
import type { Observation, StoredClaims } from "./observation.ts";
import { isCompleteFor, type SourceRecord, timeOfRecord } from "./records.ts";

/** One source's declared allergens, its declared traces, or one of its ingredient lists. */
export interface AllergenClaim {
  field: Field;
  value: string | string[];
  /** Of an ingredient list. */
  language?: string;
  at: number;
  /** When it first arrived. Repeats keep this time, so they are still the evidence that people saw. */
  since: number;
  /** Absent when its record named no country. */
  countries?: string[];
  submissionId?: number;
}

/** An allergen claim that counts, with the source and the barcode that it is about. */
export interface StandingAllergenClaim extends AllergenClaim {
  observation: Observation;
}

export function bearsOnAllergens(field: Field): boolean {
  return isAllergenList(field) || isIngredientText(field);
}

function hasSameScope(a: AllergenClaim, b: AllergenClaim): boolean {
  return (
    a.field === b.field &&
    a.submissionId === b.submissionId &&
    isDeepStrictEqual(a.countries, b.countries)
  );
}

function repeats(claim: AllergenClaim, earlier: AllergenClaim): boolean {
  const namesNoNewCountry = claim.countries
    ? claim.countries.every((country) => earlier.countries?.includes(country) ?? true)
    : !earlier.countries;
  return (
    namesNoNewCountry &&
    claim.submissionId === earlier.submissionId &&
    isEquivalent(claim.field, claim.value, earlier.value)
  );
}

function languageOf(field: Field, mainLanguage: FieldValue | undefined): string | undefined {
  return field === "ingredients.text" ? (mainLanguage as string | undefined) : field.split(".")[2];
}

/** A source's newest declarations and ingredient lists, as if they were said of every country. */
export function currentAllergenClaims(claims: StoredClaims): AllergenClaim[] {
  return (Object.keys(claims) as Field[])
    .filter(bearsOnAllergens)
    .sort((a, b) => a.localeCompare(b))
    .map((field) => {
      const [value, at] = claims[field] as [AllergenClaim["value"], number];
      const language = languageOf(field, claims["ingredients.language"]?.[0]);
      return { field, value, at, since: at, ...(language && { language }) };
    });
}

function claimOf(field: Field, value: FieldValue, record: SourceRecord): AllergenClaim {
  const { facts, receivedAt, submissionId } = record;
  const language = languageOf(field, facts["ingredients.language"]);
  return {
    field,
    value: value as AllergenClaim["value"],
    at: timeOfRecord(record),
    since: receivedAt,
    ...(language && { language }),
    ...(facts.countries?.length && { countries: facts.countries.toSorted() }),
    ...(submissionId && { submissionId }),
  };
}

/** Returns the claims after a record: for each field and set of countries, the newest. */
export function withAllergenClaims(
  known: readonly AllergenClaim[],
  entries: readonly [Field, FieldValue][],
  record: SourceRecord,
): AllergenClaim[] {
  const at = timeOfRecord(record);
  let claims = known.filter((claim) => claim.at > at || !isCompleteFor(record, claim.field));

  for (const [field, value] of entries.filter(([each]) => bearsOnAllergens(each))) {
    const claim = claimOf(field, value, record);
    const previous = known.findLast((each) => each.field === field && each.at <= at);
    if (previous && repeats(claim, previous)) {
      claim.since = previous.since;
      claim.at = record.observedAt === null && !isCompleteFor(record, field) ? previous.at : at;
    }
    if (!claims.some((each) => hasSameScope(each, claim) && each.at > at)) {
      claims = [...claims.filter((each) => !hasSameScope(each, claim)), claim];
    }
  }
  return claims.sort((a, b) => a.field.localeCompare(b.field) || a.at - b.at);
}

/** Whether some country that the claim was said of is left, for which no newer row has spoken. */
function stands(
  claim: AllergenClaim,
  newer: readonly AllergenClaim[],
  { market, variantMarkets }: Pick<ProductEvidence, "market" | "variantMarkets">,
  productCountries: readonly string[],
): boolean {
  if (newer.length === 0) {
    return true;
  }
  const rows = newer.filter(({ submissionId }) => submissionId === undefined);
  if (rows.some(({ countries }) => !countries)) {
    return false;
  }
  const isServedHere = (country: string): boolean =>
    market === EVERYWHERE ? !variantMarkets.includes(country) : country === market;
  const saidOf = claim.countries ?? productCountries;
  return (
    saidOf.length === 0 ||
    saidOf.some(
      (country) => isServedHere(country) && !rows.some((row) => row.countries?.includes(country)),
    )
  );
}

/** A source's current ingredient list can be served, so it counts whichever countries it was said of. */
function currentListsMissingFrom(
  standing: readonly AllergenClaim[],
  { claims }: Observation,
): AllergenClaim[] {
  return currentAllergenClaims(claims).filter(
    ({ field, value }) =>
      isIngredientText(field) &&
      !standing.some((each) => each.field === field && each.value === value),
  );
}

/**
 * Returns every declaration and ingredient list that counts. A source's newer row replaces its older
 * one only for the countries that it names, so a Polish label cannot take back a German warning.
 */
export function standingAllergenEvidence(
  evidence: ProductEvidence,
  countries: readonly string[],
): StandingAllergenClaim[] {
  const observations = evidence.observations.toSorted(
    (a, b) => a.source.localeCompare(b.source) || a.productId - b.productId,
  );
  return observations.flatMap((observation) => {
    // A duplicate's barcode leads here from its own market, whichever the product's is.
    const isOwn = observation.productId === evidence.productId;
    const markets = isOwn ? evidence : { market: observation.market, variantMarkets: [] };
    const standing = observation.allergenClaims.filter((claim, index, all) => {
      const newer = all.slice(index + 1).filter(({ field }) => field === claim.field);
      return stands(claim, newer, markets, countries);
    });
    return [...standing, ...currentListsMissingFrom(standing, observation)].map((claim) => ({
      ...claim,
      observation,
    }));
  });
}

function idOf(identity: unknown[]): string {
  return hash("sha256", JSON.stringify(identity), "base64url").slice(0, 16);
}

/** Identifies a piece of evidence for as long as its source goes on saying it. Decisions store this. */
export function evidenceIdOf({ observation, field, value, since }: StandingAllergenClaim): string {
  const content = typeof value === "string" ? normaliseText(value) : allergenKeyOf(value);
  return idOf([observation.barcode, observation.source, field, since, content]);
}

/** Identifies a person's addition of an allergen, which is evidence too. */
export function additionIdOf(field: Field, item: string, since: number): string {
  return idOf([field, item, since]);
}
