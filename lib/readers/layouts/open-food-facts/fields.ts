import { IMAGE_KINDS } from "../../../food/index.ts";
import { isNutrimentKey } from "./nutriments.ts";
import { TRANSLATED_FIELD, TEXT_FIELDS } from "./texts.ts";

/** Field names that identify Open Food Facts, as other files hardly use them. */
const DISTINCTIVE_FIELDS = new Set([
  "_id",
  "lc",
  "created_t",
  "pnns_groups_1",
  "pnns_groups_2",
  "countries_en",
  "last_modified_t",
  "last_modified_datetime",
  "nutriments",
  "nutrition_data_per",
  "nutrition_data_prepared_per",
  "off:nova_groups",
  "off:nutriscore_grade",
  ..."additives allergens categories countries labels misc stores traces"
    .split(" ")
    .map((name) => `${name}_tags`),
]);

const MAX_HEADER_WORDS = 10;

const COMMON_FIELDS = new Set([
  ...TEXT_FIELDS,
  ...IMAGE_KINDS.map((kind) => `image_${kind}_url`),
  ..."code product_type lang brands countries stores allergens traces obsolete".split(" "),
  ..."quantity serving_size serving_quantity serving_quantity_unit nutrition".split(" "),
  ..."allergens_en categories_en traces_en".split(" "),
  ..."nova_group nutriscore_grade nutrition_grade_fr images image_url".split(" "),
]);

/** Whether `readOffProduct` reads this field. Tables and Parquet skip all the others. */
export function isProductField(name: string): boolean {
  return DISTINCTIVE_FIELDS.has(name) || COMMON_FIELDS.has(name) || TRANSLATED_FIELD.test(name);
}

/** The column's name, where a spreadsheet's user has spelt it out as "saturated fat value". */
export function toOffFieldName(header: string): string {
  const words = header.split(/ +/, MAX_HEADER_WORDS);
  // A nutrient's id has hyphens, and the words that follow it have underscores.
  const spellings = words.map((_, place) =>
    [words.slice(0, place + 1).join("-"), ...words.slice(place + 1)].join("_"),
  );
  return spellings.find((name) => isProductField(name) || isNutrimentKey(name)) ?? header;
}

/** Whether these columns or keys are Open Food Facts', all of them or a selection. */
export function areOffFields(names: string[]): boolean {
  if (!names.includes("code")) {
    return false;
  }
  const isDistinctive = (name: string): boolean =>
    DISTINCTIVE_FIELDS.has(name) ||
    name.startsWith("nutrition.input_sets.") ||
    (isNutrimentKey(name) && /-|^proteins_|_value$/.test(name));
  const isTypical = (name: string): boolean => /^(?:product_name|brands$|nutrition$)/.test(name);
  const isRead = (name: string): boolean => isProductField(name) || isNutrimentKey(name);
  const hasOffLayout = names.every(isRead) || names.includes("energy_100g");
  return names.some(isDistinctive) || (names.some(isTypical) && hasOffLayout);
}
