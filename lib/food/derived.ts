import type { PreparationMethod } from "./facts.ts";

/** What a derived value was worked out from. */
export type DerivationBasis =
  | "INGREDIENTS"
  | "ADDITIVES"
  | "SOURCE_CATEGORIES"
  | "CATEGORY"
  | "NAME"
  | "NUTRITION"
  | "PACK_SIZE";

/**
 * A value that no source states, and the words that it rests on. Every product stores several, so
 * it is a tuple.
 */
export type Derived<Value> = [value: Value, basis: DerivationBasis, ...evidence: string[]];

/** By the path of the field that serves each. One is absent if it is stated, or unknown. */
export interface Derivations {
  category?: Derived<string>;
  isDrink?: Derived<boolean>;
  "scores.novaGroup"?: Derived<number>;
  "ingredients.fruitVegetablesLegumes"?: Derived<number>;
  preparationMethod?: Derived<PreparationMethod>;
}

export const MAX_EVIDENCE_ITEMS = 3;
const MAX_EVIDENCE_LENGTH = 60;

/** Keeps only the first few items of the evidence, and shortens long ones. */
export function derived<Value>(
  value: Value,
  basis: DerivationBasis,
  evidence: readonly string[],
): Derived<Value> {
  const shortened = [...new Set(evidence)]
    .slice(0, MAX_EVIDENCE_ITEMS)
    .map((text) =>
      text.length > MAX_EVIDENCE_LENGTH
        ? `${text.slice(0, MAX_EVIDENCE_LENGTH - 1).toWellFormed()}…`
        : text,
    );
  return [value, basis, ...shortened];
}

export interface Derivation {
  field: string;
  value: string | number | boolean;
  basis: DerivationBasis;
  evidence: string[];
}

/** The order in which they are listed. A database does not keep that of an object's keys. */
const FIELDS: (keyof Derivations)[] = [
  "category",
  "isDrink",
  "scores.novaGroup",
  "ingredients.fruitVegetablesLegumes",
  "preparationMethod",
];

export function derivationsOf(profile: { derived?: Derivations }): Derivation[] {
  return FIELDS.flatMap((field) => {
    const found = profile.derived?.[field];
    if (!found) {
      return [];
    }
    const [value, basis, ...evidence] = found;
    return { field, value, basis, evidence };
  });
}
