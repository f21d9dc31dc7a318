export type NutrientUnit = "g" | "mg" | "µg" | "kJ" | "kcal" | "% vol";

/** The checks that some nutrients, added up, do not exceed the one that they are part of. */
export const PART_CHECKS = [
  "SUGARS_OVER_CARBOHYDRATES",
  "NAMED_SUGARS_OVER_SUGARS",
  "SATURATES_OVER_FAT",
  "TRANS_FAT_OVER_FAT",
  "ADDED_SUGARS_OVER_SUGARS",
] as const;

export interface NutrientDefinition<Name extends string> {
  /** In English and in lower case, but for a vitamin's letter. */
  label: string;
  /** The unit in which it is stored and served. */
  unit: NutrientUnit;
  /** Follows the unit in the schema's description of the field. */
  note?: string;
  /** One of the usual lines of a label, which the console shows even when it is unknown. */
  isMain?: true;
  /** The nutrient whose amount includes this one's. */
  partOf?: Name;
  /** The nutrients with the same check, all in grams, are added up and must not exceed `partOf`. */
  partCheck?: (typeof PART_CHECKS)[number];
  /** More than this in 100 g or ml is impossible. By default, `MAX_GRAMS_PER_100` in `unit`. */
  maxPer100?: number;
  /** How far two labels may differ by rounding alone. By default, 0.5. */
  rounding?: number;
  /** An adult's reference intake in `unit`, from Regulation (EU) 1169/2011, Annex XIII. */
  dailyReference?: number;
  /** One international unit in `unit`. That of vitamins A and E depends on their chemical form. */
  amountPerIu?: number;
  /** Its ids in Open Food Facts, best first. By default, its key with hyphens: `saturated-fat`. */
  openFoodFactsIds?: readonly [string, ...string[]];
  /** Its numbers and ids in FoodData Central, best first, and its key in `labelNutrients` there. */
  usda?: {
    codes: readonly string[];
    codesInIu?: readonly string[];
    labelKey?: string;
    unit?: NutrientUnit;
  };
}
