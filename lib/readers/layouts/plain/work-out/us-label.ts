// Signs that a table was copied from US labels, which are per serving and count fibre as carbohydrate.
import { termsOf } from "../headers/terms.ts";
import { type Draft, hasColumn, type NutrientColumn } from "./draft.ts";
import { bareNumbersIn } from "./figures.ts";

/** Above this, a US label rounds calories to tens. */
const MAX_UNROUNDED_CALORIES = 50;
const ROUNDING = { rows: 6, share: 0.9 };

function caloriesAmong(columns: NutrientColumn[]): NutrientColumn | undefined {
  return columns.find(({ header }) => /calories/i.test(header));
}

function has(columns: NutrientColumn[], nutrient: string): boolean {
  return columns.some(({ meaning }) => meaning.nutrient === nutrient);
}

function hasEuropeanNutrient(columns: NutrientColumn[]): boolean {
  return has(columns, "energyKj") || has(columns, "salt");
}

function isOnlyOnUsLabels(header: string): boolean {
  return (
    /calories.from.fat/i.test(header) ||
    termsOf(header).some((term) => ["dv", "dailyvalue"].includes(term.text))
  );
}

/** A US label counts servings or daily values, and has calories and sodium, but no kJ and no salt. */
export function looksLikeUsLabel(draft: Draft, columns: NutrientColumn[]): boolean {
  const isMarked =
    hasColumn(draft, "servings_per_pack") ||
    draft.columns.some(({ header }) => isOnlyOnUsLabels(header));
  const hasUsNutrient = caloriesAmong(columns) !== undefined || has(columns, "sodium");
  return isMarked && hasUsNutrient && !hasEuropeanNutrient(columns);
}

export function isRoundedLikeUsLabel(draft: Draft, columns: NutrientColumn[]): boolean {
  const calories = caloriesAmong(columns);
  if (!calories || !has(columns, "sodium") || hasEuropeanNutrient(columns)) {
    return false;
  }
  const numbers = [...bareNumbersIn(draft, calories).values()];
  const large = numbers.filter((number) => number > MAX_UNROUNDED_CALORIES);
  const tens = large.filter((number) => number % 10 === 0);
  return tens.length >= ROUNDING.rows && tens.length >= large.length * ROUNDING.share;
}
