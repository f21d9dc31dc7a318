import {
  factEntries,
  type Facts,
  factsFromEntries,
  type Field,
  type FieldValue,
  withEquivalents,
} from "../food/index.ts";
import { basisKeyOf, type ClaimsByField } from "./claims-by-field.ts";
import { TWIN_FIELDS } from "./disputes.ts";
import type { ProductEvidence, Claim, Decision } from "./evidence.ts";
import { isNutrientValue } from "./fields.ts";
import type { CurationSettings } from "./freshness.ts";
import { resolve } from "./resolve.ts";
import { textsOverruledBy } from "./statements.ts";

/** A value to serve, or null for unknown, with where it comes from. */
export type Choice = Pick<Decision, "value" | "source" | "at">;

export type Choices = Map<Field, Choice>;

/** Changes to a product's fields. Null makes a field unknown. */
export type Edits = Map<Field, FieldValue | null>;

export function equivalentFieldOf(field: Field): Field | undefined {
  return TWIN_FIELDS.find((pair) => pair.includes(field))?.find((each) => each !== field);
}

export function factsFromEdits(edits: Edits): Facts {
  return factsFromEntries(
    [...edits].filter((entry): entry is [Field, FieldValue] => entry[1] !== null),
  );
}

/** Entered values as choices. A twin follows, so that salt and sodium never part. */
export function choicesFrom(edits: Edits, source: string, at: number): Choices {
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

/** One source's claim as a choice, together with what it says of the field's twin. */
export function choicesFromClaim(contests: ClaimsByField, field: Field, claim: Claim): Choices {
  const twin = equivalentFieldOf(field);
  const onTwin = twin && contests.get(twin)?.find(({ source }) => source === claim.source);
  return new Map(
    twin && onTwin
      ? [
          [field, claim],
          [twin, onTwin],
        ]
      : [[field, claim]],
  );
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

/** The decisions of the case file once these choices are made, each noting what sources say now. */
export function decisionsWith(
  file: ProductEvidence,
  choices: Choices,
  rulebook: CurationSettings,
  now: number,
): Map<Field, Decision> {
  const decisions = new Map(
    [...file.decisions].filter(([field, decision]) => !isOutdatedBy(choices, field, decision)),
  );
  for (const [field, { value, source, at }] of choices) {
    decisions.set(field, { value, source, at, seen: {}, silenced: [] });
  }

  // A choice can change a table's basis or the main language, and so which claims compete.
  const { claimsByField: contests } = resolve({ ...file, decisions }, rulebook, now);
  for (const [field, { value, source, at }] of choices) {
    const claims = contests.get(field) ?? [];
    const seen = Object.fromEntries(claims.map((claim) => [claim.source, claim.value]));
    decisions.set(field, {
      value,
      source,
      at,
      seen,
      silenced: textsOverruledBy(file, claims, field, value),
    });
  }
  return decisions;
}

/** The decisions without those on these fields and their twins. */
export function decisionsWithout(
  file: ProductEvidence,
  fields: readonly Field[],
): Map<Field, Decision> {
  const released = new Set(fields.flatMap((field) => [field, equivalentFieldOf(field)]));
  return new Map([...file.decisions].filter(([field]) => !released.has(field)));
}
