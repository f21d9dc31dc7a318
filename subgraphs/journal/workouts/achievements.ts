import { addDays } from "../calendar.ts";
import type { Effort } from "./energy.ts";

interface Rule {
  name: string;
  isEarned: (workout: Effort, streakDays: number) => boolean;
}

export const LONGEST_STREAK = 30;

export const ACHIEVEMENTS = {
  FIVE_KM_RUN: {
    name: "A 5 km run",
    isEarned: ({ kind, distanceKm }) => kind === "RUNNING" && (distanceKm ?? 0) >= 5,
  },
  HOUR_WORKOUT: { name: "An hour's workout", isEarned: ({ minutes }) => minutes >= 60 },
  THREE_DAY_STREAK: { name: "3 days in a row", isEarned: (_, days) => days >= 3 },
  SEVEN_DAY_STREAK: { name: "7 days in a row", isEarned: (_, days) => days >= 7 },
  THIRTY_DAY_STREAK: { name: "30 days in a row", isEarned: (_, days) => days >= LONGEST_STREAK },
} satisfies Record<string, Rule>;

export type AchievementKind = keyof typeof ACHIEVEMENTS;

export interface Achievement {
  kind: AchievementKind;
  awardedAt: Date;
}

/** Counts both ways, as a workout that is logged late may close a gap. */
export function streakThrough(date: string, activeDates: ReadonlySet<string>): number {
  let days = 1;
  for (const step of [-1, 1]) {
    for (let day = addDays(date, step); activeDates.has(day); day = addDays(day, step)) {
      days += 1;
    }
  }
  return days;
}

export function earnedBy(workout: Effort, streakDays: number): AchievementKind[] {
  const kinds = Object.keys(ACHIEVEMENTS) as AchievementKind[];
  return kinds.filter((kind) => ACHIEVEMENTS[kind].isEarned(workout, streakDays));
}
