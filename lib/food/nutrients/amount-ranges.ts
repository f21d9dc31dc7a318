import { removeFloatNoise } from "../../base/index.ts";
import type { NutrientValue } from "../facts.ts";
import { readServingSize } from "../quantity.ts";
import { isPercentage, type Nutrient, NUTRIENTS } from "./nutrients.ts";
import { nutrientEntries, type NutritionTable } from "./nutrition-table.ts";

/** The true amounts that a figure on a label can stand for, given its qualifier and rounding. */
export interface AmountRange {
  /** The figure itself. */
  amount: number;
  min: number;
  max: number;
  /** The grams or millilitres of the serving that it was converted from, if it was. */
  serving?: number;
}

export type AmountRanges = Partial<Record<Nutrient, AmountRange>>;

/** The steps that labels round to, largest first. US labels give a serving in fives of kcal. */
const STEPS = [1, 0.1, 0.01];
const SERVING_STEPS = [1, 0.5, 0.1, 0.01];
const SERVING_KCAL_STEPS = [10, 5, 1, 0.1];

/** A converted figure may have been rounded again, so it converts back only this closely. */
const CONVERSION_ERROR = 0.01;

/** How far off a figure marked "about" may be: the EU's usual tolerance for a label. */
const ABOUT_TOLERANCE = 0.2;

const DEFAULT_MAX_ROUNDING = 0.5;

function isMultipleOf(step: number, figure: number, relativeError: number): boolean {
  const nearest = Math.round(figure / step) * step;
  return removeFloatNoise(Math.abs(figure - nearest)) <= Math.abs(figure) * relativeError;
}

/** How far rounding may have moved a figure: half of the largest step that it is a multiple of. */
function roundingOf(nutrient: Nutrient, amount: number, serving: number | undefined): number {
  const max = NUTRIENTS[nutrient].rounding ?? DEFAULT_MAX_ROUNDING;
  if (serving === undefined) {
    const step = STEPS.find((each) => isMultipleOf(each, amount, 0)) ?? 0;
    return Math.min(max, step / 2);
  }
  const printed = (amount * serving) / 100;
  const steps = nutrient === "energyKcal" ? SERVING_KCAL_STEPS : SERVING_STEPS;
  const step = steps.find((each) => isMultipleOf(each, printed, CONVERSION_ERROR)) ?? 0;
  return (Math.min(max, step / 2) * 100) / serving;
}

function rangeOf(nutrient: Nutrient, value: NutrientValue, serving?: number): AmountRange {
  const { amount, qualifier } = value;
  const rounding = roundingOf(nutrient, amount, serving);
  const margin = rounding + (qualifier === "ABOUT" ? Math.abs(amount) * ABOUT_TOLERANCE : 0);
  return {
    amount,
    min: qualifier === "LESS_THAN" ? 0 : Math.max(0, removeFloatNoise(amount - margin)),
    max: qualifier === "MORE_THAN" ? Infinity : removeFloatNoise(amount + margin),
    serving,
  };
}

/**
 * The size of the small serving that a source has converted the table from without saying so, as
 * USDA does. The sign is that fat, carbohydrates and protein are whole or half grams per serving.
 */
function inferredServing({ values }: NutritionTable, servingSize?: string): number | undefined {
  const size = readServingSize(servingSize)?.amount;
  if (size === undefined || size >= 100) {
    return undefined;
  }
  const isConverted = [values.fat, values.carbohydrates, values.protein].every(
    (value) => value && isMultipleOf(0.5, (value.amount * size) / 100, CONVERSION_ERROR),
  );
  return isConverted ? size : undefined;
}

/** The range of each value that the source stated. Those worked out from another are left out. */
export function statedRangesOf(table: NutritionTable, servingSize?: string): AmountRanges {
  const isPerHundred = table.basis !== "PER_SERVING";
  const inferred = isPerHundred ? inferredServing(table, servingSize) : undefined;
  const sizes = new Map<string | undefined, number | undefined>([[undefined, inferred]]);
  const ranges: AmountRanges = {};
  for (const [nutrient, value] of nutrientEntries(table)) {
    if (!sizes.has(value.serving)) {
      sizes.set(value.serving, readServingSize(value.serving)?.amount);
    }
    const isScaled = isPerHundred && !isPercentage(nutrient);
    if (!value.isDerived) {
      ranges[nutrient] = rangeOf(nutrient, value, isScaled ? sizes.get(value.serving) : undefined);
    }
  }
  return ranges;
}
