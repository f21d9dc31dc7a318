import { dayOf } from "../../../lib/base/index.ts";
import { type QueuedJob, transact, type Transaction } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { addDays } from "../calendar.ts";
import { redactErrors } from "../redact-errors.ts";
import { settingsOf } from "../settings.ts";
import { lockJournal } from "../write-lock.ts";
import { earnedAchievements, MAX_STREAK_DAYS, streakLength } from "./achievements.ts";
import { ASSUMED_WEIGHT_KG, type Exercise, estimateEnergy } from "./energy.ts";

async function streakOn(tx: Transaction, userId: string, date: string): Promise<number> {
  const [gte, lte] = [-MAX_STREAK_DAYS, MAX_STREAK_DAYS].map(
    (days) => new Date(addDays(date, days)),
  );
  const days = await tx.workout.groupBy({ by: ["date"], where: { userId, date: { gte, lte } } });
  return streakLength(date, new Set(days.map((day) => dayOf(day.date))));
}

/**
 * This runs in one transaction, so an interrupted run stores nothing and a repeated run changes
 * nothing.
 */
async function estimateAndAward(tx: Transaction, id: string): Promise<void> {
  const workout = await tx.workout.findUnique({ where: { id } });
  if (!workout) {
    return;
  }
  const { userId } = workout;
  await lockJournal(tx, userId);
  const { weightKg } = await settingsOf(tx, userId);
  const { count } = await tx.workout.updateMany({
    where: { id, energyKcal: null },
    data: {
      energyKcal: estimateEnergy(workout as Exercise, weightKg ?? ASSUMED_WEIGHT_KG),
      isWeightAssumed: weightKg === null,
    },
  });
  if (count > 0) {
    const kinds = earnedAchievements(
      workout as Exercise,
      await streakOn(tx, userId, dayOf(workout.date)),
    );
    await tx.achievement.createMany({
      data: kinds.map((kind) => ({ userId, kind })),
      skipDuplicates: true,
    });
  }
}

export const processWorkout: QueuedJob<Services, { workoutId: string }> = {
  name: "process-workout",
  retries: { limit: 5, delaySeconds: 5 },
  run: redactErrors(({ db }, { workoutId }) =>
    transact(db, (tx) => estimateAndAward(tx, workoutId)),
  ),
};
