import {
  InputError,
  isUuid,
  optionalText,
  requireInRange,
  round,
} from "../../../lib/base/index.ts";
import type {
  Database,
  Page,
  PageArguments,
  Prisma,
  Queryable,
} from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { parseTimeZone, preferencesOf } from "../../preferences/index.ts";
import { dateIn, MINUTE_MS, requireTime, sameUtcDay, type TimeSpan } from "../calendar.ts";
import { pageLatestFirst } from "../latest-first.ts";
import { writeJournal } from "../write-lock.ts";
import type { Achievement } from "./achievements.ts";
import { type Exercise, speedOf, SPORTS, type WorkoutKind } from "./energy.ts";
import { processWorkout } from "./job.ts";

export type Workout = Prisma.WorkoutModel;

interface WorkoutInput {
  kind: WorkoutKind;
  minutes: number;
  distanceKm?: number | null;
  startedAt?: Date | null;
  timeZone?: string | null;
  idempotencyKey?: string | null;
}

const MAX_WORKOUTS_PER_DAY = 50;

function readExercise({ kind, minutes, distanceKm = null }: WorkoutInput): Exercise {
  const field = ["input", "distanceKm"];
  const exercise = {
    kind,
    minutes: requireInRange(minutes, [1, 1440], ["input", "minutes"]),
    distanceKm: distanceKm === null ? null : requireInRange(distanceKm, [0, 1000], field),
  };
  if (speedOf(exercise) > SPORTS[kind].maxSpeed) {
    const message = `That would be ${round(speedOf(exercise))} km/h. Give the distance in kilometres and the time in minutes.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return exercise;
}

export function logWorkout(
  { db, jobs }: Services,
  userId: string,
  input: WorkoutInput,
): Promise<Workout> {
  return writeJournal(db, userId, async (tx) => {
    const idempotencyKey = optionalText(input.idempotencyKey, 200, ["input", "idempotencyKey"]);
    const existing =
      idempotencyKey && (await tx.workout.findFirst({ where: { userId, idempotencyKey } }));
    if (existing) {
      return existing;
    }

    const exercise = readExercise(input);
    const field = ["input", "startedAt"];
    const start = input.startedAt ?? new Date(Date.now() - exercise.minutes * MINUTE_MS);
    const startedAt = requireTime(start, field);
    const others = await tx.workout.count({ where: { userId, startedAt: sameUtcDay(startedAt) } });
    if (others >= MAX_WORKOUTS_PER_DAY) {
      const message = `A day holds at most ${MAX_WORKOUTS_PER_DAY} workouts.`;
      throw new InputError("INVALID_INPUT", message, field);
    }

    const timeZone =
      parseTimeZone(input.timeZone, ["input", "timeZone"]) ??
      (await preferencesOf(tx, userId)).timeZone;
    const date = new Date(dateIn(timeZone ?? "UTC", startedAt));
    const workout = await tx.workout.create({
      data: { userId, idempotencyKey, ...exercise, startedAt, date },
    });
    await jobs.add(tx, processWorkout, { workoutId: workout.id });
    return workout;
  });
}

export function deleteWorkout(db: Database, userId: string, id: string): Promise<Workout> {
  return writeJournal(db, userId, async (tx) => {
    if (!isUuid(id) || (await tx.workout.count({ where: { id, userId } })) === 0) {
      throw new InputError("NOT_FOUND", "Your journal has no workout with this id.", ["id"]);
    }
    return tx.workout.delete({ where: { id } });
  });
}

export function workoutsIn(db: Queryable, userId: string, span: TimeSpan): Promise<Workout[]> {
  return db.workout.findMany({
    where: { userId, startedAt: { gte: span.startsAt, lt: span.endsAt } },
    orderBy: [{ startedAt: "asc" }, { id: "asc" }],
  });
}

export function listWorkouts(
  db: Queryable,
  userId: string,
  page: PageArguments,
): Promise<Page<Workout>> {
  return pageLatestFirst("workouts", userId, page, (query) => db.workout.findMany(query));
}

export async function achievementsOf(db: Queryable, userId: string): Promise<Achievement[]> {
  const rows = await db.achievement.findMany({
    where: { userId },
    omit: { userId: true },
    orderBy: [{ awardedAt: "asc" }, { kind: "asc" }],
  });
  return rows as Achievement[];
}
