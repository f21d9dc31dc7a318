import { mergeResolvers, type Subgraph } from "../contracts/index.ts";
import { coachingResolvers } from "./coaching/resolvers.ts";
import { dayResolvers } from "./days/resolvers.ts";
import { createLoaders } from "./loaders.ts";
import { journalData } from "./personal-data.ts";
import { redactErrors, redactResolverErrors } from "./redact-errors.ts";
import { resolvers } from "./resolvers.ts";
import { alertRaised, heartRatesRecorded } from "./subscriptions.ts";
import { readingsRoute } from "./wearables/download.ts";
import { dropExpiredReadings } from "./wearables/partitions.ts";
import { wearableUploadRoute } from "./wearables/upload.ts";
import { dateInZone } from "./workouts/corrections.ts";
import { processWorkout } from "./workouts/job.ts";

export {
  importWearable,
  type WearableImportOptions,
  type WearableReport,
} from "./wearables/import.ts";

export const journal: Subgraph = {
  name: "journal",
  resolvers: redactResolverErrors(mergeResolvers(resolvers, dayResolvers, coachingResolvers)),
  createLoaders,
  access: {
    "Query.alert": "journal:keep",
    "Query.heartRates": "journal:keep",
    "Query.leaderboard": "journal:keep",
    "Mutation.alertsDismiss": "journal:keep",
    "Mutation.journalSettingsUpdate": "journal:keep",
    "Mutation.mealLog": "journal:keep",
    "Mutation.mealUpdate": "journal:keep",
    "Mutation.mealDelete": "journal:keep",
    "Mutation.readingsSync": "journal:keep",
    "Mutation.workoutLog": "journal:keep",
    "Mutation.workoutDelete": "journal:keep",
    "Subscription.alertRaised": "journal:keep",
    "Subscription.heartRatesRecorded": "journal:keep",
    Product: "public",
    User: "public",
    "User.day": "owner",
    "User.week": "owner",
    "User.alerts": "owner",
    "User.pendingAlerts": "owner",
    "User.workouts": "owner",
    "User.achievements": "owner",
    "User.journalSettings": "owner",
  },
  subscriptions: { alertRaised, heartRatesRecorded },
  routes: [readingsRoute, wearableUploadRoute],
  hooks: { personalData: journalData, onFirstTimeZone: dateInZone },
  jobs: [
    processWorkout,
    { name: "drop-expired-readings", cron: "7 3 * * *", run: redactErrors(dropExpiredReadings) },
  ],
};
