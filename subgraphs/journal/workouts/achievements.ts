import { addDays } from "../calendar.ts";
import type { Exercise } from "./energy.ts";

interface Rule {
  name: string;
  isEarned: (workout: Exercise, streakDays: number) => boolean;
}

export const MAX_STREAK_DAYS = 30;

export const ACHIEVEMENTS = {
  FIVE_KM_RUN: {
    name: "A 5 km run",
    isEarned: ({ kind, distanceKm }) => kind === "RUNNING" && (distanceKm ?? 0) >= 5,
  },
  HOUR_WORKOUT: { name: "An hour's workout", isEarned: ({ minutes }) => minutes >= 60 },
  THREE_DAY_STREAK: { name: "3 days in a row", isEarned: (_, days) => days >= 3 },
  SEVEN_DAY_STREAK: { name: "7 days in a row", isEarned: (_, days) => days >= 7 },
  THIRTY_DAY_STREAK: { name: "30 days in a row", isEarned: (_, days) => days >= MAX_STREAK_DAYS },
} satisfies Record<string, Rule>;

type AchievementKind = keyof typeof ACHIEVEMENTS;

export interface Achievement {
  kind: AchievementKind;
  awardedAt: Date;
}

/**
 * Counts the days before and after `date`, because a workout that is logged late may close a gap.
 */
export function streakLength(date: string, activeDates: ReadonlySet<string>): number {
  let days = 1;
  for (const step of [-1, 1]) {
    for (let day = addDays(date, step); activeDates.has(day); day = addDays(day, step)) {
      days += 1;
    }
  }
  return days;
}

export function earnedAchievements(workout: Exercise, streakDays: number): AchievementKind[] {
  const kinds = Object.keys(ACHIEVEMENTS) as AchievementKind[];
  return kinds.filter((kind) => ACHIEVEMENTS[kind].isEarned(workout, streakDays));
}
