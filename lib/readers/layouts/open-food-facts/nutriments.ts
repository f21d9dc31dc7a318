import { fromFloat32 } from "../../../base/index.ts";
import {
  type Amounts,
  computedKjOf,
  type Facts,
  KJ_PER_KCAL,
  type Nutrient,
  type NutrientValue,
} from "../../../food/index.ts";
import { nutrientValue, type ValueBasis } from "../../values/amounts.ts";
import { removeFibreFromCarbohydrates } from "../../values/carbohydrates.ts";
import { type JsonObject, objectOf, objectsIn, textOf } from "../../values/text.ts";
import { assumedBasis } from "./assumed-basis.ts";
import {
  amountOf,
  FRUIT_ESTIMATE_ID,
  FRUIT_ID,
  NUTRIENTS_BY_ID,
  type RawFruitShare,
  TOTAL_CARBOHYDRATES_ID,
} from "./nutrient-ids.ts";

type Values = Partial<Record<Nutrient, NutrientValue>>;
type NutrimentKeys = Record<
  "per100" | "serving" | "entered" | "unit" | "modifier" | "bare",
  string
>;

function nutrimentKeysOf(id: string, infix: string): NutrimentKeys {
  const stem = id + infix;
  const [per100, serving, entered] = [`${stem}_100g`, `${stem}_serving`, `${stem}_value`];
  return {
    per100,
    serving,
    entered,
    unit: `${stem}_unit`,
    modifier: `${stem}_modifier`,
    bare: stem,
  };
}

const PREPARATIONS = [
  { prefix: "nutrition", infix: "", perField: "nutrition_data_per" } as const,
  {
    prefix: "preparedNutrition",
    infix: "_prepared",
    perField: "nutrition_data_prepared_per",
  } as const,
].map((preparation) => ({
  ...preparation,
  energy: nutrimentKeysOf("energy", preparation.infix),
  totalCarbohydrates: nutrimentKeysOf(TOTAL_CARBOHYDRATES_ID, preparation.infix),
  nutrients: [...NUTRIENTS_BY_ID].map(([id, nutrient]) => ({
    nutrient,
    field: `${preparation.prefix}.${nutrient}` as const,
    keys: nutrimentKeysOf(id, preparation.infix),
  })),
}));

const NUTRIENTS_BY_KEY = new Map(
  PREPARATIONS.flatMap(({ nutrients }) =>
    nutrients.flatMap(({ nutrient, keys }) =>
      Object.values(keys).map((key) => [key, nutrient] as const),
    ),
  ),
);

const SUPPORTED_IDS = new Set([...NUTRIENTS_BY_ID.keys(), "energy", FRUIT_ID, FRUIT_ESTIMATE_ID]);

/** Whether a key of `nutriments`, which is also a column of the tabular exports, is read. */
export function isNutrimentKey(key: string): boolean {
  return SUPPORTED_IDS.has(
    /^(.+?)(?:_prepared)?_(?:100g|serving|value|unit|modifier)$/.exec(key)?.[1] ?? "",
  );
}

/** The flat `nutriments` of the JSON. Parquet has a list in their place, of 32-bit floats. */
export function nutrimentsOf(product: JsonObject): JsonObject {
  const given = product["nutriments"];
  if (!Array.isArray(given)) {
    return objectOf(given);
  }
  const flat: JsonObject = {};
  for (const item of objectsIn(given)) {
    const name = item["name"];
    if (typeof name === "string" && SUPPORTED_IDS.has(name)) {
      for (const [key, value] of Object.entries(item)) {
        if (value != null) {
          flat[`${name}_${key}`] = typeof value === "number" ? fromFloat32(value) : value;
        }
      }
    }
  }
  return flat;
}

/**
 * Of `_100g` and `_serving`, one is the label's figure in the standard unit and the other is worked
 * out from it. `_value` is the figure as entered, in `_unit`, and all that the search export has.
 */
function printedKey(
  nutriments: JsonObject,
  keys: NutrimentKeys,
  isPerServing: boolean,
): [key: string, isPerServing: boolean] | undefined {
  const has = (key: string): boolean => nutriments[key] != null && nutriments[key] !== "";
  if (has(keys.per100) && !(isPerServing && has(keys.serving))) {
    return [keys.per100, false];
  }
  if (isPerServing && has(keys.serving)) {
    return [keys.serving, true];
  }
  const entered = [keys.entered, keys.bare].find(has);
  if (entered) {
    return [entered, isPerServing];
  }
  return has(keys.serving) ? [keys.serving, true] : undefined;
}

/** Where a label has no kJ, the 2026 exports fill in a sum over its nutrients, and do not say so. */
function isKjComputed({ energyKj, energyKcal, ...others }: Values): boolean {
  if (!energyKj || !energyKcal) {
    return false;
  }
  const amounts: Amounts = Object.fromEntries(
    Object.entries(others).map(([name, value]) => [name, value?.amount ?? 0]),
  );
  const { fat = 0, carbohydrates = 0, protein = 0, fibre = 0 } = amounts;
  const kcal = 9 * fat + 4 * (carbohydrates + protein) + 2 * fibre;
  // A label may print just that sum, but then in whole kJ and beside the matching kcal.
  const couldBePrinted =
    Number.isInteger(energyKj.amount) && Math.abs(kcal - energyKcal.amount) < 1;
  // The sum leaves out estimates, which the minor nutrients and fibre may be.
  const summed = [amounts, { fat, carbohydrates, protein, fibre }, { fat, carbohydrates, protein }];
  const isSum = summed.some((each) => Math.abs(computedKjOf(each) - energyKj.amount) < 0.01);
  return isSum && !couldBePrinted;
}

function isConvertedFromKcal(kj: NutrientValue, kcal: NutrientValue | undefined): boolean {
  const gap = kcal ? Math.abs(kj.amount - kcal.amount * KJ_PER_KCAL) : Infinity;
  return gap <= Math.max(1, kj.amount * 0.005);
}

/** Reads the structure used before 2026. `facts` must already hold the categories and the sizes. */
export function addNutriments(
  facts: Facts,
  product: JsonObject,
  nutriments: JsonObject,
  warnings: string[],
): void {
  const givenKeys = Object.keys(nutriments);
  const hasPrepared = givenKeys.some((key) => key.includes("_prepared"));
  // A record names few of the nutrients, so the others are not looked for.
  const named = new Set(givenKeys.map((key) => NUTRIENTS_BY_KEY.get(key)));
  for (const preparation of PREPARATIONS.slice(0, hasPrepared ? 2 : 1)) {
    const { prefix, infix, perField, energy, totalCarbohydrates, nutrients } = preparation;
    const labelPer = textOf(product[perField])?.toLowerCase().replace(" ", "");
    let per100: ValueBasis | undefined = labelPer === "100ml" ? { basis: "PER_100ML" } : undefined;

    const read = (
      nutrient: Nutrient,
      keys: NutrimentKeys,
      from = nutriments,
    ): NutrientValue | undefined => {
      const [key, isPerServing] = printedKey(from, keys, labelPer === "serving") ?? [];
      if (key === undefined) {
        return undefined;
      }
      const isAsEntered = key === keys.entered;
      const unit = isAsEntered ? from[keys.unit] : undefined;
      const figure = { value: from[key], unit, modifier: nutriments[keys.modifier], isAsEntered };
      const amount = amountOf(nutrient, figure, warnings);
      const per: ValueBasis = isPerServing
        ? { basis: "PER_SERVING" }
        : (per100 ??= assumedBasis(facts, infix !== ""));
      return amount && nutrientValue(nutrient, amount, per);
    };

    const values: Values = {};
    for (const { nutrient, keys } of nutrients) {
      const value = named.has(nutrient) && !values[nutrient] && read(nutrient, keys);
      if (value) {
        values[nutrient] = value;
      }
    }

    // `energy` is older than its two successors. It is in kJ, except as entered.
    if (
      textOf(nutriments[energy.unit])?.toLowerCase() === "kcal" &&
      nutriments[energy.entered] != null
    ) {
      values.energyKcal ??= read("energyKcal", energy, {
        [energy.entered]: nutriments[energy.entered],
      });
    } else if (!values.energyKj) {
      const kj = read("energyKj", energy);
      values.energyKj = kj && !isConvertedFromKcal(kj, values.energyKcal) ? kj : undefined;
    }
    if (nutriments[`energy-kj${infix}_value`] == null && isKjComputed(values)) {
      values.energyKj = undefined;
    }

    for (const { nutrient, field } of nutrients) {
      const value = values[nutrient];
      if (value) {
        facts[field] = value;
      }
    }
    // The total may stand alone, or be repeated as `carbohydrates`.
    const total = values.carbohydrates && read("carbohydrates", totalCarbohydrates);
    if (total && total.amount === values.carbohydrates?.amount) {
      removeFibreFromCarbohydrates(facts, prefix);
    }
  }
}

/** Labels hardly print the share, so only a figure that someone entered counts as stated. */
export function fruitInNutriments(nutriments: JsonObject): RawFruitShare {
  const at = (key: string): string | undefined => textOf(nutriments[key]);
  const entered = at(`${FRUIT_ID}_value`);
  const per100 = at(`${FRUIT_ID}_100g`);
  const fromIngredients = at(`${FRUIT_ESTIMATE_ID}_100g`);
  return entered === undefined
    ? { stated: undefined, estimate: per100 ?? fromIngredients }
    : { stated: per100 ?? entered, estimate: fromIngredients };
}
