import { capitalise, listInWords, round, sum } from "../../../lib/base/index.ts";
import { NUTRIENTS } from "../../../lib/food/index.ts";
import { minutesOf, type NutrientTotal } from "../days/totals.ts";
import type { MealNutrient } from "../meals/food.ts";
import type { Goals } from "../settings.ts";

export interface DaySoFar {
  goals: Goals;
  totals: NutrientTotal[];
  steps: number | null;
  workouts: readonly { minutes: number; energyKcal: number | null }[];
}

export type Need = "MORE_PROTEIN" | "MORE_FIBRE" | "MORE_ENERGY";

/** The food that would follow a suggestion. */
export interface Wanted {
  need: Need;
  /** The limits that the day has passed, in which the food must be low. */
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
  wanted?: Wanted;
}

export interface Plan {
  disclaimer: string;
  energyLeftKcal: number;
  advice: Advice[];
}

const DISCLAIMER =
  "These suggestions come from simple rules and are not medical advice. " +
  "Ask a doctor or dietitian about your own needs, and check the pack for allergens.";

/** A goal counts as met from this share of it. */
const NEAR_ENOUGH = 0.9;

/** With less energy left than a snack holds, no food is suggested. */
const SNACK_KCAL = 100;
const MEAL_KCAL = 400;
const STEPS_A_MINUTE = 100;

const NEEDS: [MealNutrient, Need][] = [
  ["protein", "MORE_PROTEIN"],
  ["fibre", "MORE_FIBRE"],
];

function figure(value: number, decimals = 0): string {
  return round(value, decimals).toLocaleString("en");
}

function labelOf({ name }: NutrientTotal): string {
  return name === "energyKcal" ? "energy" : NUTRIENTS[name].label;
}

function isOver({ isLimit, amount, goal }: NutrientTotal): boolean {
  return isLimit && (amount ?? 0) > goal;
}

function onLimits(totals: NutrientTotal[]): Advice[] {
  return totals.filter(isOver).map((total) => ({
    kind: "OVER_LIMIT",
    message: `${capitalise(labelOf(total))}: ${figure(total.amount ?? 0, 1)} g, over your limit of ${total.goal} g. Choose foods with little of it.`,
  }));
}

function onFood(totals: NutrientTotal[], energyLeft: number): Advice[] {
  if (energyLeft < SNACK_KCAL) {
    return [{ kind: "ENERGY_REACHED", message: "You have reached your energy goal for the day." }];
  }
  const lowIn = totals.filter(isOver).map(({ name }) => name);
  const totalOf = (nutrient: MealNutrient): NutrientTotal | undefined =>
    totals.find(({ name }) => name === nutrient);
  const hedge = (nutrient: MealNutrient): string =>
    totalOf(nutrient)?.unknownEntries ? "Up to" : "About";
  const advise = (need: Need, message: string): Advice => ({
    kind: need,
    message,
    wanted: { need, lowIn },
  });

  const advice = NEEDS.flatMap(([nutrient, need]) => {
    const { amount, goal = 0 } = totalOf(nutrient) ?? {};
    const message = `${hedge(nutrient)} ${figure(goal - (amount ?? 0), 1)} g of ${nutrient} to go.`;
    return (amount ?? 0) < goal * NEAR_ENOUGH ? advise(need, message) : [];
  });
  if (energyLeft >= MEAL_KCAL) {
    const message = `${hedge("energyKcal")} ${figure(energyLeft)} kcal are left, counting any workouts: enough for a meal.`;
    advice.push(advise("MORE_ENERGY", message));
  }
  return advice;
}

/** Says nothing of steps when none were synced, as they are then unknown. */
function onActivity({ goals, steps, workouts }: DaySoFar): Advice[] {
  const advice: Advice[] = [];
  if (steps !== null && steps < goals.steps * NEAR_ENOUGH) {
    const left = goals.steps - steps;
    const message = `${figure(left)} steps to go, which is a walk of about ${Math.ceil(left / STEPS_A_MINUTE)} min.`;
    advice.push({ kind: "MORE_STEPS", message });
  }
  const minutes = minutesOf(workouts);
  if (minutes < goals.workoutMinutes * NEAR_ENOUGH) {
    const message = `${Math.ceil(goals.workoutMinutes - minutes)} min of exercise to go.`;
    advice.push({ kind: "MORE_EXERCISE", message });
  }
  return advice;
}

function onUnknowns(totals: NutrientTotal[]): Advice[] {
  const names = totals.filter(({ unknownEntries }) => unknownEntries > 0).map(labelOf);
  const message = `Some entries do not state their ${listInWords(names)}, so you may have had more than the totals show.`;
  return names.length > 0 ? [{ kind: "UNKNOWN_INTAKE", message }] : [];
}

export function planFor(day: DaySoFar): Plan {
  const { goals, totals, workouts } = day;
  const eaten = totals.find(({ name }) => name === "energyKcal")?.amount ?? 0;
  const used = sum(workouts.map(({ energyKcal }) => energyKcal ?? 0));
  const energyLeftKcal = round(goals.energyKcal + used - eaten);

  const advice = [
    ...onLimits(totals),
    ...onFood(totals, energyLeftKcal),
    ...onActivity(day),
    ...onUnknowns(totals),
  ];
  if (advice.length === 0) {
    advice.push({ kind: "ON_TRACK", message: "What you have logged is close to your goals." });
  }
  return { disclaimer: DISCLAIMER, energyLeftKcal, advice };
}
