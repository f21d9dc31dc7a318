import { payload, payloadOf } from "../../lib/platform/index.ts";
import { alertWithId, listAlerts, alertMessage } from "./alerts/alerts.ts";
import { dismissAlerts, pendingAlertsOf } from "./alerts/dismissal.ts";
import { dateIn } from "./calendar.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import { deleteMeal, logMeal, mealRevisions, updateMeal } from "./meals/meals.ts";
import { revisionOfSettings, updateSettings } from "./settings.ts";
import { heartRatesBySecond, readInterval } from "./wearables/heart-rates.ts";
import { syncReadings } from "./wearables/sync.ts";
import { ACHIEVEMENTS } from "./workouts/achievements.ts";
import { leaderboardOf } from "./workouts/leaderboard.ts";
import { achievementsOf, deleteWorkout, listWorkouts, logWorkout } from "./workouts/workouts.ts";

export const resolvers: Resolvers = {
  Query: {
    alert: (_, { id }, { db, loaders }) => alertWithId(db, loaders.ownerId(), id),
    heartRates: (_, { interval }, { db, loaders }) =>
      heartRatesBySecond(db, loaders.ownerId(), readInterval(interval)),
    async leaderboard(_, { date, first }, { db, loaders }) {
      const day = date ?? dateIn(await loaders.timeZone(), new Date());
      return leaderboardOf(db, loaders.ownerId(), day, first ?? 20);
    },
  },

  Mutation: {
    alertsDismiss: (_, { upToId }, { db, loaders }) =>
      payload("dismissedCount", dismissAlerts(db, loaders.ownerId(), upToId)),
    journalSettingsUpdate: (_, { input, revision }, { db, loaders }) =>
      payload("journalSettings", updateSettings(db, loaders.ownerId(), input, revision)),
    mealLog: (_, { input }, { db, loaders }) =>
      payload("meal", logMeal(db, loaders.ownerId(), input)),
    mealUpdate: (_, args, { db, loaders }) =>
      payload("meal", updateMeal(db, loaders.ownerId(), args)),
    mealDelete: (_, args, { db, loaders }) =>
      payload("meal", deleteMeal(db, loaders.ownerId(), args)),
    workoutLog: (_, { input }, context) =>
      payload("workout", logWorkout(context, context.loaders.ownerId(), input)),
    workoutDelete: (_, { id }, { db, loaders }) =>
      payload("workout", deleteWorkout(db, loaders.ownerId(), id)),
    async readingsSync(_, { device, readings }, { db, loaders }) {
      const result = await payloadOf(syncReadings(db, loaders.ownerId(), device, readings));
      const { stored = 0, repeated = 0, problems, userErrors } = result;
      return { stored, repeated, userErrors: problems ?? userErrors };
    },
  },

  User: {
    journalSettings: (_, __, { loaders }) => loaders.settings(),
    alerts: (_, page, { db, loaders }) => listAlerts(db, loaders.ownerId(), page),
    pendingAlerts: (_, __, { db, loaders }) => pendingAlertsOf(db, loaders.ownerId()),
    workouts: (_, page, { db, loaders }) => listWorkouts(db, loaders.ownerId(), page),
    achievements: (_, __, { db, loaders }) => achievementsOf(db, loaders.ownerId()),
  },

  JournalSettings: { revision: revisionOfSettings },

  Meal: {
    revision: mealRevisions.of,
    energyKcal: ({ nutrition }) => nutrition.energyKcal,
    isFreeEntry: ({ productId }) => productId === null,
    async product({ productId }, _, { loaders }) {
      const product = productId === null ? null : await loaders.product.load(productId);
      return product && { id: String(product.id) };
    },
  },

  Alert: { message: alertMessage },
  Workout: { isProcessed: ({ energyKcal }) => energyKcal !== null },
  Achievement: { name: ({ kind }) => ACHIEVEMENTS[kind].name },
};
