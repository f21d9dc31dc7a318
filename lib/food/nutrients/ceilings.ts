import {
  GRAMS_PER_UNIT,
  MAX_GRAMS_PER_100,
  type Nutrient,
  NUTRIENTS,
  type NutritionBasis,
} from "./nutrients.ts";

/** 100 ml of honey or syrup weighs over 140 g, and holds up to this much carbohydrate. */
const MAX_GRAMS_PER_100_ML_OF_SYRUP = 125;

function isCarbohydrate(nutrient: Nutrient): boolean {
  const { partOf } = NUTRIENTS[nutrient];
  return partOf ? isCarbohydrate(partOf) : nutrient === "carbohydrates";
}

/** The most of a nutrient that a food can hold, in the nutrient's unit. */
export function ceilingOf(nutrient: Nutrient, basis: NutritionBasis, isSupplement = false): number {
  if (basis === "PER_SERVING") {
    return Infinity;
  }
  const { unit, maxPer100 } = NUTRIENTS[nutrient];
  const maybeSyrup = basis === "PER_100ML" && isCarbohydrate(nutrient);
  const grams = maybeSyrup ? MAX_GRAMS_PER_100_ML_OF_SYRUP : MAX_GRAMS_PER_100;
  const pure = grams / (GRAMS_PER_UNIT[unit] ?? 1);
  return isSupplement ? pure : (maxPer100 ?? pure);
}
