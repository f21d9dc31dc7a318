import { InputError, enumInWords, quote, requireInRange } from "../../../lib/base/index.ts";
import {
  AMOUNT_RANGE,
  type Field,
  type FieldValue,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import {
  choicesFrom,
  type Claim,
  describeEffects,
  type Edits,
  type Effect,
  isNutrientField,
  isNutrientValue,
  fieldRuleOf,
} from "../../../lib/resolve/index.ts";
import { type Category, requireCategory } from "../../catalog/index.ts";
import { ENTERED } from "../editing/decisions.ts";
import { setChecked } from "../editing/product-input.ts";
import type { Standing } from "../reading/standing.ts";
import { effectsOfChoosing } from "../writing/evaluation.ts";

const PATH = ["value"];

function refuse(field: Field, form: string): never {
  throw new InputError("INVALID_INPUT", `A value for ${field} must be ${form}.`, PATH);
}

/** The amount is on the basis of the claims that it is meant to settle. */
function readAmount(field: Field, given: unknown, claims: readonly Claim[]): FieldValue {
  const { basis = "PER_100G", serving } =
    claims.map(({ value }) => value).find(isNutrientValue) ?? {};
  const amount =
    typeof given === "number"
      ? requireInRange(given, AMOUNT_RANGE, PATH)
      : refuse(field, "a number");
  return basis === "PER_SERVING" && serving ? { amount, basis, serving } : { amount, basis };
}

function readAllergens(field: Field, given: unknown): FieldValue {
  const terms: unknown[] = Array.isArray(given) ? given : refuse(field, 'a list, such as ["MILK"]');
  const allergens = terms.flatMap((term) => {
    const named = typeof term === "string" ? readAllergenTerm(term) : [];
    return named.length > 0
      ? named
      : refuse(field, `a list of allergens, and ${quote(String(term))} is none of the 14`);
  });
  return [...new Set(allergens.map(enumInWords))].sort();
}

function readValue(
  field: Field,
  given: unknown,
  claims: readonly Claim[],
  categories: readonly Category[],
): FieldValue {
  if (isNutrientField(field)) {
    return readAmount(field, given, claims);
  }
  if (fieldRuleOf(field).group === "ALLERGENS") {
    return readAllergens(field, given);
  }
  if (typeof given !== "string") {
    return given as FieldValue;
  }
  return field === "category" ? requireCategory(categories, given, PATH).slug : given.trim();
}

/** Checks a value that a curator entered for a disputed field, in the form of `Claim.value`. */
export function readEnteredValue(
  field: Field,
  given: unknown,
  claims: readonly Claim[],
  categories: readonly Category[],
): Edits {
  const edits: Edits = new Map();
  setChecked(edits, field, readValue(field, given, claims, categories), PATH);
  return edits;
}

export function impactOfEntering(
  { dossier, evaluation, rules }: Standing,
  field: Field,
  given: unknown,
  categories: readonly Category[],
): Effect[] {
  const edits = readEnteredValue(
    field,
    given,
    evaluation.claimsByField.get(field) ?? [],
    categories,
  );
  const choices = choicesFrom(edits, ENTERED, rules.now);
  return describeEffects(effectsOfChoosing(dossier, rules, evaluation, choices));
}
