import { findCountry, numberOf, quote, round, UserFacingError } from "../../../base/index.ts";
import {
  type Facts,
  isExtraNutrient,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  readMeasure,
} from "../../../food/index.ts";
import type { ProductRow } from "../../rows.ts";
import { nutrientValue, unitFactorOf, type ValueBasis } from "../../values/amounts.ts";
import { barcodeOf, isTextWithDigits } from "../../values/barcodes.ts";
import { dateCandidatesOf } from "../../values/dates.ts";
import { setFact } from "../../values/facts.ts";
import {
  describeValue,
  type JsonObject,
  objectOf,
  objectsIn,
  textOf,
  undefinedIfEmpty,
} from "../../values/text.ts";
import { categoryTagsOf } from "./categories.ts";

/** The unit to assume when a figure has none. */
function defaultUnitOf(nutrient: Nutrient): string {
  return NUTRIENTS[nutrient].usda?.unit ?? NUTRIENTS[nutrient].unit;
}

/** Each number and id, with its nutrient and the unit that it stands for. */
const NUTRIENTS_BY_CODE = new Map<string, [Nutrient, unit: string]>();
for (const nutrient of NUTRIENT_NAMES) {
  const { codes = [], codesInIu = [] } = NUTRIENTS[nutrient].usda ?? {};
  codes.forEach((code) => NUTRIENTS_BY_CODE.set(code, [nutrient, defaultUnitOf(nutrient)]));
  codesInIu.forEach((code) => NUTRIENTS_BY_CODE.set(code, [nutrient, "IU"]));
}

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
    const [nutrient, codeUnit = ""] = NUTRIENTS_BY_CODE.get(textOf(code) ?? "") ?? [];
    const unit = textOf(nested["unitName"] ?? item["unitName"]);
    const value = item["amount"] ?? item["value"];
    return nutrient && value != null ? [[nutrient, value, unit ?? codeUnit]] : [];
  });
}

function figuresPerServing(food: JsonObject): Figure[] {
  return NUTRIENT_NAMES.flatMap((nutrient): Figure[] => {
    const key = NUTRIENTS[nutrient].usda?.labelKey;
    const value = key && objectOf(objectOf(food["labelNutrients"])[key])["value"];
    return value == null ? [] : [[nutrient, value, defaultUnitOf(nutrient)]];
  });
}

function servingMeasureOf(food: JsonObject): string | undefined {
  const amount = numberOf(food["servingSize"]) ?? 0;
  const unit = textOf(food["servingSizeUnit"])?.toLowerCase();
  // Two decimals drop the noise of 32-bit floats, and cannot be taken for a thousands group.
  return amount > 0 && unit ? `${round(amount, 2)} ${UNIT_CODES.get(unit) ?? unit}` : undefined;
}

function setNutrients(facts: Facts, food: JsonObject, warnings: string[]): void {
  const isPrepared = textOf(food["preparationStateCode"])?.toUpperCase() === "PREPARED";
  const unit = readMeasure(servingMeasureOf(food))?.unit;
  const per100: ValueBasis = unit
    ? { basis: unit === "GRAM" ? "PER_100G" : "PER_100ML" }
    : { basis: "PER_100G", isUnitAssumed: true };
  // The first figure for a nutrient counts, and a weight is better than international units.
  const isInIu = ([, , unitName]: Figure): number => Number(unitName.toUpperCase() === "IU");
  const listed = figuresPer100(food).sort((a, b) => isInIu(a) - isInIu(b));
  const printed = figuresPerServing(food);
  const hasTable = (figures: Figure[]): boolean => figures.some(([name]) => !isExtraNutrient(name));
  const isPer100 = hasTable(listed) || (listed.length > 0 && !hasTable(printed));
  const figures = isPer100 ? listed : printed;
  const per: ValueBasis = isPer100 ? per100 : { basis: "PER_SERVING" };

  for (const [nutrient, value, unitName] of figures) {
    const amount = (numberOf(value) ?? NaN) * (unitFactorOf(nutrient, unitName) ?? NaN);
    if (Number.isFinite(amount)) {
      const prefix = isPrepared ? "preparedNutrition" : "nutrition";
      facts[`${prefix}.${nutrient}`] ??= nutrientValue(nutrient, { amount }, per);
    } else {
      warnings.push(
        `${nutrient} is left out: it is ${describeValue(value)} in ${quote(unitName)}.`,
      );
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
  if (isTextWithDigits(food["gtinUpc"], barcode)) {
    throw new UserFacingError(
      `The gtinUpc is ${describeValue(food["gtinUpc"])}, which is not a barcode.`,
    );
  }

  const facts: Facts = {};
  setFact(facts, "name", textOf(food["description"]));
  setFact(facts, "brand", textOf(food["brandName"]) ?? textOf(food["brandOwner"]));
  setFact(facts, "ingredients.text", textOf(food["ingredients"]));
  setFact(facts, "quantity", textOf(food["packageWeight"]));
  setFact(facts, "isRetired", textOf(food["discontinuedDate"]) ? true : undefined);

  const household = textOf(food["householdServingFullText"]);
  const measure = servingMeasureOf(food);
  // The figures are based on `servingSize`, so a household text with its own weight is dropped.
  const showsBoth = household && measure && !readMeasure(household);
  setFact(facts, "servingSize", showsBoth ? `${household} (${measure})` : (measure ?? household));

  const category = textOf(food["brandedFoodCategory"] ?? food["foodCategory"]) ?? "";
  setFact(facts, "sourceCategories", undefinedIfEmpty(categoryTagsOf(category)));

  const market = textOf(food["marketCountry"]);
  const country = market && findCountry(market);
  if (country) {
    facts.countries = [country];
  } else if (market) {
    warnings.push(`The country ${quote(market)} is left out: it is not known.`);
  }
  setNutrients(facts, food, warnings);

  const date = ["modifiedDate", "availableDate", "publicationDate", "publishedDate"]
    .map((field) => textOf(food[field]))
    .find(Boolean);
  const observedAt = dateCandidatesOf(date).mdy?.time ?? null;
  if (date && !observedAt) {
    warnings.push(`The date ${quote(date)} is left out: it cannot be read.`);
  }
  return { kind: "product", barcode, observedAt, facts };
}
