import { isDeepStrictEqual } from "node:util";
import { exact, fold } from "../base/index.ts";
import {
  type Amounts,
  type Field,
  type FieldValue,
  KJ_PER_KCAL,
  NUTRIENT_FIELDS,
  type NutrientField,
  type NutrientValue,
  readAllergenTerm,
  readMeasure,
} from "../food/index.ts";
import { isNutrientValue, fieldRuleOf } from "./fields.ts";

type Value = FieldValue | null | undefined;

/** How far two labels may differ by rounding alone, in the nutrient's unit. */
const USUAL_ROUNDING = 0.5;
const ROUNDING: Amounts = { salt: 0.05, sodium: 0.05, energyKcal: 5, energyKj: 5 * KJ_PER_KCAL };

/** Without case, accents, spacing and punctuation, except that 1.5 stays apart from 15. */
export function essenceOf(text: string): string {
  return fold(text)
    .replace(/(?<=\d)[.,](?=\d)/g, "ˈ")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function numbersAgree(a: number, b: number, rounding = USUAL_ROUNDING): boolean {
  const gap = exact(Math.abs(a - b));
  return gap <= rounding || gap <= exact(0.1 * Math.max(Math.abs(a), Math.abs(b)));
}

function isWithin(bound: NutrientValue, { amount }: NutrientValue): boolean {
  return (
    (bound.qualifier === "LESS_THAN" && amount <= bound.amount) ||
    (bound.qualifier === "MORE_THAN" && amount >= bound.amount)
  );
}

function allergensIn(terms: string[]): string {
  return [...new Set(terms.flatMap(readAllergenTerm))].sort().join();
}

/** Whether two values say the same, however they are written. */
export function isEquivalent(field: Field, a: Value, b: Value): boolean {
  if (isNutrientValue(a) && isNutrientValue(b)) {
    return a.amount === b.amount && a.qualifier === b.qualifier && a.basis === b.basis;
  }
  if (Array.isArray(a) && Array.isArray(b) && fieldRuleOf(field).group === "ALLERGENS") {
    return allergensIn(a) === allergensIn(b);
  }
  if (typeof a !== "string" || typeof b !== "string" || a === b) {
    return isDeepStrictEqual(a ?? null, b ?? null);
  }
  const measure = field === "quantity" || field === "servingSize" ? readMeasure(a) : null;
  return measure && readMeasure(b)
    ? isDeepStrictEqual(measure, readMeasure(b))
    : essenceOf(a) === essenceOf(b);
}

/** Numbers agree within 10% of the larger, or within label rounding. Nutrients share a basis. */
export function agreeWithinTolerance(field: Field, a: Value, b: Value): boolean {
  if (isNutrientValue(a) && isNutrientValue(b)) {
    const nutrient = NUTRIENT_FIELDS.get(field as NutrientField);
    return (
      numbersAgree(a.amount, b.amount, nutrient && ROUNDING[nutrient]) ||
      isWithin(a, b) ||
      isWithin(b, a)
    );
  }
  return typeof a === "number" && typeof b === "number"
    ? numbersAgree(a, b)
    : isEquivalent(field, a, b);
}

/** Whether a reader would see no change. Unlike `isEquivalent`, it counts a mended accent. */
export function looksTheSame(field: Field, a: Value, b: Value): boolean {
  return isNutrientValue(a) ? isEquivalent(field, a, b) : isDeepStrictEqual(a ?? null, b ?? null);
}
