import { round, sum } from "../../../lib/base/index.ts";
import {
  dailyReferencePercentOf,
  EXTRA_NUTRIENT_NAMES,
  NUTRIENTS,
} from "../../../lib/food/index.ts";
import {
  type LoggedNutrient,
  MEAL_NUTRIENTS,
  type MealNutrient,
  roundAmount,
} from "../meals/food.ts";
import type { Meal } from "../meals/meals.ts";
import type { Goals } from "../settings.ts";

/** What some days' entries hold of one nutrient. */
export interface ExtraNutrientTotal {
  name: LoggedNutrient;
  amount: number | null;
  unknownEntries: number;
  dailyReference: number | null;
  dailyReferencePercent: number | null;
}

export interface NutrientTotal extends ExtraNutrientTotal {
  name: MealNutrient;
  goal: number;
  isLimit: boolean;
}

const LIMITED_NUTRIENTS: MealNutrient[] = ["fat", "saturatedFat", "sugars", "salt"];

/** The sum of the entries that state the nutrient. Null when none does. */
export function amountOf(meals: readonly Meal[], name: LoggedNutrient): number | null {
  const known = meals.flatMap(({ nutrition }) => nutrition[name] ?? []);
  return known.length > 0 ? roundAmount(name, sum(known)) : null;
}

function totalOf(meals: readonly Meal[], name: LoggedNutrient, days: number): ExtraNutrientTotal {
  const amount = amountOf(meals, name);
  return {
    name,
    amount,
    unknownEntries: meals.filter(({ nutrition }) => nutrition[name] === undefined).length,
    dailyReference: NUTRIENTS[name].dailyReference ?? null,
    dailyReferencePercent: dailyReferencePercentOf(name, amount, days),
  };
}

export function extraTotalsOf(meals: readonly Meal[], days = 1): ExtraNutrientTotal[] {
  return EXTRA_NUTRIENT_NAMES.map((name) => totalOf(meals, name, days));
}

export function totalsOf(meals: readonly Meal[], goals: Goals, days = 1): NutrientTotal[] {
  return MEAL_NUTRIENTS.map((name) => ({
    ...totalOf(meals, name, days),
    name,
    goal: round(goals[name] * days, 3),
    isLimit: LIMITED_NUTRIENTS.includes(name),
  }));
}

export function minutesOf(workouts: readonly { minutes: number }[]): number {
  return sum(workouts.map(({ minutes }) => minutes));
}
