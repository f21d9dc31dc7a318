import { InputError, quote, requireCount, requireText, wordsOf } from "../../lib/base/index.ts";
import type { Allergen, Diet, HealthCondition } from "../../lib/food/index.ts";

/** The preferences that rule products out. */
export interface Restrictions {
  diet: Diet;
  avoidAllergens: readonly Allergen[];
  avoidIngredients: readonly string[];
  healthConditions: readonly HealthCondition[];
  strictDiet: boolean;
  strictAllergens: boolean;
  avoidTraces: boolean;
}

export type RestrictionsInput = { [Key in keyof Restrictions]?: Restrictions[Key] | null };

export const NO_RESTRICTIONS: Restrictions = {
  diet: "NONE",
  avoidAllergens: [],
  avoidIngredients: [],
  healthConditions: [],
  strictDiet: false,
  strictAllergens: false,
  avoidTraces: false,
};

const MAX_AVOIDED_INGREDIENTS = 50;

export function checkAvoidedIngredients(terms: readonly string[], field: string[]): string[] {
  const trimmed = requireCount(terms, [0, MAX_AVOIDED_INGREDIENTS], field).map((term) => {
    if (wordsOf(term).join("").length < 2) {
      const message = `${quote(term)} is no ingredient: it needs two letters or digits.`;
      throw new InputError("INVALID_INPUT", message, field);
    }
    return requireText(term, 100, field);
  });
  return [...new Set(trimmed)];
}

/** Each field that a query gives replaces the saved one. A null field keeps the saved one. */
export function overrideRestrictions(
  saved: Restrictions,
  given: RestrictionsInput,
  path = ["filter"],
): Restrictions {
  return {
    diet: given.diet ?? saved.diet,
    avoidAllergens: given.avoidAllergens ?? saved.avoidAllergens,
    avoidIngredients: given.avoidIngredients
      ? checkAvoidedIngredients(given.avoidIngredients, [...path, "avoidIngredients"])
      : saved.avoidIngredients,
    healthConditions: given.healthConditions ?? saved.healthConditions,
    strictDiet: given.strictDiet ?? saved.strictDiet,
    strictAllergens: given.strictAllergens ?? saved.strictAllergens,
    avoidTraces: given.avoidTraces ?? saved.avoidTraces,
  };
}
