export interface Problem {
  line: number;
  message: string;
}

export interface Warning extends Problem {
  /** How many later rows earned the same words. */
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
  /** Why rows were refused. */
  problems: Problem[];
  /** About rows that loaded; line 0 is the file as a whole. */
  warnings: Warning[];
  warningCount: number;
}

export type RowStatus = "created" | "updated" | "unchanged";

/** What became of one row. */
export type RowOutcome =
  | { status: RowStatus; conflicts?: number; warnings: string[] }
  | { status: "rejected"; message: string }
  | { status: "skipped" };

/** Beyond these only the counts grow, so that memory does not. */
const MOST_PROBLEMS = 5000;
const MOST_WARNINGS = 200;

export function emptyReport(): ImportReport {
  const counts = { read: 0, created: 0, updated: 0, unchanged: 0, rejected: 0, conflicts: 0 };
  return { ...counts, skipped: 0, problems: [], warnings: [], warningCount: 0 };
}

/** The same words are listed once, at the first line that earned them. */
export function warn(report: ImportReport, line: number, message: string): void {
  report.warningCount++;
  const earlier = report.warnings.find((each) => each.message === message);
  if (earlier) {
    earlier.repeats = (earlier.repeats ?? 0) + 1;
  } else if (line === 0 || report.warnings.length < MOST_WARNINGS) {
    report.warnings.push({ line, message });
  }
}

export function count(report: ImportReport, line: number, outcome: RowOutcome): void {
  report[outcome.status]++;
  if (outcome.status === "skipped") {
    return;
  }
  report.read++;
  if (outcome.status !== "rejected") {
    report.conflicts += outcome.conflicts ?? 0;
    outcome.warnings.forEach((message) => warn(report, line, message));
  } else if (report.problems.length < MOST_PROBLEMS) {
    report.problems.push({ line, message: outcome.message });
  }
}
