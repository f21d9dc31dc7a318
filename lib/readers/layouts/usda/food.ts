import { findCountry, quote, UserFacingError } from "../../../base/index.ts";
import { type Barcode, type Facts, readMeasure, TABLE_NAMES } from "../../../food/index.ts";
import type { ProductRow } from "../../rows.ts";
import type { ValueBasis } from "../../values/amounts.ts";
import { barcodeOf, isTextWithDigits } from "../../values/barcodes.ts";
import { dateCandidatesOf } from "../../values/dates.ts";
import { setFact } from "../../values/facts.ts";
import {
  describeValue,
  type JsonObject,
  objectOf,
  textOf,
  undefinedIfEmpty,
} from "../../values/text.ts";
import { categoryTagsOf, foodGroupTagsOf } from "./categories.ts";
import { addNutrients } from "./nutrients.ts";
import { describesPreparedFood } from "./preparation.ts";
import { firstPortionOf, labelServingOf, servingMeasureOf } from "./serving.ts";

const DATE_FIELDS = ["modifiedDate", "availableDate", "publicationDate", "publishedDate"];

/** Foundation, SR Legacy and survey foods. The other types are lab samples and experiments. */
const GENERIC_TYPE = /^(?:foundation|sr.legacy|survey)/i;

export function isUsdaFood(record: JsonObject): boolean {
  return "gtinUpc" in record || "fdcId" in record;
}

export function brandedBarcodeOf(value: unknown): Barcode {
  const barcode = barcodeOf(value);
  if (isTextWithDigits(value, barcode)) {
    throw new UserFacingError(`The gtinUpc is ${describeValue(value)}, which is not a barcode.`);
  }
  return barcode;
}

/** A generic food's number, which outlasts its revisions. Each of those has a new `fdcId`. */
export function lastingNumberOf(food: JsonObject): string | undefined {
  return textOf(food["ndbNumber"] ?? food["foodCode"])?.replace(/^0+(?=\d)/, "");
}

export function revisionTimeOf(food: JsonObject, warnings: string[] = []): Date | null {
  const date = DATE_FIELDS.map((field) => textOf(food[field])).find(Boolean);
  const time = dateCandidatesOf(date).mdy?.time ?? null;
  if (date && !time) {
    warnings.push(`The date ${quote(date)} is left out: it cannot be read.`);
  }
  return time;
}

function brandedFactsOf(food: JsonObject, warnings: string[]): Facts {
  const facts: Facts = {};
  const measure = servingMeasureOf(food, warnings);
  setFact(facts, "name", textOf(food["description"]));
  setFact(facts, "brand", textOf(food["brandName"]) ?? textOf(food["brandOwner"]));
  setFact(facts, "ingredients.text", textOf(food["ingredients"]));
  setFact(facts, "quantity", textOf(food["packageWeight"]));
  setFact(facts, "isRetired", textOf(food["discontinuedDate"]) ? true : undefined);
  setFact(facts, "servingSize", labelServingOf(food, measure));

  const category = textOf(food["brandedFoodCategory"] ?? food["foodCategory"]) ?? "";
  setFact(facts, "sourceCategories", undefinedIfEmpty(categoryTagsOf(category)));

  const market = textOf(food["marketCountry"]);
  const country = market && findCountry(market);
  if (country) {
    facts.countries = [country];
  } else if (market) {
    warnings.push(`The country ${quote(market)} is left out: it is not known.`);
  }

  const serving = readMeasure(measure);
  const per100: ValueBasis = serving
    ? { basis: serving.unit === "GRAM" ? "PER_100G" : "PER_100ML" }
    : { basis: "PER_100G", isUnitAssumed: true };
  const table = describesPreparedFood(food, serving) ? "preparedNutrition" : "nutrition";
  addNutrients(facts, food, { table, per100 }, warnings);
  return facts;
}

function genericFactsOf(food: JsonObject, warnings: string[]): Facts {
  const [name, type] = [textOf(food["description"]), textOf(food["dataType"])];
  if (name === undefined || type?.toLowerCase().startsWith("branded")) {
    throw new UserFacingError("The food has no gtinUpc, and is not a generic food with a name.");
  }
  if (type !== undefined && !GENERIC_TYPE.test(type)) {
    throw new UserFacingError(
      `The food is of the type ${quote(type)}. Only branded, Foundation, SR Legacy and survey foods are read.`,
    );
  }
  const group =
    objectOf(food["foodCategory"])["description"] ??
    objectOf(food["wweiaFoodCategory"])["wweiaFoodCategoryDescription"] ??
    food["foodCategory"];

  const facts: Facts = { name };
  setFact(facts, "servingSize", firstPortionOf(food));
  setFact(facts, "sourceCategories", undefinedIfEmpty(foodGroupTagsOf(textOf(group) ?? "")));
  addNutrients(facts, food, { table: "nutrition", per100: { basis: "PER_100G" } }, warnings);
  return facts;
}

/** A revision with a whole table replaces the earlier one's. The API can also send a few nutrients. */
function completePrefixesOf(facts: Facts): string[] | undefined {
  const hasWholeTable = TABLE_NAMES.some(
    (table) =>
      facts[`${table}.fat`] && facts[`${table}.carbohydrates`] && facts[`${table}.protein`],
  );
  return hasWholeTable ? TABLE_NAMES.map((table) => `${table}.`) : undefined;
}

/** Reads one food of USDA FoodData Central, from its downloads or its API. */
export function readUsdaFood(food: JsonObject, warnings: string[]): ProductRow {
  const barcode = textOf(food["gtinUpc"]) === undefined ? null : brandedBarcodeOf(food["gtinUpc"]);
  const facts = barcode ? brandedFactsOf(food, warnings) : genericFactsOf(food, warnings);
  const observedAt = revisionTimeOf(food, warnings);
  return {
    kind: "product",
    barcode,
    sourceId: barcode ? undefined : lastingNumberOf(food),
    observedAt,
    facts,
    completeFor: observedAt ? completePrefixesOf(facts) : undefined,
  };
}
