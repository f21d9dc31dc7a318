import { isDeepStrictEqual } from "node:util";
import { removeFloatNoise, foldText } from "../base/index.ts";
import {
  type Field,
  type FieldValue,
  NUTRIENT_FIELDS,
  type NutrientField,
  NUTRIENTS,
  type NutrientValue,
  readAllergenTerm,
  readMeasure,
} from "../food/index.ts";
import { fieldRuleOf, isNutrientValue } from "./fields.ts";

type Value = FieldValue | null | undefined;

/** How far two labels may differ by rounding alone, in the nutrient's unit. */
const DEFAULT_ROUNDING = 0.5;

/** Strips case, accents, spacing and punctuation, but keeps 1.5 distinct from 15. */
export function normaliseText(text: string): string {
  return foldText(text)
    .replace(/(?<=\d)[.,](?=\d)/g, "ˈ")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function numbersAgree(a: number, b: number, rounding = DEFAULT_ROUNDING): boolean {
  const difference = removeFloatNoise(Math.abs(a - b));
  return (
    difference <= rounding ||
    difference <= removeFloatNoise(0.1 * Math.max(Math.abs(a), Math.abs(b)))
  );
}

function satisfiesBound(bound: NutrientValue, { amount }: NutrientValue): boolean {
  return (
    (bound.qualifier === "LESS_THAN" && amount <= bound.amount) ||
    (bound.qualifier === "MORE_THAN" && amount >= bound.amount)
  );
}

export function allergenKeyOf(terms: string[]): string {
  return [...new Set(terms.flatMap(readAllergenTerm))].sort().join();
}

/** Whether two values say the same, however they are written. */
export function isEquivalent(field: Field, a: Value, b: Value): boolean {
  if (isNutrientValue(a) && isNutrientValue(b)) {
    return a.amount === b.amount && a.qualifier === b.qualifier && a.basis === b.basis;
  }
  if (Array.isArray(a) && Array.isArray(b) && fieldRuleOf(field).group === "ALLERGENS") {
    return allergenKeyOf(a) === allergenKeyOf(b);
  }
  if (typeof a !== "string" || typeof b !== "string" || a === b) {
    return isDeepStrictEqual(a ?? null, b ?? null);
  }
  if (field === "quantity" || field === "servingSize") {
    const measureA = readMeasure(a);
    const measureB = readMeasure(b);
    if (measureA && measureB) {
      return isDeepStrictEqual(measureA, measureB);
    }
  }
  return normaliseText(a) === normaliseText(b);
}

/**
 * Numbers agree within 10% of the larger, or within label rounding. Two nutrient values must be on
 * the same basis.
 */
export function agreeWithinTolerance(field: Field, a: Value, b: Value): boolean {
  if (isNutrientValue(a) && isNutrientValue(b)) {
    const nutrient = NUTRIENT_FIELDS.get(field as NutrientField);
    return (
      numbersAgree(a.amount, b.amount, nutrient && NUTRIENTS[nutrient].rounding) ||
      satisfiesBound(a, b) ||
      satisfiesBound(b, a)
    );
  }
  return typeof a === "number" && typeof b === "number"
    ? numbersAgree(a, b)
    : isEquivalent(field, a, b);
}

/**
 * Whether a reader would see no change. Unlike in `isEquivalent`, a corrected accent is a change.
 */
export function looksTheSame(field: Field, a: Value, b: Value): boolean {
  return isNutrientValue(a) ? isEquivalent(field, a, b) : isDeepStrictEqual(a ?? null, b ?? null);
}

/** Mixed case is better than lower case, which is better than capitals. */
function casingRankOf(text: string): number {
  if (text === text.toUpperCase()) {
    return 0;
  }
  return text === text.toLowerCase() ? 1 : 2;
}

/** Of the texts that differ from `text` only in how they are written, the best cased. */
export function bestSpellingOf(text: string, others: readonly FieldValue[]): string {
  let best = text;
  for (const other of others) {
    const isBetterCased = typeof other === "string" && casingRankOf(other) > casingRankOf(best);
    if (isBetterCased && normaliseText(other) === normaliseText(text)) {
      best = other;
    }
  }
  return best;
}
