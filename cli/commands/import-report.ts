import { sum } from "../../lib/base/index.ts";
import type { ImportReport } from "../../subgraphs/provenance/index.ts";
import type { FitbitReport } from "./import-fitbit.ts";

export type Counts = Pick<
  ImportReport,
  "read" | "created" | "updated" | "unchanged" | "rejected" | "problems"
>;

interface Circumstances {
  name: string;
  format?: string;
  source?: string;
  dryRun?: boolean;
  json?: boolean;
  /** The file that holds the rejected rows. */
  rejected?: string;
}

const MOST_PROBLEMS = 20;
const MOST_WARNINGS = 10;

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

type Item = ImportReport["warnings"][number];

function lineOf({ line, message, repeats = 0 }: Item): string {
  const others = repeats > 0 ? ` and ${repeats.toLocaleString("en")} more` : "";
  return line > 0 ? `  Line ${line}${others}: ${message}` : `  ${message}`;
}

function section(title: string, items: Item[], total: number, advice = ""): string[] {
  const rest = total - sum(items.map(({ repeats = 0 }) => 1 + repeats));
  const more = rest > 0 ? [`  And ${rest.toLocaleString("en")} more.${advice}`] : [];
  return total > 0 ? ["", title, ...items.map(lineOf), ...more] : [];
}

function outcomesOf({ read, created, updated, unchanged, rejected }: Counts): string {
  const outcomes = Object.entries({ created, updated, unchanged, rejected }).map(
    ([outcome, count]) => `${count.toLocaleString("en")} ${outcome}`,
  );
  return `Read ${counted(read, "row")}: ${outcomes.join(", ")}.`;
}

function summaryOf(report: ImportReport, { name, format, source }: Circumstances): string[] {
  const { conflicts } = report;
  return [
    `${name}: ${format}, source ${source}.`,
    outcomesOf(report),
    ...(conflicts > 0 ? [`Raised ${counted(conflicts, "conflict")} with other sources.`] : []),
  ];
}

/** With `--json`, what the object does not hold goes to standard error. */
export function printReport(report: ImportReport, circumstances: Circumstances): void {
  const { read, created, updated, unchanged, rejected, conflicts, problems, skipped } = report;
  const { dryRun, json, rejected: rejectedFile } = circumstances;
  const notes = [
    skipped > 0 && `Skipped ${counted(skipped, "row")} of other countries.`,
    rejectedFile && rejected > 0 && `Wrote the rejected rows to ${rejectedFile}.`,
    dryRun && "This was a dry run, and nothing was stored.",
  ].filter((note) => typeof note === "string");

  const ofFile = report.warnings.filter(({ line }) => line === 0).length;
  const shown = report.warnings.slice(0, ofFile + MOST_WARNINGS);
  const warnings = section("Warnings:", shown, report.warningCount);

  if (json) {
    console.log(
      JSON.stringify({ read, created, updated, unchanged, rejected, conflicts, problems }),
    );
    [...notes, ...warnings].filter(Boolean).forEach((line) => console.error(line));
    return;
  }
  const advice = " --json lists the reasons, and --rejected FILE keeps the rows.";
  const reasons = section("Rejected:", problems.slice(0, MOST_PROBLEMS), rejected, advice);
  console.log([...summaryOf(report, circumstances), ...notes, ...reasons, ...warnings].join("\n"));
}

export function printFitbitReport(report: FitbitReport, { name, json }: Circumstances): void {
  const { skipped, timeZone, problems, ...counts } = report;
  if (json) {
    console.log(JSON.stringify({ ...counts, conflicts: 0, problems }));
    return;
  }
  const advice = " --json lists the reasons.";
  const lines = [
    `${name}: Fitbit file${timeZone ? `, with its times read in ${timeZone}` : ""}.`,
    outcomesOf(report),
    ...(skipped > 0 ? [`Skipped ${counted(skipped, "row")} of other people.`] : []),
    ...section("Rejected:", problems.slice(0, MOST_PROBLEMS), counts.rejected, advice),
  ];
  console.log(lines.join("\n"));
}
