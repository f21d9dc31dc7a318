/** All that the console knows of nutrients. To add one, add a row to the table imported here. */
import {
  isExtraNutrient,
  type Nutrient as NutrientName,
  NUTRIENT_NAMES,
  NUTRIENTS as TABLE,
  nutrientToEnum,
} from "../../../lib/food/nutrients/nutrients.ts";
import type { MealNutritionInput, Nutrient, NutritionBasis } from "../../api/index.ts";
import { capitalise } from "../ui/format.ts";

export {
  CORE_NUTRIENT_NAMES,
  EQUIVALENT_NUTRIENTS,
  EXTRA_NUTRIENT_NAMES,
} from "../../../lib/food/nutrients/nutrients.ts";
export { NUTRIENT_NAMES, type NutrientName };

/** What the console calls the extra nutrients together. */
export const EXTRAS_TITLE = "Vitamins, minerals and more";

/** The nutrients of meals and daily goals, which have fields of their own in the API. */
export const JOURNAL_NUTRIENTS = [
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
] as const satisfies (keyof MealNutritionInput)[];

interface NutrientDisplay {
  /** The value of the API's enum, such as `SATURATED_FAT`. */
  constant: Nutrient;
  label: string;
  unit: string;
  labelWithUnit: string;
  isAlwaysShown: boolean;
  isIndented: boolean;
}

function displayOf(name: NutrientName): NutrientDisplay {
  const { unit, isMain, partOf } = TABLE[name];
  // The table tells the two energies apart by their units, which the console shows separately.
  const label = capitalise(TABLE[name].label.replace(` (${unit})`, ""));
  return {
    constant: nutrientToEnum(name),
    label,
    unit,
    labelWithUnit: `${label} (${unit})`,
    isAlwaysShown: isMain ?? false,
    isIndented: partOf !== undefined && !isExtraNutrient(name),
  };
}

export const NUTRIENTS = Object.fromEntries(
  NUTRIENT_NAMES.map((name) => [name, displayOf(name)]),
) as Record<NutrientName, NutrientDisplay>;

/** A nutrient's entry in one of the API's lists, such as `Nutrition.values`. */
export function findNutrient<Entry extends { nutrient: Nutrient }>(
  entries: readonly Entry[] | undefined,
  name: NutrientName,
): Entry | undefined {
  return entries?.find(({ nutrient }) => nutrient === NUTRIENTS[name].constant);
}

/** What amounts are stated per, in words that follow "per". */
export const BASIS_LABELS: Record<NutritionBasis, string> = {
  PER_100G: "100 g",
  PER_100ML: "100 ml",
  PER_SERVING: "serving",
};
