import { numberOf, quote, round } from "../../../base/index.ts";
import {
  type Facts,
  GRAMS_PER_ML_OF_ALCOHOL,
  isExtraNutrient,
  type Nutrient,
  NUTRIENT_NAMES,
  NUTRIENTS,
  type TableName,
} from "../../../food/index.ts";
import { type Amount, nutrientValue, unitFactorOf, type ValueBasis } from "../../values/amounts.ts";
import { removeFibreFromCarbohydrates } from "../../values/carbohydrates.ts";
import { describeValue, type JsonObject, objectOf, objectsIn, textOf } from "../../values/text.ts";

interface NutrientCode {
  nutrient: Nutrient;
  /** The unit to assume when a figure has none. */
  unit: string;
  /** Of several figures for one nutrient, that with the lowest rank counts. */
  rank: number;
}

interface Figure extends NutrientCode {
  value: unknown;
}

/** Carbohydrate is what is left of 100 g, so errors of measurement can take it a little below 0. */
const MIN_CARBOHYDRATE_BY_DIFFERENCE = -1;

function defaultUnitOf(nutrient: Nutrient): string {
  return NUTRIENTS[nutrient].usda?.unit ?? NUTRIENTS[nutrient].unit;
}

/** By nutrient number and by id, which never collide. */
const CODES = new Map<string, NutrientCode>();
for (const nutrient of NUTRIENT_NAMES) {
  const { codes = [], codesInIu = [] } = NUTRIENTS[nutrient].usda ?? {};
  [...codes, ...codesInIu].forEach((code, rank) => {
    const unit = codesInIu.includes(code) ? "IU" : defaultUnitOf(nutrient);
    CODES.set(code, { nutrient, unit, rank });
  });
}

export function isKeptNutrientCode(code: string): boolean {
  return CODES.has(code);
}

/** The download nests a `nutrient`, while the search API and the abridged form flatten it. */
function figuresPer100(food: JsonObject): Figure[] {
  const figures = objectsIn(food["foodNutrients"]).flatMap((item): Figure[] => {
    const nested = objectOf(item["nutrient"]);
    const given =
      nested["number"] ??
      nested["id"] ??
      item["nutrientNumber"] ??
      item["nutrientId"] ??
      item["number"];
    const code = CODES.get(textOf(given) ?? "");
    const unit = textOf(nested["unitName"] ?? item["unitName"]);
    const value = item["amount"] ?? item["value"];
    return code && value != null ? [{ ...code, value, unit: unit ?? code.unit }] : [];
  });
  return figures.sort((a, b) => a.rank - b.rank);
}

function figuresPerServing(food: JsonObject): Figure[] {
  return NUTRIENT_NAMES.flatMap((nutrient): Figure[] => {
    const key = NUTRIENTS[nutrient].usda?.labelKey;
    const value = key && objectOf(objectOf(food["labelNutrients"])[key])["value"];
    return value == null ? [] : [{ nutrient, value, unit: defaultUnitOf(nutrient), rank: 0 }];
  });
}

function amountOf({ nutrient, value, unit }: Figure): Amount {
  const number = numberOf(value) ?? NaN;
  if (nutrient === "alcohol" && unit.toLowerCase() === "g" && number !== 0) {
    // The share by volume also depends on the drink's density, which is not given.
    return { amount: round(number / GRAMS_PER_ML_OF_ALCOHOL, 1), qualifier: "ABOUT" };
  }
  const isNoise =
    nutrient === "carbohydrates" && number < 0 && number > MIN_CARBOHYDRATE_BY_DIFFERENCE;
  return {
    amount: number === 0 || isNoise ? 0 : number * (unitFactorOf(nutrient, unit) ?? NaN),
  };
}

function hasCoreNutrient(figures: Figure[]): boolean {
  return figures.some(({ nutrient }) => !isExtraNutrient(nutrient));
}

/** Fills a table from the figures per 100 g or ml, or else from the label's per serving. */
export function addNutrients(
  facts: Facts,
  food: JsonObject,
  { table, per100 }: { table: TableName; per100: ValueBasis },
  warnings: string[],
): void {
  const [listed, printed] = [figuresPer100(food), figuresPerServing(food)];
  const isPer100 = hasCoreNutrient(listed) || (listed.length > 0 && !hasCoreNutrient(printed));
  const per: ValueBasis = isPer100 ? per100 : { basis: "PER_SERVING" };

  for (const figure of isPer100 ? listed : printed) {
    const { nutrient, value, unit } = figure;
    const amount = amountOf(figure);
    if (Number.isFinite(amount.amount)) {
      facts[`${table}.${nutrient}`] ??= nutrientValue(nutrient, amount, per);
    } else {
      warnings.push(`${nutrient} is left out: it is ${describeValue(value)} in ${quote(unit)}.`);
    }
  }
  removeFibreFromCarbohydrates(facts, table);
}
