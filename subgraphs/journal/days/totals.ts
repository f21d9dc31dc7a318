import { round, sum } from "../../../lib/base/index.ts";
import { MEAL_NUTRIENTS, type MealNutrient } from "../meals/food.ts";
import type { Meal } from "../meals/meals.ts";
import type { Goals } from "../settings.ts";

export interface NutrientTotal {
  name: MealNutrient;
  amount: number | null;
  unknownEntries: number;
  goal: number;
  isLimit: boolean;
}

const LIMITED_NUTRIENTS: MealNutrient[] = ["fat", "saturatedFat", "sugars", "salt"];

/** The sum of the entries that state the nutrient. Null when none does. */
export function amountOf(meals: readonly Meal[], name: MealNutrient): number | null {
  const known = meals.flatMap(({ nutrition }) => nutrition[name] ?? []);
  return known.length > 0 ? round(sum(known), 3) : null;
}

export function totalsOf(meals: readonly Meal[], goals: Goals, days = 1): NutrientTotal[] {
  return MEAL_NUTRIENTS.map((name) => ({
    name,
    amount: amountOf(meals, name),
    unknownEntries: meals.filter(({ nutrition }) => nutrition[name] === undefined).length,
    goal: round(goals[name] * days, 3),
    isLimit: LIMITED_NUTRIENTS.includes(name),
  }));
}

export function minutesOf(workouts: readonly { minutes: number }[]): number {
  return sum(workouts.map(({ minutes }) => minutes));
}
