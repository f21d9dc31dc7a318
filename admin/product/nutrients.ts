import type { Nutrient, NutritionBasis, Qualifier } from "../api/index.ts";

/** The rows of a nutrition table in the order of a label, by their keys in `NutritionInput`. */
export const NUTRIENTS = [
  { key: "energyKj", label: "Energy", unit: "kJ", isOnEveryLabel: true },
  { key: "energyKcal", label: "Energy", unit: "kcal", isOnEveryLabel: true },
  { key: "fat", label: "Fat", isOnEveryLabel: true },
  { key: "saturatedFat", label: "Saturates", isPart: true, isOnEveryLabel: true },
  { key: "transFat", label: "Trans fat", isPart: true },
  { key: "carbohydrates", label: "Carbohydrates", isOnEveryLabel: true },
  { key: "sugars", label: "Sugars", isPart: true, isOnEveryLabel: true },
  { key: "fructose", label: "Fructose", isPart: true },
  { key: "glucose", label: "Glucose", isPart: true },
  { key: "lactose", label: "Lactose", isPart: true },
  { key: "maltose", label: "Maltose", isPart: true },
  { key: "sucrose", label: "Sucrose", isPart: true },
  { key: "polyols", label: "Polyols", isPart: true },
  { key: "erythritol", label: "Erythritol", isPart: true },
  { key: "starch", label: "Starch", isPart: true },
  { key: "fibre", label: "Fibre", isOnEveryLabel: true },
  { key: "protein", label: "Protein", isOnEveryLabel: true },
  { key: "salt", label: "Salt", isOnEveryLabel: true },
  { key: "sodium", label: "Sodium" },
  { key: "alcohol", label: "Alcohol", unit: "% vol" },
].map((row) => ({
  unit: "g",
  nutrient: row.key.replace(/[A-Z]/g, "_$&").toUpperCase() as Nutrient,
  ...row,
}));

export type NutrientRow = (typeof NUTRIENTS)[number];

export const BASIS_NAMES: Record<NutritionBasis, string> = {
  PER_100G: "Per 100 g",
  PER_100ML: "Per 100 ml",
  PER_SERVING: "Per serving",
};

export const SIGNS: Record<Exclude<Qualifier, "TRACES">, string> = {
  LESS_THAN: "<",
  MORE_THAN: ">",
  ABOUT: "~",
};

/** An amount with the label's hedge, such as `<0.5`. */
export function hedged(amount: string, qualifier: Qualifier | null | undefined): string {
  return qualifier === "TRACES" ? "traces" : `${qualifier ? SIGNS[qualifier] : ""}${amount}`;
}
