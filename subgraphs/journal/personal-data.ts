import type { Queryable, Transaction } from "../../lib/platform/index.ts";
import type { PersonalData } from "../contracts/index.ts";
import { mealOf } from "./meals/meals.ts";
import { discreet } from "./redact-errors.ts";
import { READINGS_PATH, readingsAfter } from "./wearables/download.ts";
import { achievementsOf } from "./workouts/workouts.ts";
import { lockJournal } from "./write-lock.ts";

/** A year of heart rates is gigabytes, so beyond this an export says where to download them all. */
const MOST_EXPORTED_READINGS = 100_000;

async function exportJournal(db: Queryable, userId: string): Promise<object> {
  const own = { where: { userId }, omit: { userId: true } } as const;
  const meals = await db.meal.findMany({ where: { userId }, orderBy: { eatenAt: "asc" } });
  const readings = await readingsAfter(db, userId, MOST_EXPORTED_READINGS + 1);
  return {
    settings: await db.journalSettings.findUnique(own),
    meals: meals.map(mealOf),
    workouts: await db.workout.findMany({ ...own, orderBy: { startedAt: "asc" } }),
    achievements: await achievementsOf(db, userId),
    alerts: await db.alert.findMany({ ...own, orderBy: { startedAt: "asc" } }),
    dailySteps: await db.dailySteps.findMany({ ...own, orderBy: { date: "asc" } }),
    rollUps: await db.rollUp.findMany({ ...own, orderBy: { startsAt: "asc" } }),
    readings: readings.slice(0, MOST_EXPORTED_READINGS),
    hasMoreReadings: readings.length > MOST_EXPORTED_READINGS,
    allReadingsPath: READINGS_PATH,
  };
}

async function eraseJournal(tx: Transaction, userId: string): Promise<void> {
  await lockJournal(tx, userId);
  const own = { where: { userId } };
  await tx.journalSettings.deleteMany(own);
  await tx.meal.deleteMany(own);
  await tx.workout.deleteMany(own);
  await tx.achievement.deleteMany(own);
  await tx.alert.deleteMany(own);
  await tx.dailySteps.deleteMany(own);
  await tx.rollUp.deleteMany(own);
  await tx.reading.deleteMany(own);
}

export const journalData: PersonalData = {
  name: "journal",
  export: discreet(exportJournal),
  erase: discreet(eraseJournal),
};
