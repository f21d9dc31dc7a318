import { enumInWords, InputError, quote, requireInRange } from "../../../lib/base/index.ts";
import {
  AMOUNT_RANGE,
  type Field,
  type FieldValue,
  readAllergenTerm,
} from "../../../lib/food/index.ts";
import {
  type Claim,
  describeEffects,
  type Effect,
  effectsOfDecisions,
  fieldRuleOf,
  isNutrientField,
  isNutrientValue,
  pickValue,
} from "../../../lib/resolve/index.ts";
import { type Category, requireCategory } from "../../catalog/index.ts";
import { setValidated } from "../editing/product-input.ts";
import type { ProductState } from "../write-path/draft.ts";

const PATH = ["value"];

function throwInvalidValue(field: Field, expected: string): never {
  throw new InputError("INVALID_INPUT", `A value for ${field} must be ${expected}.`, PATH);
}

/** An entered amount is taken to be on the same basis as the disputed claims. */
function readAmount(field: Field, input: unknown, claims: readonly Claim[]): FieldValue {
  const { basis = "PER_100G", serving } =
    claims.map(({ value }) => value).find(isNutrientValue) ?? {};
  const amount =
    typeof input === "number"
      ? requireInRange(input, AMOUNT_RANGE, PATH)
      : throwInvalidValue(field, "a number");
  return basis === "PER_SERVING" && serving ? { amount, basis, serving } : { amount, basis };
}

function readAllergens(field: Field, input: unknown): FieldValue {
  const terms: unknown[] = Array.isArray(input)
    ? input
    : throwInvalidValue(field, 'a list, such as ["MILK"]');
  const allergens = terms.flatMap((term) => {
    const allergensInTerm = typeof term === "string" ? readAllergenTerm(term) : [];
    return allergensInTerm.length > 0
      ? allergensInTerm
      : throwInvalidValue(
          field,
          `a list of allergens, and ${quote(String(term))} is none of the 14`,
        );
  });
  return [...new Set(allergens.map(enumInWords))].sort();
}

function readValue(
  field: Field,
  input: unknown,
  claims: readonly Claim[],
  categories: readonly Category[],
): FieldValue {
  if (isNutrientField(field)) {
    return readAmount(field, input, claims);
  }
  if (fieldRuleOf(field).group === "ALLERGENS") {
    return readAllergens(field, input);
  }
  if (typeof input !== "string") {
    return input as FieldValue;
  }
  return field === "category" ? requireCategory(categories, input, PATH).slug : input.trim();
}

/** Checks a value that a curator entered for a disputed field, in the form of `Claim.value`. */
export function readEnteredValue(
  field: Field,
  input: unknown,
  claims: readonly Claim[],
  categories: readonly Category[],
): FieldValue {
  const value = readValue(field, input, claims, categories);
  setValidated(new Map(), field, value, PATH);
  return value;
}

export function impactOfEnteredValue(
  state: ProductState,
  field: Field,
  input: unknown,
  categories: readonly Category[],
): Effect[] {
  const value = readEnteredValue(
    field,
    input,
    state.current.claimsByField.get(field) ?? [],
    categories,
  );
  return describeEffects(effectsOfDecisions(state, pickValue(state, field, value)));
}
