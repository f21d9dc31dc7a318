import { capitalise, dayOf, listInWords, UserFacingError } from "../../../lib/base/index.ts";
import type { Database } from "../../../lib/platform/index.ts";
import {
  type ByteSource,
  type Measurement,
  readWearable,
  type WearableOptions,
} from "../../../lib/readers/index.ts";
import { parseTimeZone, preferencesOf } from "../../preferences/index.ts";
import { readingProblem } from "./readings.ts";
import { storeDailySteps } from "./steps.ts";
import { syncReadings } from "./sync.ts";

export type WearableImportOptions = Partial<WearableOptions>;

export interface WearableReport {
  /** For people, such as "Google Fit export". */
  format: string;
  /** The rows that have a value or a problem. */
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  /** Rows of other people. */
  skipped: number;
  /** Rows with no value. */
  empty: number;
  /** In a zip file or folder, a message starts with its file's name. Line 0 is a whole file. */
  problems: { line: number; message: string }[];
  /** The zone in which times were read, if any named none. */
  timeZone?: string;
  /** The first and last day that has a value. A reading's day is taken in UTC. */
  firstDay?: string;
  lastDay?: string;
}

/** Further problems are counted but not listed, to bound memory. */
const MAX_LISTED_PROBLEMS = 10_000;

async function storeMeasurements(
  db: Database,
  userId: string,
  measurements: Measurement[],
): Promise<{ created: number; updated: number }> {
  const totals = measurements.flatMap(({ day, device, value }) =>
    day === undefined ? [] : { date: day, device, steps: value },
  );
  const outcome =
    totals.length > 0 ? await storeDailySteps(db, userId, totals) : { created: 0, updated: 0 };
  const readings = measurements.filter(({ day }) => day === undefined);
  for (const [device, ofDevice] of Map.groupBy(readings, (reading) => reading.device)) {
    outcome.created += (await syncReadings(db, userId, device, ofDevice)).stored;
  }
  return outcome;
}

function extendDays(report: WearableReport, measurements: Measurement[]): void {
  const days = measurements.map(({ day, at }) => day ?? dayOf(at));
  const sorted = [report.firstDay, report.lastDay, ...days]
    .filter((day) => day !== undefined)
    .sort();
  [report.firstDay, report.lastDay] = [sorted[0], sorted.at(-1)];
}

/**
 * Imports a wearable's file into a user's journal. It adds nothing to the imports or the audit
 * trail, which staff read. What is already stored is left alone, so a stopped import can be repeated.
 */
export async function importWearable(
  db: Database,
  userId: string,
  source: ByteSource & { name?: string },
  options: WearableImportOptions = {},
  signal?: AbortSignal,
): Promise<WearableReport> {
  const timeZone = parseTimeZone(options.timeZone, ["timeZone"]) ?? undefined;
  const localTimeZone =
    parseTimeZone(options.localTimeZone, ["localTimeZone"]) ??
    (await preferencesOf(db, userId)).timeZone ??
    "UTC";

  const formats = new Set<string>();
  const counts = { read: 0, created: 0, updated: 0, unchanged: 0, rejected: 0 };
  const report: WearableReport = { format: "", ...counts, skipped: 0, empty: 0, problems: [] };
  for await (const batch of readWearable(source, { ...options, timeZone, localTimeZone })) {
    if (signal?.aborted) {
      throw new UserFacingError("the import was interrupted. Run the same command to go on.");
    }
    const { problems, member } = batch;
    const valid: Measurement[] = [];
    for (const measurement of batch.measurements) {
      const problem = readingProblem(measurement);
      if (problem) {
        problems.push({ line: measurement.line, message: problem.message });
      } else {
        valid.push(measurement);
      }
    }
    const { created, updated } = await storeMeasurements(db, userId, valid);

    report.read += valid.length + problems.length;
    report.created += created;
    report.updated += updated;
    report.unchanged += valid.length - created - updated;
    report.rejected += problems.length;
    report.skipped += batch.skipped;
    report.empty += batch.empty;
    report.timeZone ??= batch.timeZone;
    extendDays(report, valid);
    const listed = problems
      .sort((a, b) => a.line - b.line)
      .slice(0, MAX_LISTED_PROBLEMS - report.problems.length);
    for (const { line, message } of listed) {
      report.problems.push({
        line,
        message: member ? `${member}: ${capitalise(message)}` : message,
      });
    }
    if (batch.format) {
      formats.add(batch.format);
    }
  }
  if (report.read + report.empty === 0) {
    throw new UserFacingError("the file has a header and no rows.");
  }
  return { ...report, format: listInWords([...formats]) || "Wearable's export" };
}
