import { chunksOf, UserFacingError } from "../../lib/base/index.ts";
import {
  type ByteSource,
  type FitbitFile,
  type FitbitOptions,
  readFitbit,
  readLines,
} from "../../lib/readers/index.ts";
import { userWithEmail } from "../../subgraphs/accounts/index.ts";
import type { Services } from "../../subgraphs/contracts/index.ts";
import {
  readingProblem,
  MAX_READINGS_PER_SYNC,
  storeDailySteps,
  syncReadings,
} from "../../subgraphs/journal/index.ts";
import { parseTimeZone, preferencesOf } from "../../subgraphs/preferences/index.ts";

export interface FitbitImport extends Partial<FitbitOptions> {
  /** The email of the user whose journal receives the rows. */
  user: string;
  encoding?: string;
}

export interface FitbitReport extends Pick<FitbitFile, "problems" | "skipped"> {
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  /** The time zone in which the rows' times were read. Absent if the rows had no times. */
  timeZone?: string;
}

/** All Fitbit files share one device, so that daily and hourly steps are not added together. */
const DEVICE = "Fitbit";

/** Imports a Fitbit file. It adds nothing to the imports or the audit trail, which staff read. */
export async function importFitbit(
  { db }: Services,
  source: ByteSource,
  options: FitbitImport,
  signal?: AbortSignal,
): Promise<FitbitReport> {
  const { id } = await userWithEmail(db, options.user);
  const givenTimeZone = parseTimeZone(options.timeZone, ["timeZone"]);
  const timeZone = givenTimeZone ?? (await preferencesOf(db, id)).timeZone ?? "UTC";
  const lines = readLines(source, options.encoding);
  const { days, readings, problems, skipped } = await readFitbit(
    lines,
    { ...options, timeZone },
    (reading) => readingProblem(reading)?.message,
  );

  const totals = days.map((day) => ({ ...day, device: DEVICE }));
  const stored = await storeDailySteps(db, id, totals);
  for (const batch of chunksOf(readings, MAX_READINGS_PER_SYNC)) {
    if (signal?.aborted) {
      throw new UserFacingError("the import was interrupted. Run the same command to go on.");
    }
    stored.created += (await syncReadings(db, id, DEVICE, batch)).stored;
  }

  const accepted = days.length + readings.length;
  return {
    read: accepted + problems.length,
    ...stored,
    unchanged: accepted - stored.created - stored.updated,
    rejected: problems.length,
    problems,
    skipped,
    timeZone: readings.length > 0 ? timeZone : undefined,
  };
}
