import type { Facts } from "../facts.ts";
import { CORE_NUTRIENT_NAMES, type Nutrient } from "./nutrients.ts";
import type { NutritionTable } from "./nutrition-table.ts";

export type EstimateField = `estimatedNutrition.${Nutrient}`;

/** Each field that holds a source's estimate of a core nutrient, with that nutrient. */
export const ESTIMATE_FIELDS = new Map<EstimateField, Nutrient>(
  CORE_NUTRIENT_NAMES.map((nutrient) => [`estimatedNutrition.${nutrient}`, nutrient]),
);

/** The estimated nutrients as a table: those on the basis of the first. It is never checked. */
export function estimatedTableOf(facts: Facts): NutritionTable | null {
  let table: NutritionTable | null = null;
  for (const [field, nutrient] of ESTIMATE_FIELDS) {
    const value = facts[field];
    if (value) {
      table ??= { basis: value.basis, values: {} };
      if (value.basis === table.basis) {
        table.values[nutrient] = value;
      }
    }
  }
  return table;
}
