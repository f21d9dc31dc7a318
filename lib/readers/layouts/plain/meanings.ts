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
import type { AllergenMeaning, ColumnMeaning, NutrientMeaning } from "./layout.ts";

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
  nutrient_unit: ["Nutrition", "Unit of the nutrient before it"],
  basis: ["Nutrition", "What the nutrients are per"],
  prepared_basis: ["Prepared nutrition", "What the prepared nutrients are per"],
  allergens: ["Allergens", "Allergens that it contains"],
  traces: ["Allergens", "Allergens that it may contain"],
  price: ["Price", "Price of the pack"],
  sale_price: ["Price", "Sale price (not kept)"],
  unit_price: ["Price", "Price by weight or volume", ["kg", "l", "100g", "100ml", "lb"]],
  price_unit: ["Price", "What the price is per"],
  currency: ["Price", "Currency"],
  stores: ["Price", "Store"],
};

function unitsOf(nutrient: Nutrient): string[] {
  const { unit, amountPerIu } = NUTRIENTS[nutrient];
  const weights = GRAMS_PER_UNIT[unit] ? Object.keys(GRAMS_PER_UNIT) : [];
  return amountPerIu ? [...weights, "IU"] : weights;
}

type Description = Pick<Meaning, "label" | "group" | "units">;

function describeNutrient({ nutrient, isPrepared }: NutrientMeaning): Description {
  const label = nutrient === "energy" ? "energy (kJ or kcal)" : NUTRIENTS[nutrient].label;
  return {
    label: capitalise(isPrepared ? `${label}, prepared` : label),
    group: isPrepared ? "Prepared nutrition" : "Nutrition",
    units: nutrient === "energy" ? [] : unitsOf(nutrient),
  };
}

function describeAllergen({ allergens, isTrace }: AllergenMeaning): Description {
  const label = `${isTrace ? "May contain" : "Contains"} ${allergens.map(enumInWords).join()} (yes or no)`;
  return { label, group: "Allergens", units: [] };
}

function describe(meaning: ColumnMeaning): Description {
  if (meaning.kind !== "named") {
    return meaning.kind === "nutrient" ? describeNutrient(meaning) : describeAllergen(meaning);
  }
  const { name } = meaning;
  const [group, label, units = []] = LISTED[name] ?? ["Other", capitalise(enumInWords(name))];
  return { label, group, units };
}

/** As `--map` takes it. A column for several allergens goes by the first. */
export function meaningNameOf(meaning: ColumnMeaning): string {
  if (meaning.kind === "allergen") {
    return `${meaning.isTrace ? "may_contain" : "contains"}_${meaning.allergens[0]?.toLowerCase()}`;
  }
  if (meaning.kind === "named") {
    return meaning.name;
  }
  const { nutrient, isPrepared } = meaning;
  const name = nutrient === "energy" ? nutrient : nutrientToEnum(nutrient).toLowerCase();
  return isPrepared ? `prepared_${name}` : name;
}

const COLUMN_MEANINGS: ColumnMeaning[] = [
  ...COLUMN_NAMES.map((name) => ({ kind: "named", name, unit: "" }) as const),
  ...[false, true].flatMap((isPrepared) =>
    (["energy", ...NUTRIENT_NAMES] as const).map(
      (nutrient) => ({ kind: "nutrient", nutrient, isPrepared, unit: "" }) as const,
    ),
  ),
  ...[false, true].flatMap((isTrace) =>
    ALLERGENS.map((allergen): ColumnMeaning => ({
      kind: "allergen",
      allergens: [allergen],
      isTrace,
    })),
  ),
];

export function meaningNamed(name: string): ColumnMeaning | undefined {
  return structuredClone(COLUMN_MEANINGS.find((meaning) => meaningNameOf(meaning) === name));
}

/** Everything that `--map` can make of a column, other than `ignore`. */
export const MEANINGS: readonly Meaning[] = COLUMN_MEANINGS.map((meaning) => ({
  name: meaningNameOf(meaning),
  ...describe(meaning),
  takesBasis: meaning.kind === "nutrient",
  takesLanguage: meaning.kind === "named" && ["name", "ingredients"].includes(meaning.name),
}));
