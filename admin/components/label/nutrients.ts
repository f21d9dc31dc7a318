/** All that the console knows of nutrients. To add one, add a row to the table imported here. */
import { NUTRIENTS as TABLE } from "../../../subgraphs/common/nutrients.ts";
import type { MealNutritionInput, Nutrient, NutritionBasis } from "../../api/index.ts";
import { capitalise } from "../ui/format.ts";

export type NutrientName = keyof typeof TABLE;

/** In the order of a label. */
export const NUTRIENT_NAMES = Object.keys(TABLE) as NutrientName[];

/** The nutrients that are shown even when unknown. Any other is shown once it has a value. */
const ALWAYS_SHOWN: readonly NutrientName[] = [
  "energyKj",
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
];

/** The nutrients that a label indents, as parts of fat or of carbohydrates. */
const INDENTED: readonly NutrientName[] = [
  "saturatedFat",
  "transFat",
  "sugars",
  "fructose",
  "glucose",
  "lactose",
  "maltose",
  "sucrose",
  "polyols",
  "erythritol",
  "starch",
];

/** Pairs that state one quantity in two ways, so that the server derives either from the other. */
export const EQUIVALENT_PAIRS: readonly [usual: NutrientName, other: NutrientName][] = [
  ["salt", "sodium"],
  ["energyKcal", "energyKj"],
];

/** The nutrients of meals and daily goals, which have fields of their own in the API. */
export const JOURNAL_NUTRIENTS: readonly (keyof MealNutritionInput)[] = [
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
];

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
  const { unit } = TABLE[name];
  // The table tells the two energies apart by their units, which the console shows separately.
  const label = capitalise(TABLE[name].label.replace(` (${unit})`, ""));
  return {
    constant: name.replace(/[A-Z]/g, "_$&").toUpperCase() as Nutrient,
    label,
    unit,
    labelWithUnit: `${label} (${unit})`,
    isAlwaysShown: ALWAYS_SHOWN.includes(name),
    isIndented: INDENTED.includes(name),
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
