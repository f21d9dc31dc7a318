import type { HealthCondition } from "../../../lib/food/index.ts";

/** What one person should get in a day, in grams except for energy. */
export interface DailyGoals {
  energyKcal: number;
  protein: number;
  fibre: number;
  sugars: number;
  saturatedFat: number;
  salt: number;
}

type GoalNutrient = keyof DailyGoals;

const GOAL_KINDS: Record<GoalNutrient, "ABOUT" | "AT_LEAST" | "AT_MOST"> = {
  energyKcal: "ABOUT",
  protein: "AT_LEAST",
  fibre: "AT_LEAST",
  sugars: "AT_MOST",
  saturatedFat: "AT_MOST",
  salt: "AT_MOST",
};

export const GOAL_NUTRIENTS = Object.keys(GOAL_KINDS) as GoalNutrient[];

/** Fibre is not required: it is optional on labels, and an unknown amount cannot break a limit. */
export const REQUIRED_NUTRIENTS = GOAL_NUTRIENTS.filter((nutrient) => nutrient !== "fibre");

export const DEFAULT_GOALS: DailyGoals = {
  energyKcal: 2000,
  protein: 50,
  fibre: 25,
  sugars: 90,
  saturatedFat: 20,
  salt: 6,
};

const GOALS_BY_CONDITION: Record<HealthCondition, Partial<DailyGoals>> = {
  DIABETES: { sugars: 50, fibre: 30 },
  HYPERTENSION: { salt: 4, saturatedFat: 15 },
  WEIGHT_LOSS: { energyKcal: 1600, protein: 60, sugars: 60, saturatedFat: 16 },
};

/** How far an amount may be from an `ABOUT` goal, as a share of that goal. */
const GOAL_TOLERANCE = 0.05;

/** The caller's own goal wins; else the strictest that any of the conditions sets. */
export function dailyGoalsFor(
  conditions: readonly HealthCondition[],
  own: Partial<DailyGoals>,
): DailyGoals {
  const goals = { ...DEFAULT_GOALS };
  for (const nutrient of GOAL_NUTRIENTS) {
    const strictest = GOAL_KINDS[nutrient] === "AT_LEAST" ? Math.max : Math.min;
    const tighter = conditions.flatMap(
      (condition) => GOALS_BY_CONDITION[condition][nutrient] ?? [],
    );
    goals[nutrient] = own[nutrient] ?? strictest(goals[nutrient], ...tighter);
  }
  return goals;
}

/** The amounts that meet a goal. */
export function rangeOf(nutrient: GoalNutrient, goal: number): { min?: number; max?: number } {
  const ranges = {
    ABOUT: { min: goal * (1 - GOAL_TOLERANCE), max: goal * (1 + GOAL_TOLERANCE) },
    AT_LEAST: { min: goal },
    AT_MOST: { max: goal },
  };
  return ranges[GOAL_KINDS[nutrient]];
}
