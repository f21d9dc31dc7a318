import { capitalise, round } from "../../../lib/base/index.ts";
import { NUTRIENTS } from "../../../lib/food/index.ts";
import { allowanceOf, personDaysOf, sizeOf } from "./allowances.ts";
import { FOOD_GROUP_KEYS, FOOD_GROUPS } from "./food-groups.ts";
import { GOAL_NUTRIENTS, rangeOf } from "./goals.ts";
import { type BasketRequest, type Line, totalOf } from "./problem.ts";

/** A basket's progress towards one goal, per person and day. */
export interface GoalProgress {
  key: string;
  name: string;
  unit: string;
  /** Null when no line's amount is known. */
  amount: number | null;
  target: number;
  min: number | undefined;
  max: number | undefined;
  /** Null when an unknown amount could decide it. */
  isMet: boolean | null;
  isComplete: boolean;
}

/** The solver may miss a bound on either side, by this share of the bound. */
const TOLERANCE = 1e-7;

function isGoalMet(amount: number, min = 0, max = Infinity, isComplete = true): boolean | null {
  if (amount > max + TOLERANCE * Math.max(1, max)) {
    return false;
  }
  const isEnough = amount >= min * (1 - TOLERANCE);
  // What is unknown can only add to the amount.
  return isComplete || (isEnough && max === Infinity) ? isEnough : null;
}

export function nutrientProgress(request: BasketRequest, lines: readonly Line[]): GoalProgress[] {
  return GOAL_NUTRIENTS.map((key) => {
    const known = lines.filter(({ item }) => item.contents[key] !== undefined);
    const amount = totalOf(known, ({ contents }) => contents[key] ?? 0) / personDaysOf(request);
    const isComplete = known.length === lines.length;
    const { min, max } = rangeOf(key, request.goals[key]);
    return {
      key,
      name: key === "energyKcal" ? "Energy" : capitalise(NUTRIENTS[key].label),
      unit: NUTRIENTS[key].unit,
      amount: known.length > 0 || isComplete ? round(amount, 1) : null,
      target: request.goals[key],
      min: min && round(min, 3),
      max: max && round(max, 3),
      isMet: isGoalMet(amount, min, max, isComplete),
      isComplete,
    };
  });
}

/** For the food groups that a balanced basket aims to hold. */
export function foodGroupProgress(request: BasketRequest, lines: readonly Line[]): GoalProgress[] {
  return FOOD_GROUP_KEYS.flatMap((key): GoalProgress[] => {
    const target = allowanceOf(request, key).target / personDaysOf(request);
    const groupLines = lines.filter(({ item }) => item.group === key);
    const amount = totalOf(groupLines, sizeOf) / personDaysOf(request);
    const isComplete = groupLines.every(({ item }) => item.contents.energyKcal !== undefined);
    const progress = {
      key,
      name: FOOD_GROUPS[key].name,
      unit: FOOD_GROUPS[key].unit,
      amount: isComplete || amount > 0 ? round(amount, 1) : null,
      target: round(target, 1),
      min: round(target, 1),
      max: undefined,
      isMet: isGoalMet(amount, target, undefined, isComplete),
      isComplete,
    };
    return target > 0 ? [progress] : [];
  });
}
