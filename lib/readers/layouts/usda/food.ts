import { findCountry, quote, UserFacingError, round } from "../../../base/index.ts";
import { type Facts, type Nutrient, readMeasure } from "../../../food/index.ts";
import type { ProductRow } from "../../rows.ts";
import { factorOf, nutrientValue, type Per } from "../../values/amounts.ts";
import { barcodeOf, isWording } from "../../values/barcodes.ts";
import { dateReadingsOf } from "../../values/dates.ts";
import { state } from "../../values/facts.ts";
import { numberOf } from "../../values/numbers.ts";
import {
  cite,
  type JsonObject,
  objectOf,
  objectsIn,
  textOf,
  unlessEmpty,
} from "../../values/text.ts";
import { tagsOfAisle } from "./categories.ts";

/** Each nutrient's number and id, its usual unit, and its key in `labelNutrients`. */
const NUTRIENT_CODES: [Nutrient, number: string, id: string, unit: string, label?: string][] = [
  ["energyKj", "268", "1062", "kJ"],
  ["energyKcal", "208", "1008", "kcal", "calories"],
  ["fat", "204", "1004", "g", "fat"],
  ["saturatedFat", "606", "1258", "g", "saturatedFat"],
  ["transFat", "605", "1257", "g", "transFat"],
  ["carbohydrates", "205", "1005", "g", "carbohydrates"],
  ["sugars", "269", "2000", "g", "sugars"],
  ["sugars", "269.3", "1063", "g"],
  ["sucrose", "210", "1010", "g"],
  ["glucose", "211", "1011", "g"],
  ["fructose", "212", "1012", "g"],
  ["lactose", "213", "1013", "g"],
  ["maltose", "214", "1014", "g"],
  ["polyols", "299", "1086", "g"],
  ["starch", "209", "1009", "g"],
  ["fibre", "291", "1079", "g", "fiber"],
  ["protein", "203", "1003", "g", "protein"],
  ["sodium", "307", "1093", "mg", "sodium"],
];

const BY_CODE = new Map(
  NUTRIENT_CODES.flatMap((entry) => [[entry[1], entry] as const, [entry[2], entry] as const]),
);

const UNIT_CODES = new Map([
  ["grm", "g"],
  ["gm", "g"],
  ["mlt", "ml"],
]);

type Figure = [nutrient: Nutrient, value: unknown, unit: string];

/** The download nests a `nutrient`, while the search API and the abridged form flatten it. */
function figuresPer100(food: JsonObject): Figure[] {
  return objectsIn(food["foodNutrients"]).flatMap((item): Figure[] => {
    const nested = objectOf(item["nutrient"]);
    const code =
      nested["number"] ??
      nested["id"] ??
      item["nutrientNumber"] ??
      item["nutrientId"] ??
      item["number"];
    const [nutrient, , , usualUnit = ""] = BY_CODE.get(textOf(code) ?? "") ?? [];
    const unit = textOf(nested["unitName"] ?? item["unitName"]) ?? usualUnit;
    const value = item["amount"] ?? item["value"];
    return nutrient && value != null ? [[nutrient, value, unit]] : [];
  });
}

function figuresPerServing(food: JsonObject): Figure[] {
  return NUTRIENT_CODES.flatMap(([nutrient, , , unit, label]): Figure[] => {
    const value = label && objectOf(objectOf(food["labelNutrients"])[label])["value"];
    return value == null ? [] : [[nutrient, value, unit]];
  });
}

function servingMeasureOf(food: JsonObject): string | undefined {
  const amount = numberOf(food["servingSize"]) ?? 0;
  const unit = textOf(food["servingSizeUnit"])?.toLowerCase();
  // Two decimals drop the noise of 32-bit floats, and cannot be taken for a thousands group.
  return amount > 0 && unit ? `${round(amount, 2)} ${UNIT_CODES.get(unit) ?? unit}` : undefined;
}

function stateNutrients(facts: Facts, food: JsonObject, warnings: string[]): void {
  const isPrepared = textOf(food["preparationStateCode"])?.toUpperCase() === "PREPARED";
  const unit = readMeasure(servingMeasureOf(food))?.unit;
  const per100: Per = unit
    ? { basis: unit === "GRAM" ? "PER_100G" : "PER_100ML" }
    : { basis: "PER_100G", isUnitAssumed: true };
  const listed = figuresPer100(food);
  const [figures, per]: [Figure[], Per] =
    listed.length > 0 ? [listed, per100] : [figuresPerServing(food), { basis: "PER_SERVING" }];

  for (const [nutrient, value, unitName] of figures) {
    const amount = (numberOf(value) ?? NaN) * (factorOf(nutrient, unitName) ?? NaN);
    if (Number.isFinite(amount)) {
      const prefix = isPrepared ? "preparedNutrition" : "nutrition";
      facts[`${prefix}.${nutrient}`] ??= nutrientValue(nutrient, { amount }, per);
    } else {
      warnings.push(`${nutrient} is left out: it is ${cite(value)} in ${quote(unitName)}.`);
    }
  }
}

export function isUsdaFood(record: JsonObject): boolean {
  return "gtinUpc" in record || "fdcId" in record;
}

/** Reads one branded food of USDA FoodData Central, from its download or its API. */
export function readUsdaFood(food: JsonObject, warnings: string[]): ProductRow {
  if (food["gtinUpc"] == null) {
    throw new UserFacingError("The food has no gtinUpc. Only branded foods have barcodes.");
  }
  const barcode = barcodeOf(food["gtinUpc"]);
  if (isWording(food["gtinUpc"], barcode)) {
    throw new UserFacingError(`The gtinUpc is ${cite(food["gtinUpc"])}, which is not a barcode.`);
  }

  const facts: Facts = {};
  state(facts, "name", textOf(food["description"]));
  state(facts, "brand", textOf(food["brandName"]) ?? textOf(food["brandOwner"]));
  state(facts, "ingredients.text", textOf(food["ingredients"]));
  state(facts, "quantity", textOf(food["packageWeight"]));
  state(facts, "isRetired", textOf(food["discontinuedDate"]) ? true : undefined);

  const [household, measure] = [textOf(food["householdServingFullText"]), servingMeasureOf(food)];
  // The figures rest on `servingSize`, so no other weight may be read in its place.
  const isBeside = household && measure && !readMeasure(household);
  state(facts, "servingSize", isBeside ? `${household} (${measure})` : (measure ?? household));

  const aisle = textOf(food["brandedFoodCategory"] ?? food["foodCategory"]) ?? "";
  state(facts, "sourceCategories", unlessEmpty(tagsOfAisle(aisle)));

  const market = textOf(food["marketCountry"]);
  const country = market && findCountry(market);
  if (country) {
    facts.countries = [country];
  } else if (market) {
    warnings.push(`The country ${quote(market)} is left out: it is not known.`);
  }
  stateNutrients(facts, food, warnings);

  const date = ["modifiedDate", "availableDate", "publicationDate", "publishedDate"]
    .map((field) => textOf(food[field]))
    .find(Boolean);
  const observedAt = dateReadingsOf(date).mdy?.time ?? null;
  if (date && !observedAt) {
    warnings.push(`The date ${quote(date)} is left out: it cannot be read.`);
  }
  return { kind: "product", barcode, observedAt, facts };
}
