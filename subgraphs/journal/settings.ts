import { optionalText, requireInRange } from "../../lib/base/index.ts";
import {
  type Database,
  defineRevisions,
  fromJson,
  type Queryable,
} from "../../lib/platform/index.ts";
import { estimateForWeight } from "./workouts/corrections.ts";
import { writeJournal } from "./write-lock.ts";

/** The nutrients' defaults are the EU's reference intakes for an adult, and EFSA's for fibre. */
const GOALS = {
  energyKcal: { defaultValue: 2000, range: [800, 10_000] },
  fat: { defaultValue: 70, range: [1, 1000] },
  saturatedFat: { defaultValue: 20, range: [1, 500] },
  carbohydrates: { defaultValue: 260, range: [1, 2000] },
  sugars: { defaultValue: 90, range: [1, 1000] },
  fibre: { defaultValue: 25, range: [1, 200] },
  protein: { defaultValue: 50, range: [1, 500] },
  salt: { defaultValue: 6, range: [1, 50] },
  steps: { defaultValue: 8000, range: [0, 100_000] },
  workoutMinutes: { defaultValue: 30, range: [0, 1440] },
} as const;

type Goal = keyof typeof GOALS;

export type Goals = Record<Goal, number>;

const GOAL_NAMES = Object.keys(GOALS) as Goal[];
const DEFAULT_GOALS = Object.fromEntries(
  GOAL_NAMES.map((name) => [name, GOALS[name].defaultValue]),
);
const NO_GOALS = Object.fromEntries(GOAL_NAMES.map((name) => [name, null]));
const DEFAULT_HEART_RATE_THRESHOLD = 170;

export interface JournalSettings {
  goals: Goals;
  weightKg: number | null;
  heartRateThreshold: number;
  leaderboardName: string | null;
}

type GoalsInput = Partial<Record<Goal, number | null>>;

interface SettingsInput {
  goals?: GoalsInput | null;
  weightKg?: number | null;
  heartRateThreshold?: number | null;
  leaderboardName?: string | null;
}

/** The goals beside the other settings, so that each is merged on its own. */
type FlatSettings = GoalsInput & Omit<SettingsInput, "goals">;

const revisions = defineRevisions<Required<FlatSettings>>("set of goals and settings", {
  energyKcal: "the goal for energy",
  fat: "the limit for fat",
  saturatedFat: "the limit for saturates",
  carbohydrates: "the goal for carbohydrates",
  sugars: "the limit for sugars",
  fibre: "the goal for fibre",
  protein: "the goal for protein",
  salt: "the limit for salt",
  steps: "the goal for steps",
  workoutMinutes: "the goal for workouts",
  weightKg: "the weight",
  heartRateThreshold: "the heart rate threshold",
  leaderboardName: "the name on the leaderboard",
});

export function revisionOfSettings({ goals, ...settings }: JournalSettings): string {
  return revisions.of({ ...goals, ...settings });
}

export async function settingsOf(db: Queryable, userId: string): Promise<JournalSettings> {
  const row = await db.journalSettings.findUnique({ where: { userId } });
  return {
    goals: { ...(DEFAULT_GOALS as Goals), ...fromJson<Partial<Goals>>(row?.goals ?? {}) },
    weightKg: row?.weightKg ?? null,
    heartRateThreshold: row?.heartRateThreshold ?? DEFAULT_HEART_RATE_THRESHOLD,
    leaderboardName: row?.leaderboardName ?? null,
  };
}

function mergeGoals(saved: Partial<Goals>, given: GoalsInput): Partial<Goals> {
  const goals: Partial<Goals> = {};
  for (const name of GOAL_NAMES) {
    const goal = given[name] === undefined ? saved[name] : given[name];
    if (goal != null) {
      goals[name] = requireInRange(goal, GOALS[name].range, ["input", "goals", name]);
    }
  }
  return goals;
}

export function updateSettings(
  db: Database,
  userId: string,
  { goals: givenGoals, ...input }: SettingsInput,
  revision?: string | null,
): Promise<JournalSettings> {
  return writeJournal(db, userId, async (tx) => {
    const before = await settingsOf(tx, userId);
    const wanted: FlatSettings = { ...(givenGoals === null ? NO_GOALS : givenGoals), ...input };
    const {
      weightKg,
      heartRateThreshold: threshold,
      leaderboardName: name,
      ...goals
    } = revisions.changesIn(wanted, revision, { ...before.goals, ...before });
    const saved = await tx.journalSettings.findUnique({ where: { userId } });
    const changes = {
      goals: mergeGoals(fromJson(saved?.goals ?? {}), goals),
      weightKg:
        weightKg == null ? weightKg : requireInRange(weightKg, [20, 400], ["input", "weightKg"]),
      heartRateThreshold:
        threshold == null
          ? threshold
          : requireInRange(threshold, [60, 250], ["input", "heartRateThreshold"]),
      leaderboardName: name == null ? name : optionalText(name, 40, ["input", "leaderboardName"]),
    };
    await tx.journalSettings.upsert({
      where: { userId },
      create: { userId, ...changes },
      update: changes,
    });
    const after = await settingsOf(tx, userId);
    if (after.weightKg !== null) {
      await estimateForWeight(tx, userId, after.weightKg);
    }
    return after;
  });
}
