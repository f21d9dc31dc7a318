import {
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  withEquivalents,
} from "../food/index.ts";
import { textsOverruledBy } from "./allergen-statements.ts";
import { basisKeyOf, type ClaimsByField } from "./claims-by-field.ts";
import { EQUIVALENT_FIELDS } from "./disputes.ts";
import type { Claim, Decision, ProductEvidence } from "./evidence.ts";
import { isNutrientValue } from "./fields.ts";
import type { CurationSettings } from "./freshness.ts";
import { resolve } from "./resolve.ts";

/** A value to serve, or null for unknown, with where it comes from. */
type Choice = Pick<Decision, "value" | "source" | "at">;

export type Choices = Map<Field, Choice>;

/** Changes to a product's fields. Null makes a field unknown. */
export type Edits = Map<Field, FieldValue | null>;

export function equivalentFieldOf(field: Field): Field | undefined {
  return EQUIVALENT_FIELDS.find((pair) => pair.includes(field))?.find((each) => each !== field);
}

export function factsFromEdits(edits: Edits): Facts {
  return factsFromEntries(
    [...edits].filter((entry): entry is [Field, FieldValue] => entry[1] !== null),
  );
}

/** Turns entered values into choices. Equivalents follow, so salt and sodium always match. */
export function choicesFromEdits(edits: Edits, source: string, at: number): Choices {
  const cleared = [...edits].flatMap(([field, value]) =>
    value === null ? [field, equivalentFieldOf(field) ?? field] : [],
  );
  return new Map([
    ...cleared.map((field): [Field, Choice] => [field, { value: null, source, at }]),
    ...factEntries(withEquivalents(factsFromEdits(edits))).map(
      ([field, value]): [Field, Choice] => [field, { value, source, at }],
    ),
  ]);
}

/** Turns a claim into a choice, along with the same source's claim on the equivalent field. */
export function choicesFromClaim(
  claimsByField: ClaimsByField,
  field: Field,
  claim: Claim,
): Choices {
  const equivalent = equivalentFieldOf(field);
  const equivalentClaim =
    equivalent && claimsByField.get(equivalent)?.find(({ source }) => source === claim.source);
  const choices: Choices = new Map([[field, claim]]);
  if (equivalent && equivalentClaim) {
    choices.set(equivalent, equivalentClaim);
  }
  return choices;
}

/** A table has one basis, so a decision on a new basis ends those that were made on another. */
function isOutdatedBy(choices: Choices, field: Field, { value }: Decision): boolean {
  const [table] = field.split(".");
  return [...choices].some(
    ([other, { value: chosen }]) =>
      isNutrientValue(value) &&
      isNutrientValue(chosen) &&
      other.startsWith(`${table}.`) &&
      basisKeyOf(chosen) !== basisKeyOf(value),
  );
}

/**
 * Returns the product's decisions with these choices added. Each new decision records what the
 * sources say now.
 */
export function decisionsWith(
  evidence: ProductEvidence,
  choices: Choices,
  settings: CurationSettings,
  now: number,
): Map<Field, Decision> {
  const decisions = new Map(
    [...evidence.decisions].filter(([field, decision]) => !isOutdatedBy(choices, field, decision)),
  );
  for (const [field, { value, source, at }] of choices) {
    decisions.set(field, { value, source, at, seen: {}, silenced: [] });
  }

  // A choice can change a table's basis or the main language, and so which claims compete.
  const { claimsByField } = resolve({ ...evidence, decisions }, settings, now);
  for (const [field, { value, source, at }] of choices) {
    const claims = claimsByField.get(field) ?? [];
    const seen = Object.fromEntries(claims.map((claim) => [claim.source, claim.value]));
    decisions.set(field, {
      value,
      source,
      at,
      seen,
      silenced: textsOverruledBy(evidence, claims, field, value),
    });
  }
  return decisions;
}

/** Returns the product's decisions without those on these fields and their equivalents. */
export function decisionsWithout(
  evidence: ProductEvidence,
  fields: readonly Field[],
): Map<Field, Decision> {
  const released = new Set(fields.flatMap((field) => [field, equivalentFieldOf(field)]));
  return new Map([...evidence.decisions].filter(([field]) => !released.has(field)));
}
