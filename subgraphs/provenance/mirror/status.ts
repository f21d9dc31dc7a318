import { EVERYWHERE } from "../../../lib/food/index.ts";
import { fromJson } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { appliedUntil, completeUntil, type Gap, gapsIn, type Period } from "./coverage.ts";
import { loadMirror, SOURCE } from "./stored-mirror.ts";
import { isSyncRunning } from "./sync-lock.ts";

export interface MirrorGap {
  from: Date;
  to: Date;
  /** Null in a mirror of every country. */
  country: string | null;
  /** The command that closes it. */
  remedy: string;
}

export interface MirrorSync {
  startedAt: Date;
  finishedAt: Date | null;
  isRunning: boolean;
  failures: string[];
}

export interface Mirror {
  /** Null for every country. */
  countries: string[] | null;
  completeUntil: Date;
  appliedUntil: Date;
  secondsBehind: number;
  gaps: MirrorGap[];
  isSyncedDaily: boolean;
  lastSync: MirrorSync | null;
}

export const FULL_IMPORT_COMMAND = "provender import open-food-facts";

export const STOPPED = "The sync was stopped before it finished. Sync again to go on.";

function describeGap({ from, to, country }: Gap): MirrorGap {
  const period = { from: new Date(from), to: new Date(to) };
  return country === EVERYWHERE
    ? { ...period, country: null, remedy: FULL_IMPORT_COMMAND }
    : { ...period, country, remedy: `${FULL_IMPORT_COMMAND} --country ${country}` };
}

async function readLastSync({ db }: Services): Promise<[MirrorSync | null, offered: Period[]]> {
  // The lock is asked for on both sides, so that a sync which begins or ends between is not "stopped".
  const wasLocked = await isSyncRunning(db);
  const row = await db.mirrorSync.findUnique({ where: { sourceKey: SOURCE } });
  if (!row) {
    return [null, []];
  }
  const { startedAt, finishedAt, failures, offered } = row;
  const isRunning = !finishedAt && (wasLocked || (await isSyncRunning(db)));
  const wasKilled = !finishedAt && !isRunning;
  return [
    { startedAt, finishedAt, isRunning, failures: wasKilled ? [STOPPED] : failures },
    fromJson(offered),
  ];
}

/** How current the mirror is, from the database alone. Null while there is no mirror. */
export async function readMirror(services: Services): Promise<Mirror | null> {
  const { coverage } = (await loadMirror(services)) ?? {};
  if (!coverage) {
    return null;
  }
  const [lastSync, offered] = await readLastSync(services);
  const position = completeUntil(coverage);
  return {
    countries: coverage.countries.includes(EVERYWHERE) ? null : coverage.countries,
    completeUntil: new Date(position),
    appliedUntil: new Date(appliedUntil(coverage)),
    secondsBehind: Math.max(0, Math.round((Date.now() - position) / 1000)),
    gaps: gapsIn(coverage, offered).map(describeGap),
    isSyncedDaily: services.settings.OPEN_FOOD_FACTS_SYNC_ENABLED,
    lastSync,
  };
}
