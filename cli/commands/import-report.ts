import { quote, sum } from "../../lib/base/index.ts";
import type { WearableReport } from "../../subgraphs/journal/index.ts";
import type { Mapping } from "../../lib/readers/index.ts";
import { formatMapping } from "./import-mapping.ts";
import type { ImportReport } from "../../subgraphs/provenance/index.ts";

export type ImportCounts = Pick<
  ImportReport,
  "read" | "created" | "updated" | "unchanged" | "rejected" | "problems"
>;

interface ReportOptions {
  name: string;
  format?: string;
  source?: string;
  mapping?: Mapping;
  dryRun?: boolean;
  json?: boolean;
  /** The file that holds the rejected rows. */
  rejected?: string;
}

const MAX_LISTED_PROBLEMS = 20;
const MAX_LISTED_WARNINGS = 10;

function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

type ReportItem = ImportReport["warnings"][number];

function formatItem({ line, product, message, repeats = 0 }: ReportItem): string {
  const others = repeats > 0 ? ` and ${repeats.toLocaleString("en")} more` : "";
  const name = product ? ` ${quote(product)}:` : "";
  return line > 0 ? `  Line ${line}${others}:${name} ${message}` : `  ${message}`;
}

function formatSection(title: string, items: ReportItem[], total: number, advice = ""): string[] {
  const unlisted = total - sum(items.map(({ repeats = 0 }) => 1 + repeats));
  const more = unlisted > 0 ? [`  And ${unlisted.toLocaleString("en")} more.${advice}`] : [];
  return total > 0 ? ["", title, ...items.map(formatItem), ...more] : [];
}

function formatOutcomes({ read, created, updated, unchanged, rejected }: ImportCounts): string {
  const outcomes = Object.entries({ created, updated, unchanged, rejected }).map(
    ([outcome, count]) => `${count.toLocaleString("en")} ${outcome}`,
  );
  return `Read ${formatCount(read, "row")}: ${outcomes.join(", ")}.`;
}

function formatSummary(report: ImportReport, { name, format, source }: ReportOptions): string[] {
  const { conflicts, prices } = report;
  return [
    `${name}: ${format}, source ${source}.`,
    formatOutcomes(report),
    ...(prices ? [`Found ${formatCount(prices, "new price")} beside the products.`] : []),
    ...(conflicts > 0 ? [`Raised ${formatCount(conflicts, "conflict")} with other sources.`] : []),
  ];
}

/** Prints the report. With `--json`, notes and warnings go to standard error. */
export function printReport(report: ImportReport, options: ReportOptions): void {
  const { read, created, updated, unchanged, rejected, conflicts, problems, skipped } = report;
  const { dryRun, json, rejected: rejectedFile } = options;
  const notes = [
    skipped > 0 && `Skipped ${formatCount(skipped, "row")} of other countries.`,
    rejectedFile && rejected > 0 && `Wrote the rejected rows to ${rejectedFile}.`,
    dryRun && "This was a dry run, and nothing was stored.",
  ].filter((note) => typeof note === "string");

  const fileWarningCount = report.warnings.filter(({ line }) => line === 0).length;
  const listedWarnings = report.warnings.slice(0, fileWarningCount + MAX_LISTED_WARNINGS);
  const warnings = formatSection("Warnings:", listedWarnings, report.warningCount);
  const mapping = dryRun ? options.mapping : undefined;

  if (json) {
    const counts = { read, created, updated, unchanged, rejected, conflicts };
    const lines = problems.map(({ line, message }) => ({ line, message }));
    console.log(JSON.stringify({ ...counts, prices: report.prices, problems: lines, mapping }));
    [...notes, ...warnings].filter(Boolean).forEach((line) => console.error(line));
    return;
  }
  const advice = " --json lists the reasons, and --rejected FILE keeps the rows.";
  const reasons = formatSection(
    "Rejected:",
    problems.slice(0, MAX_LISTED_PROBLEMS),
    rejected,
    advice,
  );
  const columns = mapping ? ["", ...formatMapping(mapping)] : [];
  const summary = formatSummary(report, options);
  console.log([...summary, ...notes, ...columns, ...reasons, ...warnings].join("\n"));
}

export function printWearableReport(report: WearableReport, { name, json }: ReportOptions): void {
  const { read, created, updated, unchanged, rejected, problems } = report;
  if (json) {
    const counts = { read, created, updated, unchanged, rejected };
    console.log(JSON.stringify({ ...counts, conflicts: 0, problems }));
    return;
  }
  const { format, timeZone, skipped, empty } = report;
  const advice = " --json lists the reasons.";
  const lines = [
    `${name}: ${format}${timeZone ? `, with its times read in ${timeZone}` : ""}.`,
    formatOutcomes(report),
    ...(skipped > 0 ? [`Skipped ${formatCount(skipped, "row")} of other people.`] : []),
    ...(empty > 0 ? [`Skipped ${formatCount(empty, "row")} with no value.`] : []),
    ...formatSection("Rejected:", problems.slice(0, MAX_LISTED_PROBLEMS), rejected, advice),
  ];
  console.log(lines.join("\n"));
}
