import type { Row } from "../../../lib/readers/index.ts";

/** Which row something is about. */
interface Place {
  line: number;
  /** Its name and barcode, as far as they could be read. */
  product?: string;
}

export interface ImportProblem extends Place {
  message: string;
  /** How many later rows had the same warning. */
  repeats?: number;
}

/** `read` is the sum of the next four. Rows that `--country` leaves out are only `skipped`. */
export interface ImportReport {
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  conflicts: number;
  skipped: number;
  /** The new prices that stood beside products. Absent if there were none. */
  prices?: number;
  /** Why rows were refused. */
  problems: ImportProblem[];
  /** Warnings about rows that loaded. Line 0 stands for the whole file. */
  warnings: ImportProblem[];
  warningCount: number;
}

export type RowStatus = "created" | "updated" | "unchanged";

/** What became of one row. */
export type RowOutcome =
  | { status: RowStatus; conflicts?: number; hasNewPrice?: boolean; warnings: string[] }
  | { status: "rejected"; message: string }
  | { status: "skipped" };

/** Further problems and warnings are counted but not listed, to bound memory. */
const MAX_LISTED_PROBLEMS = 5000;
const MAX_LISTED_WARNINGS = 200;
const MAX_NAME_LENGTH = 60;

export function emptyReport(): ImportReport {
  const counts = { read: 0, created: 0, updated: 0, unchanged: 0, rejected: 0, conflicts: 0 };
  return { ...counts, skipped: 0, problems: [], warnings: [], warningCount: 0 };
}

function nameIn(row: Row): string | undefined {
  if (row.kind === "product") {
    return row.facts.name;
  }
  return row.kind === "refused" ? row.name : undefined;
}

export function placeOf(row: Row): Place {
  const name = nameIn(row)?.slice(0, MAX_NAME_LENGTH).toWellFormed();
  const barcode = "barcode" in row ? row.barcode?.code : undefined;
  const product = name && barcode ? `${name} (${barcode})` : (name ?? barcode);
  return { line: row.line, product };
}

/** Each distinct message is listed once, with the first line that had it. */
export function addWarning(report: ImportReport, place: Place, message: string): void {
  report.warningCount++;
  const earlier = report.warnings.find((each) => each.message === message);
  if (earlier) {
    earlier.repeats = (earlier.repeats ?? 0) + 1;
  } else if (place.line === 0 || report.warnings.length < MAX_LISTED_WARNINGS) {
    report.warnings.push({ ...place, message });
  }
}

export function countRow(report: ImportReport, place: Place, outcome: RowOutcome): void {
  report[outcome.status]++;
  if (outcome.status === "skipped") {
    return;
  }
  report.read++;
  if (outcome.status !== "rejected") {
    report.conflicts += outcome.conflicts ?? 0;
    if (outcome.hasNewPrice) {
      report.prices = (report.prices ?? 0) + 1;
    }
    outcome.warnings.forEach((message) => addWarning(report, place, message));
  } else if (report.problems.length < MAX_LISTED_PROBLEMS) {
    report.problems.push({ ...place, message: outcome.message });
  }
}
