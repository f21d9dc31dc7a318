import type { NutritionCheckCode, ProductFilter, ProductSort } from "../../api/index.ts";
import { ALLERGENS, DIETS, GRADES, NO_PREFERENCES } from "../../components/product/options.ts";
import { oneOf } from "../../components/ui/index.ts";

export const FILTER_NAMES = [
  "q",
  "country",
  "show",
  "category",
  "brand",
  "grade",
  "nova",
  "without",
  "diet",
  "confidence",
  "check",
  "sort",
] as const;
export type Filters = Record<(typeof FILTER_NAMES)[number], string>;

/** The value of `country` that lists every country's products. */
export const ALL_COUNTRIES = "all";

/** The values of `show`, besides the listed products. */
export const VARIANTS = "variants";
export const RETIRED = "retired";

export const SORTS = new Map<string, ProductSort & { label: string }>([
  ["healthiest", { label: "Healthiest first", by: "UNHEALTHINESS" }],
  ["unhealthiest", { label: "Least healthy first", by: "UNHEALTHINESS", direction: "DESC" }],
  ["name", { label: "Name", by: "NAME" }],
  ["grade", { label: "Nutri-Score", by: "NUTRI_SCORE" }],
  ["energy", { label: "Least energy", by: "ENERGY" }],
  ["protein", { label: "Most protein", by: "PROTEIN", direction: "DESC" }],
]);

export const CONFIDENCE_BANDS = ["HIGH", "MEDIUM", "LOW"] as const;

/** The value of `check` that keeps the doubtful products, whichever check they fail. */
export const ANY_ERROR = "error";

export const CHECK_LABELS: Record<NutritionCheckCode, string> = {
  ENERGY_UNLIKE_NUTRIENTS: "Energy unlike its nutrients",
  ENERGY_TOO_HIGH: "Too much energy",
  ENERGY_UNITS_DISAGREE: "kJ and kcal disagree",
  ENERGY_UNITS_REVERSED: "kJ and kcal swapped",
  SATURATES_OVER_FAT: "Saturates over fat",
  TRANS_FAT_OVER_FAT: "Trans fat over fat",
  SUGARS_OVER_CARBOHYDRATES: "Sugars over carbohydrates",
  NAMED_SUGARS_OVER_SUGARS: "Named sugars over sugars",
  SALT_UNLIKE_SODIUM: "Salt and sodium disagree",
  TINY_SALT: "Very little salt",
  TOTAL_TOO_HIGH: "Total too high",
  OUT_OF_RANGE: "An amount out of range",
  ALL_ZERO: "All amounts zero",
  REPEATED_VALUE: "One amount repeated",
  SERVING_SIZE_UNUSABLE: "Serving size unusable",
  EXTRA_OUT_OF_RANGE: "A vitamin or mineral out of range",
  ADDED_SUGARS_OVER_SUGARS: "Added sugars over sugars",
};

const CHECKS = Object.keys(CHECK_LABELS) as NutritionCheckCode[];

function asList<Value>(value: Value | "" | undefined): Value[] | undefined {
  return value ? [value] : undefined;
}

/**
 * Builds the API's filter. It is strict: a product of unknown content is not "without" anything.
 */
export function filterOf(filters: Filters): ProductFilter {
  const { category, brand, grade, nova, without, diet, confidence, check, show } = filters;
  return {
    ...NO_PREFERENCES,
    categories: asList(category),
    brands: asList(brand),
    nutriScore: asList(oneOf(GRADES, grade)),
    novaGroups: asList(Number(nova)),
    avoidAllergens: asList(oneOf(ALLERGENS, without)) ?? [],
    avoidTraces: true,
    strictAllergens: true,
    diet: oneOf(DIETS, diet) ?? "NONE",
    strictDiet: true,
    confidence: asList(oneOf(CONFIDENCE_BANDS, confidence)),
    failedChecks: asList(oneOf(CHECKS, check)),
    isDoubtful: check === ANY_ERROR ? true : undefined,
    isVariant: show === VARIANTS ? true : undefined,
  };
}

export function sortOf({ sort }: Filters): ProductSort | undefined {
  const chosen = SORTS.get(sort);
  return chosen && { by: chosen.by, direction: chosen.direction };
}
