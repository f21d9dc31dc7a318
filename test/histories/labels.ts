import { type Allergen, type Facts, NUTRIENTS, type Table } from "./catalog.ts";

const SWEET = { energyKcal: 345, fat: 3, saturatedFat: 1, carbohydrates: 70, sugars: 60 };
const LEAN = { energyKcal: 130, fat: 2, saturatedFat: 1, carbohydrates: 20, sugars: 5 };
const FATTY = { energyKcal: 510, fat: 40, saturatedFat: 20, carbohydrates: 30, sugars: 25 };

/** Each passes every check, and most mixtures of two do not. */
export const FULL_TABLES: Table[] = [
  { ...SWEET, protein: 8, salt: 0.5 },
  { ...LEAN, protein: 8, salt: 1.2 },
  { ...FATTY, protein: 7, salt: 0.1 },
];

/** Each passes every check on its own. */
export const PARTIAL_TABLES: Table[] = [
  { salt: 2 },
  { sugars: 45 },
  { carbohydrates: 10 },
  { fat: 30, saturatedFat: 15 },
  { energyKcal: 60 },
];

export const IMPOSSIBLE_TABLES: Table[] = [
  { ...SWEET, energyKcal: 2500, protein: 8, salt: 0.5 },
  { ...FATTY, energyKcal: 0, protein: 7, salt: 0.1 },
  { ...LEAN, sugars: 50, protein: 8, salt: 1.2 },
  { carbohydrates: 15, sugars: 40 },
];

export function isImpossible(table: Table): boolean {
  return IMPOSSIBLE_TABLES.some((each) => NUTRIENTS.every((name) => each[name] === table[name]));
}

export function isFull(table: Table): boolean {
  return NUTRIENTS.every((name) => name in table);
}

export interface NamedAllergen {
  allergen: Allergen;
  isTrace: boolean;
  /** It is named by `TAUGHT_WORD`, and so only while that is taught. */
  needsWord?: boolean;
}

export const TAUGHT_WORD = { text: "zorblax", language: "en", meaning: "sesame" } as const;

const contains = (allergen: Allergen): NamedAllergen => ({ allergen, isTrace: false });
const mayContain = (allergen: Allergen): NamedAllergen => ({ allergen, isTrace: true });

/** The ingredient lists of the histories, with the allergens that each names. */
export const INGREDIENT_LISTS = new Map<string, NamedAllergen[]>([
  ["Rice, sugar.", []],
  ["Rice, sugar, zorblax.", [{ ...contains("SESAME"), needsWord: true }]],
  ["Rice, peanuts.", [contains("PEANUTS")]],
  ["Rice, milk powder.", [contains("MILK")]],
  ["Rice, peanuts, sesame seeds.", [contains("PEANUTS"), contains("SESAME")]],
  ["Rice, milk powder. May contain peanuts.", [contains("MILK"), mayContain("PEANUTS")]],
]);

export const ALLERGEN_FIELDS = ["allergens", "traces", "ingredients"] as const;
export type AllergenField = (typeof ALLERGEN_FIELDS)[number];

export function allergensNamedIn(facts: Facts, field: AllergenField): NamedAllergen[] {
  if (field === "ingredients") {
    return INGREDIENT_LISTS.get(facts.ingredients ?? "") ?? [];
  }
  return (facts[field] ?? []).map(field === "traces" ? mayContain : contains);
}
