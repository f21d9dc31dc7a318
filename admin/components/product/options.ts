/** The values that forms and filters offer for a product's fields. */
import type {
  Allergen,
  NutriScoreGrade,
  PreparationMethod,
  ProductFilter,
} from "../../api/index.ts";

export const ALLERGENS: readonly Allergen[] = [
  "CELERY",
  "CRUSTACEANS",
  "EGGS",
  "FISH",
  "GLUTEN",
  "LUPIN",
  "MILK",
  "MOLLUSCS",
  "MUSTARD",
  "PEANUTS",
  "SESAME",
  "SOYBEANS",
  "SULPHITES",
  "TREE_NUTS",
];

export const GRADES: readonly NutriScoreGrade[] = ["A", "B", "C", "D", "E"];
export const DIETS = ["VEGAN", "VEGETARIAN"] as const;
export const HEALTH_CONDITIONS = ["DIABETES", "HYPERTENSION", "WEIGHT_LOSS"] as const;

export const NOVA_GROUPS = ["1", "2", "3", "4"];

export const PREPARATION_METHODS: readonly PreparationMethod[] = [
  "AIR_POPPED",
  "BAKED",
  "DEEP_FRIED",
  "DRIED",
  "FERMENTED",
  "FRIED",
  "GRILLED",
  "MARINATED",
  "PASTEURISED",
  "RAW",
  "ROASTED",
  "SMOKED",
  "STEAMED",
  "OTHER",
];

export const MIN_QUERY_LENGTH = 2;

/** A filter that overrides the viewer's saved preferences, so that the whole catalog is listed. */
export const NO_PREFERENCES: ProductFilter = {
  avoidAllergens: [],
  avoidIngredients: [],
  diet: "NONE",
  healthConditions: [],
};
