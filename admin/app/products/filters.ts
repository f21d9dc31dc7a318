import type { ProductFilter, ProductSort } from "../../api/index.ts";
import { ALLERGENS, DIETS, GRADES, NO_PREFERENCES } from "../../components/product/options.ts";
import { oneOf } from "../../components/ui/index.ts";

export const FILTER_NAMES = [
  "q",
  "country",
  "category",
  "brand",
  "grade",
  "nova",
  "without",
  "diet",
  "sort",
] as const;
export type Filters = Record<(typeof FILTER_NAMES)[number], string>;

export const SORTS = new Map<string, ProductSort & { label: string }>([
  ["healthiest", { label: "Healthiest first", by: "UNHEALTHINESS" }],
  ["unhealthiest", { label: "Least healthy first", by: "UNHEALTHINESS", direction: "DESC" }],
  ["name", { label: "Name", by: "NAME" }],
  ["grade", { label: "Nutri-Score", by: "NUTRI_SCORE" }],
  ["energy", { label: "Least energy", by: "ENERGY" }],
  ["protein", { label: "Most protein", by: "PROTEIN", direction: "DESC" }],
]);

function asList<Value>(value: Value | "" | undefined): Value[] | undefined {
  return value ? [value] : undefined;
}

/**
 * Builds the API's filter. It is strict: a product of unknown content is not "without" anything.
 */
export function filterOf({ category, brand, grade, nova, without, diet }: Filters): ProductFilter {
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
  };
}

export function sortOf({ sort }: Filters): ProductSort | undefined {
  const chosen = SORTS.get(sort);
  return chosen && { by: chosen.by, direction: chosen.direction };
}
