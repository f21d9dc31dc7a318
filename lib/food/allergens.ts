/** The 14 allergens that EU labels must declare. */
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

export const ANIMAL_ALLERGENS: readonly Allergen[] = [
  "MILK",
  "EGGS",
  "FISH",
  "CRUSTACEANS",
  "MOLLUSCS",
];
