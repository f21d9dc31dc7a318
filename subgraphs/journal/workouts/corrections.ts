import { dayOf } from "../../../lib/base/index.ts";
import { jsonRows, type Transaction } from "../../../lib/platform/index.ts";
import { dateIn } from "../calendar.ts";
import { lockJournal } from "../write-lock.ts";
import { earnedAchievements, streakLength } from "./achievements.ts";
import { estimateEnergy, type Exercise } from "./energy.ts";

/** Replaces the estimates that were made for an assumed weight. */
export async function estimateForWeight(
  tx: Transaction,
  userId: string,
  weightKg: number,
): Promise<void> {
  const workouts = await tx.workout.findMany({ where: { userId, isWeightAssumed: true } });
  const rows = workouts.map((each) => ({
    id: each.id,
    energy: estimateEnergy(each as Exercise, weightKg),
  }));
  await tx.$executeRaw`
    UPDATE journal.workout w SET energy_kcal = r.energy, is_weight_assumed = false
    FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(id uuid, energy float8) WHERE w.id = r.id`;
}

/** Dates a user's workouts in their first time zone, and awards the streaks that this reveals. */
export async function dateInZone(tx: Transaction, userId: string, zone: string): Promise<void> {
  await lockJournal(tx, userId);
  const workouts = await tx.workout.findMany({ where: { userId } });
  const dated = workouts.map((each) => ({ workout: each, date: dateIn(zone, each.startedAt) }));
  const moved = dated.filter(({ workout, date }) => date !== dayOf(workout.date));
  const rows = moved.map(({ workout, date }) => ({ id: workout.id, date }));
  await tx.$executeRaw`
    UPDATE journal.workout w SET date = r.date
    FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(id uuid, date date) WHERE w.id = r.id`;

  const dates = new Set(dated.map(({ date }) => date));
  const kinds = moved.flatMap(({ workout, date }) =>
    earnedAchievements(workout as Exercise, streakLength(date, dates)),
  );
  await tx.achievement.createMany({
    data: [...new Set(kinds)].map((kind) => ({ userId, kind })),
    skipDuplicates: true,
  });
}
