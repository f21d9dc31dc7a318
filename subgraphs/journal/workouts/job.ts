import { dayOf } from "../../../lib/base/index.ts";
import { type QueuedJob, transact, type Transaction } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { addDays } from "../calendar.ts";
import { discreet } from "../redact-errors.ts";
import { settingsOf } from "../settings.ts";
import { lockJournal } from "../write-lock.ts";
import { earnedBy, LONGEST_STREAK, streakThrough } from "./achievements.ts";
import { ASSUMED_WEIGHT_KG, type Effort, estimateEnergy } from "./energy.ts";

async function streakOn(tx: Transaction, userId: string, date: string): Promise<number> {
  const [gte, lte] = [-LONGEST_STREAK, LONGEST_STREAK].map((days) => new Date(addDays(date, days)));
  const days = await tx.workout.groupBy({ by: ["date"], where: { userId, date: { gte, lte } } });
  return streakThrough(date, new Set(days.map((day) => dayOf(day.date))));
}

/** All in one transaction, so a run that is cut short leaves nothing, and a second finds it done. */
async function process(tx: Transaction, id: string): Promise<void> {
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
      energyKcal: estimateEnergy(workout as Effort, weightKg ?? ASSUMED_WEIGHT_KG),
      isWeightAssumed: weightKg === null,
    },
  });
  if (count > 0) {
    const kinds = earnedBy(workout as Effort, await streakOn(tx, userId, dayOf(workout.date)));
    await tx.achievement.createMany({
      data: kinds.map((kind) => ({ userId, kind })),
      skipDuplicates: true,
    });
  }
}

export const processWorkout: QueuedJob<Services, { workoutId: string }> = {
  name: "process-workout",
  retries: { limit: 5, delaySeconds: 5 },
  run: discreet(({ db }, { workoutId }) => transact(db, (tx) => process(tx, workoutId))),
};
