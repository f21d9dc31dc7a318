/** The enums of `schema.graphql`, for domain rules that know nothing of GraphQL. */

export const ALLERGENS = [
  "GLUTEN",
  "CRUSTACEANS",
  "EGGS",
  "FISH",
  "PEANUTS",
  "SOYBEANS",
  "MILK",
  "TREE_NUTS",
  "CELERY",
  "MUSTARD",
  "SESAME",
  "SULPHITES",
  "LUPIN",
  "MOLLUSCS",
] as const;
export type Allergen = (typeof ALLERGENS)[number];

export type AllergenPresence = "CONTAINS" | "MAY_CONTAIN" | "NOT_DETECTED" | "UNKNOWN";

export type Verdict = "YES" | "NO" | "MAYBE" | "UNKNOWN";

export type Diet = "NONE" | "VEGETARIAN" | "VEGAN";

export const HEALTH_CONDITIONS = ["DIABETES", "HYPERTENSION", "WEIGHT_LOSS"] as const;
export type HealthCondition = (typeof HEALTH_CONDITIONS)[number];

export type NutritionBasis = "PER_100G" | "PER_100ML" | "PER_SERVING";

/** Best first. */
export const NUTRI_SCORE_GRADES = ["A", "B", "C", "D", "E"] as const;
export type NutriScoreGrade = (typeof NUTRI_SCORE_GRADES)[number];

/** An enum constant as running text: `TREE_NUTS` reads "tree nuts". */
export function inWords(constant: string): string {
  return constant.toLowerCase().replaceAll("_", " ");
}
