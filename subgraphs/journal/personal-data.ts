import type { Queryable, Transaction } from "../../lib/platform/index.ts";
import type { PersonalData } from "../contracts/index.ts";
import { mealOf } from "./meals/meals.ts";
import { redactErrors } from "./redact-errors.ts";
import { READINGS_PATH, readingsAfter } from "./wearables/download.ts";
import { achievementsOf } from "./workouts/workouts.ts";
import { lockJournal } from "./write-lock.ts";

/** A year of heart rates is gigabytes, so beyond this an export says where to download them all. */
const MAX_EXPORTED_READINGS = 100_000;

async function exportJournal(db: Queryable, userId: string): Promise<object> {
  const byUser = { where: { userId }, omit: { userId: true } } as const;
  const meals = await db.meal.findMany({ where: { userId }, orderBy: { eatenAt: "asc" } });
  const readings = await readingsAfter(db, userId, MAX_EXPORTED_READINGS + 1);
  return {
    settings: await db.journalSettings.findUnique(byUser),
    meals: meals.map(mealOf),
    workouts: await db.workout.findMany({ ...byUser, orderBy: { startedAt: "asc" } }),
    achievements: await achievementsOf(db, userId),
    alerts: await db.alert.findMany({ ...byUser, orderBy: { startedAt: "asc" } }),
    dailySteps: await db.dailySteps.findMany({ ...byUser, orderBy: { date: "asc" } }),
    rollUps: await db.rollUp.findMany({ ...byUser, orderBy: { startsAt: "asc" } }),
    readings: readings.slice(0, MAX_EXPORTED_READINGS),
    hasMoreReadings: readings.length > MAX_EXPORTED_READINGS,
    allReadingsPath: READINGS_PATH,
  };
}

async function eraseJournal(tx: Transaction, userId: string): Promise<void> {
  await lockJournal(tx, userId);
  const byUser = { where: { userId } };
  await tx.journalSettings.deleteMany(byUser);
  await tx.meal.deleteMany(byUser);
  await tx.workout.deleteMany(byUser);
  await tx.achievement.deleteMany(byUser);
  await tx.alert.deleteMany(byUser);
  await tx.dailySteps.deleteMany(byUser);
  await tx.rollUp.deleteMany(byUser);
  await tx.reading.deleteMany(byUser);
}

export const journalData: PersonalData = {
  name: "journal",
  export: redactErrors(exportJournal),
  erase: redactErrors(eraseJournal),
};
