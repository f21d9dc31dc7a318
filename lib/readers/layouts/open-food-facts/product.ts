import {
  clamp,
  numberOf,
  quote,
  slugOf,
  UserFacingError,
  withoutFloatError,
} from "../../../base/index.ts";
import type { Facts } from "../../../food/index.ts";
import type { ProductRow } from "../../rows.ts";
import { barcodeOf } from "../../values/barcodes.ts";
import { dateCandidatesOf } from "../../values/dates.ts";
import { gradeOf, novaGroupOf, setFact, setLocalisedText } from "../../values/facts.ts";
import { parseBracketedList } from "../../values/lists.ts";
import {
  allergenListOf,
  booleanOf,
  describeValue,
  isObject,
  type JsonObject,
  listOf,
  objectOf,
  textOf,
  undefinedIfEmpty,
} from "../../values/text.ts";
import { completePrefixesOf } from "./completeness.ts";
import { countryOfTag } from "./countries.ts";
import {
  estimatedNutrients,
  hasEstimatedAddedSugars,
  moveToEstimates,
  taggedNutrients,
} from "./estimates.ts";
import { areOffFields } from "./fields.ts";
import { addImages } from "./images.ts";
import { addNutriments, fruitInNutriments, nutrimentsOf } from "./nutriments.ts";
import { addNutritionSets, fruitInSets, nutritionSetsOf } from "./nutrition-sets.ts";
import { cachedLanguageCode, decodeText, wordingsOf } from "./texts.ts";

/** Estimates from ingredients overshoot 100 a little. */
const MAX_FRUIT_PERCENT = 105;

/** The items of the first of these fields that has any. */
function itemsOf(product: JsonObject, ...fields: string[]): string[] {
  for (const field of fields) {
    const value = product[field];
    const printed = typeof value === "string" ? parseBracketedList(value) : undefined;
    const items = value ? listOf(printed ?? value, ",", decodeText) : [];
    if (items.length > 0) {
      return items;
    }
  }
  return [];
}

function scalarText(value: unknown): string | undefined {
  if (value instanceof Date) {
    return textOf(value.toJSON());
  }
  // MongoDB's exports, such as the deltas, may wrap a number as { "$numberLong": "1" }.
  const given = isObject(value) ? Object.values(value)[0] : value;
  return typeof given === "boolean" ? String(given) : textOf(given);
}

/** Reads the first of these fields that has a value. One that `read` rejects gives a warning. */
function readFirstField<T>(
  product: JsonObject,
  fields: string[],
  read: (text: string) => T | undefined,
  warnings: string[],
): T | undefined {
  for (const field of fields) {
    const text = scalarText(product[field]);
    if (text !== undefined && text !== "not-applicable") {
      const value = read(text);
      if (value === undefined) {
        warnings.push(`${field} is left out: it is ${quote(text)}.`);
      }
      return value;
    }
  }
  return undefined;
}

function countriesOf(product: JsonObject, warnings: string[]): string[] {
  const codes = new Set<string>();
  for (const name of itemsOf(product, "countries_tags", "countries_en", "countries")) {
    const code = countryOfTag(name);
    if (code) {
      codes.add(code);
    } else if (!/^(?:en:)?world$/i.test(name)) {
      warnings.push(`The country ${quote(name)} is left out: it is not known.`);
    }
  }
  return [...codes];
}

/** A selection from the full export may keep only the categories' English names. */
function categoriesOf(product: JsonObject): string[] {
  const tags = itemsOf(product, "categories_tags");
  return tags.length > 0
    ? tags
    : itemsOf(product, "categories_en").map((name) =>
        /^[a-z]{2}:/.test(name) ? name : `en:${slugOf(name)}`,
      );
}

function brandOf(product: JsonObject): string | undefined {
  return itemsOf(product, "brands")
    .map((brand) => textOf(brand.replace(/^[a-z]{2}:/, "")))
    .find(Boolean);
}

function servingSizeOf(product: JsonObject): string | undefined {
  const [amount = 0, unit] = [
    numberOf(product["serving_quantity"]),
    textOf(product["serving_quantity_unit"]),
  ];
  return (
    decodeText(product["serving_size"]) ?? (amount > 0 && unit ? `${amount} ${unit}` : undefined)
  );
}

function addTexts(facts: Facts, product: JsonObject, language: string | undefined): void {
  const wordings = wordingsOf(product, language);
  setLocalisedText(facts, "name", wordings.product_name, language);
  if (facts.name === undefined) {
    setLocalisedText(facts, "name", wordings.generic_name, language);
  }
  setLocalisedText(facts, "ingredients", wordings.ingredients_text, language);
  setFact(facts, "brand", brandOf(product));
  setFact(facts, "quantity", decodeText(product["quantity"]));
  setFact(facts, "servingSize", servingSizeOf(product));
}

function addLists(facts: Facts, product: JsonObject, warnings: string[]): void {
  const listed = (field: string): string[] =>
    itemsOf(product, `${field}_tags`, field, `${field}_en`);
  setFact(facts, "sourceCategories", undefinedIfEmpty(categoriesOf(product)));
  setFact(facts, "labels", undefinedIfEmpty(itemsOf(product, "labels_tags")));
  setFact(facts, "countries", undefinedIfEmpty(countriesOf(product, warnings)));
  setFact(facts, "stores", undefinedIfEmpty(itemsOf(product, "stores", "stores_tags")));
  setFact(facts, "ingredients.additives", undefinedIfEmpty(itemsOf(product, "additives_tags")));
  setFact(facts, "allergens", allergenListOf(listed("allergens")));
  setFact(facts, "traces", allergenListOf(listed("traces")));
}

function readFruitShare(value: unknown, warnings: string[]): number | undefined {
  const percent = numberOf(value);
  if (percent !== undefined && percent > -1 && percent <= MAX_FRUIT_PERCENT) {
    return withoutFloatError(clamp(percent, 0, 100));
  }
  if (value !== undefined) {
    warnings.push(
      `fruits-vegetables-legumes is left out: ${describeValue(value)} is not a percentage.`,
    );
  }
  return undefined;
}

function addNutrition(facts: Facts, product: JsonObject, warnings: string[]): void {
  const [sets, nutriments] = [nutritionSetsOf(product), nutrimentsOf(product)];
  const miscTags = itemsOf(product, "misc_tags");
  // Beside sets, `nutriments` is a copy of their aggregate, with estimates mixed in.
  if (sets.length > 0) {
    addNutritionSets(facts, sets, warnings);
    moveToEstimates(facts, taggedNutrients(miscTags));
  } else {
    addNutriments(facts, product, nutriments, warnings);
    moveToEstimates(facts, estimatedNutrients(miscTags, nutriments));
    if (facts["nutrition.addedSugars"] && hasEstimatedAddedSugars(product, miscTags, nutriments)) {
      moveToEstimates(facts, ["addedSugars"]);
    }
  }

  const [inSets, inNutriments] = [fruitInSets(sets), fruitInNutriments(nutriments)];
  const stated = readFruitShare(inSets.stated ?? inNutriments.stated, warnings);
  const estimate = readFruitShare(inSets.estimate ?? inNutriments.estimate, warnings);
  setFact(facts, "ingredients.fruitVegetablesLegumes", stated);
  setFact(facts, "ingredients.fruitVegetablesLegumesEstimate", estimate);
}

/** Reads the fields of a product, whichever export they came in. */
export function readOffFields(product: JsonObject, warnings: string[]): ProductRow {
  const barcode = barcodeOf(product["code"] ?? product["_id"]);
  const type = textOf(product["product_type"]) ?? "food";
  if (type !== "food") {
    throw new UserFacingError(`${barcode.code} is not a food: its product type is ${quote(type)}.`);
  }

  const facts: Facts = {};
  const language = cachedLanguageCode(product["lang"] ?? product["lc"]);
  addTexts(facts, product, language);
  addLists(facts, product, warnings);
  addNutrition(facts, product, warnings);
  addImages(facts, product, language);

  const first = <T>(read: (text: string) => T | undefined, ...fields: string[]): T | undefined =>
    readFirstField(product, fields, read, warnings);
  const grade = first(gradeOf, "nutriscore_grade", "off:nutriscore_grade", "nutrition_grade_fr");
  setFact(facts, "scores.nutriScore.publishedGrade", grade);
  setFact(facts, "scores.novaGroup", first(novaGroupOf, "nova_group", "off:nova_groups"));
  // An unticked box is stored as an empty text.
  setFact(facts, "isRetired", product["obsolete"] === "" ? false : first(booleanOf, "obsolete"));
  const modified = first(
    (text) => dateCandidatesOf(text).dmy,
    "last_modified_t",
    "last_modified_datetime",
  );
  return { kind: "product", barcode, observedAt: modified?.time ?? null, facts };
}

/** Whether this is a reply of the product API, found or not, and not the product itself. */
export function isOffReply(record: JsonObject): boolean {
  const hasStatusText = "status_verbose" in record || isObject(record["result"]);
  const hasProduct = isObject(record["product"]) && ("status" in record || "code" in record);
  // Some products have a stray `product` of their own.
  return (
    (hasProduct || (hasStatusText && "status" in record)) && !areOffFields(Object.keys(record))
  );
}

function productInReply({
  code,
  product,
  result,
  status_verbose: statusText,
}: JsonObject): JsonObject {
  if (!isObject(product)) {
    const cause = textOf(statusText) ?? textOf(objectOf(result)["id"]) ?? "no reason given";
    throw new UserFacingError(`The reply from Open Food Facts holds no product: ${quote(cause)}.`);
  }
  // A reply to `?fields=` has the code only outside the product.
  return product["code"] == null ? { ...product, code } : product;
}

/** Reads one Open Food Facts product, or the API reply that holds it. */
export function readOffProduct(product: unknown): ProductRow & { warnings: string[] } {
  if (!isObject(product)) {
    throw new UserFacingError(
      `An Open Food Facts product is a JSON object, not ${describeValue(product)}.`,
    );
  }
  const warnings: string[] = [];
  const fields = isOffReply(product) ? productInReply(product) : product;
  const row = readOffFields(fields, warnings);
  return { ...row, completeFor: row.observedAt ? completePrefixesOf(fields) : undefined, warnings };
}
