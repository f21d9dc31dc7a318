import { capitalise, enumInWords } from "../../../base/index.ts";
import {
  ALLERGENS,
  COLUMN_NAMES,
  type ColumnName,
  GRAMS_PER_UNIT,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  nutrientToEnum,
} from "../../../food/index.ts";
import type { Meaning } from "../../mapping.ts";

const SIZE_UNITS = ["g", "kg", "ml", "cl", "l", "oz"];

/** The columns that people choose most. The rest are labelled by their names, under "Other". */
const LISTED: Partial<Record<ColumnName, [Meaning["group"], label: string, units?: string[]]>> = {
  barcode: ["Product", "Barcode"],
  source_id: ["Product", "Article number"],
  name: ["Product", "Name"],
  brand: ["Product", "Brand"],
  category: ["Product", "Category"],
  country: ["Product", "Country"],
  quantity: ["Product", "Pack size", SIZE_UNITS],
  quantity_unit: ["Product", "Unit of the pack size"],
  ingredients: ["Product", "Ingredient list"],
  ingredient: ["Product", "One ingredient"],
  ingredient_percent: ["Product", "Percentage of one ingredient"],
  labels: ["Product", "Labels"],
  observed_at: ["Product", "Date"],
  serving_size: ["Nutrition", "Serving size", SIZE_UNITS],
  serving_size_unit: ["Nutrition", "Unit of the serving size"],
  basis: ["Nutrition", "What the nutrients are per"],
  prepared_basis: ["Prepared nutrition", "What the prepared nutrients are per"],
  allergens: ["Allergens", "Allergens that it contains"],
  traces: ["Allergens", "Allergens that it may contain"],
  price: ["Price", "Price of the pack"],
  sale_price: ["Price", "Sale price"],
  unit_price: ["Price", "Price by weight or volume", ["kg", "l", "100g", "100ml", "lb"]],
  price_unit: ["Price", "What the price is per"],
  currency: ["Price", "Currency"],
  stores: ["Price", "Store"],
};

const PLAIN = { units: [], takesBasis: false, takesLanguage: false };

function namedMeaning(name: ColumnName): Meaning {
  const [group, label, units = []] = LISTED[name] ?? ["Other", capitalise(enumInWords(name))];
  const takesLanguage = name === "name" || name === "ingredients";
  return { ...PLAIN, name, label, group, units, takesLanguage };
}

export function nutrientMeaningName(nutrient: Nutrient | "energy", isPrepared: boolean): string {
  const name = nutrient === "energy" ? nutrient : nutrientToEnum(nutrient).toLowerCase();
  return isPrepared ? `prepared_${name}` : name;
}

function unitsOf(nutrient: Nutrient): string[] {
  const { unit, amountPerIu } = NUTRIENTS[nutrient];
  const weights = GRAMS_PER_UNIT[unit] ? Object.keys(GRAMS_PER_UNIT) : [];
  return amountPerIu ? [...weights, "IU"] : weights;
}

function nutrientMeanings(isPrepared: boolean): Meaning[] {
  return (["energy", ...NUTRIENT_NAMES] as const).map((nutrient) => {
    const label = nutrient === "energy" ? "energy (kJ and kcal)" : NUTRIENTS[nutrient].label;
    return {
      ...PLAIN,
      name: nutrientMeaningName(nutrient, isPrepared),
      label: capitalise(isPrepared ? `${label}, prepared` : label),
      group: isPrepared ? "Prepared nutrition" : "Nutrition",
      units: nutrient === "energy" ? [] : unitsOf(nutrient),
      takesBasis: true,
    };
  });
}

/** Everything that `--map` can make of a column, other than `ignore`. */
export const MEANINGS: readonly Meaning[] = [
  ...COLUMN_NAMES.map(namedMeaning),
  ...nutrientMeanings(false),
  ...nutrientMeanings(true),
  ...ALLERGENS.map((allergen): Meaning => ({
    ...PLAIN,
    name: `contains_${allergen.toLowerCase()}`,
    label: `${capitalise(enumInWords(allergen))}: yes, no or may contain`,
    group: "Allergens",
  })),
];
