import { barcodeIn, foodKeyIn } from "../../../lib/food/index.ts";
import { csvOf } from "../../support/sources.ts";
import { type Allergen, type ImportFile, NUTRIENTS, type ProductRecord } from "../catalog.ts";

export const PRODUCT_NAME = "Rice cakes";

const NUTRIENT_NAMES = {
  energyKcal: { column: "energy_kcal", nutriment: "energy-kcal" },
  fat: { column: "fat", nutriment: "fat" },
  saturatedFat: { column: "saturated_fat", nutriment: "saturated-fat" },
  carbohydrates: { column: "carbohydrates", nutriment: "carbohydrates" },
  sugars: { column: "sugars", nutriment: "sugars" },
  protein: { column: "protein", nutriment: "proteins" },
  salt: { column: "salt", nutriment: "salt" },
};
const COUNTRY_TAGS = { PL: "en:poland", DE: "en:germany", CZ: "en:czech-republic" };
const ALLERGEN_TAGS = { PEANUTS: "en:peanuts", MILK: "en:milk", SESAME: "en:sesame-seeds" };

function allergenCell(allergens: Allergen[] | undefined) {
  return allergens ? allergens.join(";").toLowerCase() || "none" : "";
}

function plainRow(code: string, { countries, observedAt, facts }: ProductRecord) {
  const amounts = NUTRIENTS.map((name) => [NUTRIENT_NAMES[name].column, facts.nutrition?.[name]]);
  return {
    barcode: barcodeIn(code),
    source_id: foodKeyIn(code),
    name: PRODUCT_NAME,
    language: "en",
    country: countries.join(";"),
    observed_at: observedAt === undefined ? "" : new Date(observedAt).toISOString(),
    brand: facts.brand,
    stores: facts.stores?.join(";"),
    allergens: allergenCell(facts.allergens),
    traces: allergenCell(facts.traces),
    ingredients: facts.ingredients,
    retired: facts.isRetired,
    ...Object.fromEntries(amounts),
  };
}

function openFoodFactsRecord(code: string, { countries, observedAt, facts }: ProductRecord) {
  const amounts = NUTRIENTS.map((name) => [
    `${NUTRIENT_NAMES[name].nutriment}_100g`,
    facts.nutrition?.[name],
  ]);
  return {
    code,
    product_name: PRODUCT_NAME,
    lang: "en",
    countries_tags: countries.map((country) => COUNTRY_TAGS[country]),
    last_modified_t: observedAt && observedAt / 1000,
    brands: facts.brand ?? "",
    stores: facts.stores?.join(",") ?? "",
    allergens_tags: (facts.allergens ?? []).map((allergen) => ALLERGEN_TAGS[allergen]),
    traces_tags: (facts.traces ?? []).map((allergen) => ALLERGEN_TAGS[allergen]),
    ingredients_text: facts.ingredients ?? "",
    obsolete: facts.isRetired ? "on" : "",
    nutriments: Object.fromEntries(amounts),
  };
}

/** Writes complete records as Open Food Facts' JSON lines, and others as a plain product file. */
export function fileText({ isComplete, records }: ImportFile, codes: Record<string, string>) {
  const codeOf = ({ barcode }: ProductRecord) => codes[barcode] ?? "";
  if (isComplete) {
    return records
      .map((each) => JSON.stringify(openFoodFactsRecord(codeOf(each), each)))
      .join("\n");
  }
  return csvOf(...records.map((each) => plainRow(codeOf(each), each)));
}
