import { InputError, requireInRange, round } from "../../../lib/base/index.ts";
import {
  AMOUNT_RANGE,
  amountsOf,
  checkedTableWithExtras,
  EXTRA_NUTRIENT_NAMES,
  type ExtraNutrient,
  isExtraNutrient,
  NUTRIENTS,
  readServingSize,
} from "../../../lib/food/index.ts";
import type { Product } from "../../catalog/index.ts";

/** The nutrients that have a goal. */
export const MEAL_NUTRIENTS = [
  "energyKcal",
  "fat",
  "saturatedFat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
] as const;

export type MealNutrient = (typeof MEAL_NUTRIENTS)[number];

export type LoggedNutrient = MealNutrient | ExtraNutrient;

const LOGGED_NUTRIENTS: LoggedNutrient[] = [...MEAL_NUTRIENTS, ...EXTRA_NUTRIENT_NAMES];

/** A nutrient that is absent is unknown. */
export type MealNutrition = Partial<Record<LoggedNutrient, number>>;

export type MealNutritionInput = Partial<Record<LoggedNutrient, number | null>>;

export type Unit = "GRAM" | "MILLILITRE" | "SERVING";

export interface Portion {
  amount: number;
  unit: Unit;
}

/** A copy of a food's nutrition, stored with an entry so that catalog changes do not alter it. */
export interface Food {
  nutrition: MealNutrition;
  /** The amount of the food that `nutrition` describes, in each unit for which it is known. */
  per: Partial<Record<Unit, number>>;
  /** The serving is by weight and the label by volume, or the reverse. */
  isServingApproximate?: true;
}

const UNITS = {
  GRAM: { field: "grams", max: 10_000 },
  MILLILITRE: { field: "millilitres", max: 10_000 },
  SERVING: { field: "servings", max: 100 },
} as const;

export type PortionInput = Partial<Record<(typeof UNITS)[Unit]["field"], number | null>>;

/** Undefined when the input names no amount. */
export function readPortion(input: PortionInput): Portion | undefined {
  const [portion, second] = (Object.keys(UNITS) as Unit[]).flatMap((unit) => {
    const { field, max } = UNITS[unit];
    const amount = input[field];
    return amount == null
      ? []
      : { unit, amount: requireInRange(amount, [0.01, max], ["input", field]) };
  });
  if (second) {
    const message = "Give only one of grams, millilitres and servings.";
    throw new InputError("INVALID_INPUT", message, ["input", UNITS[second.unit].field]);
  }
  return portion;
}

function mapNutrients(
  given: MealNutritionInput,
  transform: (amount: number, nutrient: LoggedNutrient) => number = (amount) => amount,
): MealNutrition {
  const nutrition: MealNutrition = {};
  for (const nutrient of LOGGED_NUTRIENTS) {
    const amount = given[nutrient];
    if (amount != null) {
      nutrition[nutrient] = transform(amount, nutrient);
    }
  }
  return nutrition;
}

/** Values that the catalog's checks found impossible count as unknown. */
export function foodOf(product: Product): Food {
  const table = checkedTableWithExtras(product);
  if (!table) {
    return { nutrition: {}, per: { GRAM: 100, MILLILITRE: 100, SERVING: 1 } };
  }
  const nutrition = mapNutrients(amountsOf(table.possible));
  const serving = readServingSize(product.facts.servingSize);
  if (table.basis === "PER_SERVING") {
    const size = serving && { [serving.unit]: serving.amount };
    return { nutrition, per: { SERVING: 1, ...size } };
  }
  const unit = table.basis === "PER_100G" ? "GRAM" : "MILLILITRE";
  const food: Food = { nutrition, per: { [unit]: 100 } };
  if (serving) {
    food.per.SERVING = 100 / serving.amount;
    if (serving.unit !== unit) {
      food.isServingApproximate = true;
    }
  }
  return food;
}

function maxInEntry(nutrient: LoggedNutrient): number {
  if (nutrient === "energyKcal") {
    return 20_000;
  }
  return NUTRIENTS[nutrient].unit === "g" ? 5000 : AMOUNT_RANGE[1];
}

export function freeEntryFood(given: MealNutritionInput, { amount, unit }: Portion): Food {
  const nutrition = mapNutrients(given, (value, name) =>
    requireInRange(value, [0, maxInEntry(name)], ["input", "nutrition", name]),
  );
  return { nutrition, per: { [unit]: amount } };
}

/** Labels do not give a density, so a millilitre stands in for a gram, and the reverse. */
function sizeIn({ per }: Food, unit: Unit): number | undefined {
  return unit === "SERVING" ? per.SERVING : (per[unit] ?? per.GRAM ?? per.MILLILITRE);
}

export function isApproximate(food: Food, unit: Unit): boolean {
  return unit === "SERVING" ? food.isServingApproximate === true : food.per[unit] === undefined;
}

export function requireMeasurable(food: Food, { unit }: Portion): void {
  if (sizeIn(food, unit) === undefined) {
    const other = unit === "SERVING" ? "grams or millilitres" : "servings";
    const message = `The size of a serving of this food is unknown. Give the amount in ${other}.`;
    throw new InputError("INVALID_INPUT", message, ["input", UNITS[unit].field]);
  }
}

/** A spoonful holds thousandths of a microgram of some vitamins, so these keep more decimals. */
export function roundAmount(nutrient: LoggedNutrient, amount: number): number {
  return round(amount, isExtraNutrient(nutrient) ? 6 : 3);
}

export function nutritionIn(food: Food, { amount, unit }: Portion): MealNutrition {
  const size = sizeIn(food, unit);
  return size
    ? mapNutrients(food.nutrition, (value, name) => roundAmount(name, (value * amount) / size))
    : {};
}
