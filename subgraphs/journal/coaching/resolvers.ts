import { DAY_MS } from "../../../lib/base/index.ts";
import { stepsOn } from "../days/days.ts";
import { totalsOf } from "../days/totals.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { suggestFoods } from "./foods.ts";
import { planFor } from "./plan.ts";

export const coachingResolvers: Resolvers = {
  Day: {
    async plan(day, _, { loaders }) {
      const { goals } = await loaders.settings();
      const { advice, ...plan } = planFor({
        isOver: day.endsAt <= new Date(),
        goals,
        totals: totalsOf(await day.meals(), goals),
        steps: await stepsOn(day),
        workouts: await day.workouts(),
      });
      return { ...plan, suggestions: advice.map((each) => ({ ...each, date: day.date })) };
    },
  },

  Suggestion: {
    async products({ criteria, date }, _, { db, loaders }) {
      const products = criteria
        ? await suggestFoods(db, loaders, criteria, Date.parse(date) / DAY_MS)
        : [];
      return products.map(({ id }) => ({ id: String(id) }));
    },
  },
};
