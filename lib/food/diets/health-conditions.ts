import type { Amounts, Nutrient } from "../nutrients/nutrients.ts";
import type { HealthCondition } from "./diets.ts";

/**
 * The most that a serving may have, or 100 g where the serving is unknown, in the nutrient's unit.
 * An amount equal to the limit passes.
 */
export const CONDITION_LIMITS: Record<HealthCondition, [Nutrient, number][]> = {
  DIABETES: [
    ["sugars", 5],
    ["energyKcal", 200],
  ],
  HYPERTENSION: [
    ["sodium", 0.2],
    ["fat", 5],
  ],
  WEIGHT_LOSS: [
    ["energyKcal", 150],
    ["saturatedFat", 3],
    ["sugars", 8],
  ],
};

export interface LimitCheck {
  nutrient: Nutrient;
  limit: number;
  /** Undefined when the amount is unknown. */
  amount: number | undefined;
}

/** The limits that a portion is over, or is not known to be within. */
export function unmetLimits(condition: HealthCondition, portion: Amounts): LimitCheck[] {
  return CONDITION_LIMITS[condition]
    .map(([nutrient, limit]) => ({ nutrient, limit, amount: portion[nutrient] }))
    .filter(({ amount, limit }) => amount === undefined || amount > limit);
}
