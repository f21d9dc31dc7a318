import { capitalise, listInWords, round, sum } from "../../../lib/base/index.ts";
import { NUTRIENTS } from "../../../lib/food/index.ts";
import { minutesOf, type NutrientTotal } from "../days/totals.ts";
import type { MealNutrient } from "../meals/food.ts";
import type { Goals } from "../settings.ts";

interface DaySoFar {
  /** Nothing is left to do on a day that has ended, so its advice says how it went. */
  isOver: boolean;
  goals: Goals;
  totals: NutrientTotal[];
  steps: number | null;
  workouts: readonly { minutes: number; energyKcal: number | null }[];
}

export type Need = "MORE_PROTEIN" | "MORE_FIBRE" | "MORE_ENERGY";

/** What the foods offered with a suggestion must provide. */
export interface FoodCriteria {
  need: Need;
  /** The nutrients whose daily limit is exceeded. The foods must be low in them. */
  lowIn: MealNutrient[];
}

export interface Advice {
  kind:
    | Need
    | "UNKNOWN_INTAKE"
    | "ENERGY_REACHED"
    | "OVER_LIMIT"
    | "MORE_STEPS"
    | "MORE_EXERCISE"
    | "ON_TRACK";
  message: string;
  criteria?: FoodCriteria;
}

export interface Plan {
  disclaimer: string;
  isDayOver: boolean;
  energyLeftKcal: number;
  advice: Advice[];
}

const DISCLAIMER =
  "These suggestions come from simple rules and are not medical advice. " +
  "Ask a doctor or dietitian about your own needs, and check the pack for allergens.";

/** A goal counts as met from this share of it. */
const GOAL_MET_RATIO = 0.9;

/** With less energy left than a snack holds, no food is suggested. */
const SNACK_KCAL = 100;
const MEAL_KCAL = 400;
const STEPS_PER_MINUTE = 100;

const NEEDS: [MealNutrient, Need][] = [
  ["protein", "MORE_PROTEIN"],
  ["fibre", "MORE_FIBRE"],
];

function formatNumber(value: number, decimals = 0): string {
  return round(value, decimals).toLocaleString("en");
}

function labelOf({ name }: NutrientTotal): string {
  return name === "energyKcal" ? "energy" : NUTRIENTS[name].label;
}

function isOverLimit({ isLimit, amount, goal }: NutrientTotal): boolean {
  return isLimit && (amount ?? 0) > goal;
}

function limitAdvice({ totals, isOver }: DaySoFar): Advice[] {
  const remedy = isOver ? "" : " Choose foods with little of it.";
  return totals.filter(isOverLimit).map((total) => ({
    kind: "OVER_LIMIT",
    message: `${capitalise(labelOf(total))}: ${formatNumber(total.amount ?? 0, 1)} g, over your limit of ${total.goal} g.${remedy}`,
  }));
}

function energyReachedMessage(energyLeft: number): string {
  return energyLeft > -SNACK_KCAL
    ? "You have reached your energy goal for the day."
    : `Energy: ${formatNumber(-energyLeft)} kcal over your goal, counting any workouts.`;
}

function remainderOf({ isOver }: DaySoFar): string {
  return isOver ? "short of your goal" : "to go";
}

function foodAdvice(day: DaySoFar, energyLeft: number): Advice[] {
  const { totals, isOver } = day;
  if (energyLeft < SNACK_KCAL) {
    return [{ kind: "ENERGY_REACHED", message: energyReachedMessage(energyLeft) }];
  }
  const lowIn = totals.filter(isOverLimit).map(({ name }) => name);
  const totalOf = (nutrient: MealNutrient): NutrientTotal | undefined =>
    totals.find(({ name }) => name === nutrient);
  const qualifierFor = (nutrient: MealNutrient): string =>
    totalOf(nutrient)?.unknownEntries ? "Up to" : "About";
  const advise = (need: Need, message: string): Advice => ({
    kind: need,
    message,
    criteria: { need, lowIn },
  });

  const advice = NEEDS.flatMap(([nutrient, need]) => {
    const { amount, goal = 0 } = totalOf(nutrient) ?? {};
    const message = `${qualifierFor(nutrient)} ${formatNumber(goal - (amount ?? 0), 1)} g of ${nutrient} ${remainderOf(day)}.`;
    return (amount ?? 0) < goal * GOAL_MET_RATIO ? advise(need, message) : [];
  });
  if (energyLeft >= MEAL_KCAL) {
    const amount = `${qualifierFor("energyKcal")} ${formatNumber(energyLeft)} kcal`;
    const message = isOver
      ? `${amount} short of your goal, counting any workouts.`
      : `${amount} are left, counting any workouts: enough for a meal.`;
    advice.push(advise("MORE_ENERGY", message));
  }
  return advice;
}

/** There is no advice on steps when none were synced, because their number is then unknown. */
function activityAdvice(day: DaySoFar): Advice[] {
  const { goals, steps, workouts, isOver } = day;
  const advice: Advice[] = [];
  if (steps !== null && steps < goals.steps * GOAL_MET_RATIO) {
    const left = goals.steps - steps;
    const walk = isOver
      ? ""
      : `, which is a walk of about ${Math.ceil(left / STEPS_PER_MINUTE)} min`;
    const message = `${formatNumber(left)} steps ${remainderOf(day)}${walk}.`;
    advice.push({ kind: "MORE_STEPS", message });
  }
  const minutes = minutesOf(workouts);
  if (minutes < goals.workoutMinutes * GOAL_MET_RATIO) {
    const message = `${Math.ceil(goals.workoutMinutes - minutes)} min of exercise ${remainderOf(day)}.`;
    advice.push({ kind: "MORE_EXERCISE", message });
  }
  return advice;
}

function unknownIntakeAdvice(totals: NutrientTotal[]): Advice[] {
  const names = totals.filter(({ unknownEntries }) => unknownEntries > 0).map(labelOf);
  const message = `Some entries do not state their ${listInWords(names)}, so you may have had more than the totals show.`;
  return names.length > 0 ? [{ kind: "UNKNOWN_INTAKE", message }] : [];
}

export function planFor(day: DaySoFar): Plan {
  const { goals, totals, workouts } = day;
  const eaten = totals.find(({ name }) => name === "energyKcal")?.amount ?? 0;
  const burned = sum(workouts.map(({ energyKcal }) => energyKcal ?? 0));
  const energyLeftKcal = round(goals.energyKcal + burned - eaten);

  const advice = [
    ...limitAdvice(day),
    ...foodAdvice(day, energyLeftKcal),
    ...activityAdvice(day),
    ...unknownIntakeAdvice(totals),
  ];
  if (advice.length === 0) {
    advice.push({ kind: "ON_TRACK", message: "What you have logged is close to your goals." });
  }
  return { disclaimer: DISCLAIMER, isDayOver: day.isOver, energyLeftKcal, advice };
}
