import { IMAGE_KINDS } from "../../../food/index.ts";
import type { ProductRow } from "../../rows.ts";
import type { JsonObject } from "../../values/text.ts";
import { cachedLanguageCode, TRANSLATED_FIELD } from "./texts.ts";

/** Keys about the record itself. A selection may ask for one or two, but hardly for more. */
const BOOKKEEPING_KEYS = ["_id", "_keywords", "rev", "created_t", "creator", "states_tags"];
const MIN_BOOKKEEPING_KEYS = 3;

const NUTRITION_KEYS = ["nutriments", "nutrition"];

/** Each prefix of our field names, with the keys of which any one says all about those fields. */
const KEYS_BY_PREFIX: [prefix: string, keys: string[]][] = [
  ["brand", ["brands"]],
  ["quantity", ["quantity"]],
  ["servingSize", ["serving_size"]],
  ["sourceCategories", ["categories_tags"]],
  ["labels", ["labels_tags"]],
  ["countries", ["countries_tags", "countries"]],
  ["stores", ["stores_tags", "stores"]],
  ["allergens", ["allergens_tags", "allergens"]],
  ["traces", ["traces_tags", "traces"]],
  ["ingredients.additives", ["additives_tags"]],
  ["ingredients.fruitVegetablesLegumes", NUTRITION_KEYS],
  ["nutrition.", NUTRITION_KEYS],
  ["preparedNutrition.", NUTRITION_KEYS],
  ["estimatedNutrition.", NUTRITION_KEYS],
  ["scores.novaGroup", ["nova_group"]],
  ["scores.nutriScore.publishedGrade", ["nutriscore_grade"]],
  ["isRetired", ["obsolete"]],
  ["images.", ["images"]],
  ...IMAGE_KINDS.map((kind): [string, string[]] => [`images.${kind}`, [`image_${kind}_url`]]),
];

/** A Parquet row that was saved as JSON has lists where a product has a text or an object. */
function isParquetRow(product: JsonObject): boolean {
  return ["product_name", "ingredients_text", "nutriments"].some((key) =>
    Array.isArray(product[key]),
  );
}

/**
 * The main ingredient list stands for all that follows from it. The main name has no prefix here,
 * because `name` would also cover translations that were not selected.
 */
function textPrefixes(product: JsonObject): string[] {
  const mainLanguage = cachedLanguageCode(product["lang"] ?? product["lc"]);
  return Object.keys(product).flatMap((key) => {
    const [, field = key, language] = TRANSLATED_FIELD.exec(key) ?? [];
    if (field === "ingredients_text") {
      const isMain = language === undefined || language === mainLanguage;
      return isMain ? "ingredients." : `ingredients.texts.${language}`;
    }
    return field === "product_name" && language ? `names.${language}` : [];
  });
}

/** What a dated JSON product is complete for: everything, the fields it has keys for, or nothing. */
export function completePrefixesOf(product: JsonObject): ProductRow["completeFor"] {
  if (isParquetRow(product)) {
    return undefined;
  }
  const has = (key: string): boolean => Object.hasOwn(product, key);
  if (BOOKKEEPING_KEYS.filter(has).length >= MIN_BOOKKEEPING_KEYS) {
    return [""];
  }
  if (!Object.keys(product).some((key) => /^product_name(?:_[a-z]{2})?$/.test(key))) {
    return undefined;
  }
  if (has("states_tags")) {
    return [""];
  }
  if (!NUTRITION_KEYS.some(has)) {
    return undefined;
  }
  const prefixes = KEYS_BY_PREFIX.filter(([, keys]) => keys.some(has)).map(([prefix]) => prefix);
  return [...new Set([...prefixes, ...textPrefixes(product)])];
}
