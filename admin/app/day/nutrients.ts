import type { MealNutritionInput, Nutrient } from "../../api/index.ts";

export type NutrientName = keyof MealNutritionInput;

interface JournalNutrient {
  name: NutrientName;
  constant: Nutrient;
  label: string;
  unit: string;
}

export const NUTRIENTS: JournalNutrient[] = [
  { name: "energyKcal", constant: "ENERGY_KCAL", label: "Energy", unit: "kcal" },
  { name: "fat", constant: "FAT", label: "Fat", unit: "g" },
  { name: "saturatedFat", constant: "SATURATED_FAT", label: "Saturates", unit: "g" },
  { name: "carbohydrates", constant: "CARBOHYDRATES", label: "Carbohydrates", unit: "g" },
  { name: "sugars", constant: "SUGARS", label: "Sugars", unit: "g" },
  { name: "fibre", constant: "FIBRE", label: "Fibre", unit: "g" },
  { name: "protein", constant: "PROTEIN", label: "Protein", unit: "g" },
  { name: "salt", constant: "SALT", label: "Salt", unit: "g" },
];

/** To a tenth below 10, and whole above. */
export function rounded(amount: number | null | undefined): number | null {
  return amount == null ? null : Number(amount.toFixed(amount < 10 ? 1 : 0));
}
