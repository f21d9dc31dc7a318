import { NUTRIENTS, nutrientToEnum } from "../../../lib/food/index.ts";
import { parseTimeZone } from "../../preferences/index.ts";
import { requireDate } from "../calendar.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import type { Context } from "../loaders.ts";
import { stepsByHour, sumOfSteps } from "../wearables/steps.ts";
import { createDay, createWeek, stepsOn } from "./days.ts";
import { amountOf, extraTotalsOf, minutesOf, totalsOf } from "./totals.ts";

async function zoneOf(given: string | null | undefined, { loaders }: Context): Promise<string> {
  return parseTimeZone(given, ["timeZone"]) ?? loaders.timeZone();
}

export const dayResolvers: Resolvers = {
  User: {
    async day(_, { date, timeZone }, context) {
      const zone = await zoneOf(timeZone, context);
      return createDay(context.db, context.loaders.ownerId(), requireDate(date), zone);
    },
    async week(_, { date, timeZone }, context) {
      const zone = await zoneOf(timeZone, context);
      return createWeek(context.db, context.loaders.ownerId(), requireDate(date), zone);
    },
  },

  Day: {
    meals: (day) => day.meals(),
    energyKcal: async (day) => amountOf(await day.meals(), "energyKcal"),
    totals: async (day, _, { loaders }) =>
      totalsOf(await day.meals(), (await loaders.settings()).goals),
    extraTotals: async (day) => extraTotalsOf(await day.meals()),
    steps: stepsOn,
    hourlySteps: async (day) => stepsByHour(day, await day.quarterSteps()),
    heartRates: (day) => day.heartRates(),
    workouts: (day) => day.workouts(),
    workoutMinutes: async (day) => minutesOf(await day.workouts()),
  },

  Week: {
    energyKcal: async (week) => amountOf(await week.meals(), "energyKcal"),
    totals: async (week, _, { loaders }) =>
      totalsOf(await week.meals(), (await loaders.settings()).goals, week.days.length),
    extraTotals: async (week) => extraTotalsOf(await week.meals(), week.days.length),
    async steps({ days }) {
      const counts = await Promise.all(days.map(stepsOn));
      return sumOfSteps(counts.map((steps) => ({ steps })));
    },
    workoutMinutes: async (week) => minutesOf(await week.workouts()),
  },

  NutrientTotal: { nutrient: ({ name }) => nutrientToEnum(name) },

  ExtraNutrientTotal: {
    nutrient: ({ name }) => nutrientToEnum(name),
    unit: ({ name }) => NUTRIENTS[name].unit,
  },
};
