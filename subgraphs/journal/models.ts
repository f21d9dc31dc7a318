import type { Advice } from "./coaching/plan.ts";

export type { Alert } from "./alerts/alerts.ts";
export type { Day, Week } from "./days/days.ts";
export type { ExtraNutrientTotal, NutrientTotal } from "./days/totals.ts";
export type { Meal } from "./meals/meals.ts";
export type { Achievement } from "./workouts/achievements.ts";
export type { Workout } from "./workouts/workouts.ts";

export interface Suggestion extends Advice {
  date: string;
}
export type { JournalSettings } from "./settings.ts";
