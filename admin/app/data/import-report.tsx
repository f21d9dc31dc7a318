import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type ImportCountsFragment } from "../../api/index.ts";
import {
  Button,
  FailureNotice,
  formatCount,
  formatNumber,
  hrefOf,
  saveFile,
  useTask,
} from "../../components/ui/index.ts";
import { LongList } from "./long-list.tsx";
import { withoutFlags } from "./without-flags.ts";

graphql(`
  fragment ImportCounts on ImportReport {
    read
    created
    updated
    unchanged
    rejected
    skipped
    conflicts
  }
`);

interface Line {
  line: number;
  product?: string | null;
  message: string;
  repeats?: number;
}

export interface Report extends ImportCountsFragment {
  prices?: number;
  problems: readonly Line[];
  warnings: readonly Line[];
  warningCount: number;
}

interface RefusedRows {
  /** Of the imported file. */
  name: string;
  /** How many of them the file holds. */
  count: number;
  read: () => Promise<Blob>;
}

const COUNTS: [keyof ImportCountsFragment, string][] = [
  ["read", "Rows read"],
  ["created", "New"],
  ["updated", "Updated"],
  ["unchanged", "Unchanged"],
  ["rejected", "Refused"],
  ["skipped", "Other countries"],
];

function Place({ line, repeats = 0 }: Line): ReactNode {
  return (
    <span className="digits">
      {line ? formatNumber(line) : "Whole file"}
      {repeats > 0 && <small> and {formatNumber(repeats)} more</small>}
    </span>
  );
}

function Reason({ product, message }: Line): ReactNode {
  return (
    <span className="wrap-anywhere">
      {product && <strong>{product}: </strong>}
      {withoutFlags(message)}
    </span>
  );
}

interface LinesProps {
  title: string;
  lines: readonly Line[];
  /** With the repeats, and those that the report has no room for. */
  total: number;
}

function Lines({ title, lines, total }: LinesProps): ReactNode {
  const unlisted = lines.reduce((rest, { repeats = 0 }) => rest - 1 - repeats, total);
  return (
    lines.length > 0 && (
      <div className="import-lines">
        <LongList
          title={title}
          rows={lines}
          columns={[
            { header: "Line", cell: Place },
            { header: "Why", cell: Reason },
          ]}
        />
        {unlisted > 0 && (
          <p className="muted">
            {formatNumber(total)} in all, of which the report has no room for{" "}
            {formatNumber(unlisted)}.
          </p>
        )}
      </div>
    )
  );
}

function Download({ name, count, read, total }: RefusedRows & { total: number }): ReactNode {
  const task = useTask();
  async function download(): Promise<void> {
    const file = await read();
    // Rows of any table come back as CSV, and records as JSON lines.
    const extension = (await file.slice(0, 1).text()) === "{" ? "jsonl" : "csv";
    saveFile(file, `${name.replace(/\.[^.]*$/, "")}-refused.${extension}`);
  }
  return (
    <div className="row">
      <Button isBusy={task.isBusy} onClick={() => task.run(download)}>
        Download {count < total && "the first "}
        {formatCount(count, "refused row")}
      </Button>
      <span className="muted">Correct them, and import that file.</span>
      <FailureNotice failure={task.failure} />
    </div>
  );
}

interface ImportReportProps {
  report: Report;
  /** Absent for a check, which raises no conflicts to open. */
  importId?: string;
  refusedRows: RefusedRows;
}

export function ImportReport({ report, importId, refusedRows }: ImportReportProps): ReactNode {
  const conflicts = formatNumber(report.conflicts);
  return (
    <>
      <dl className="import-counts">
        {COUNTS.map(([key, name]) => (
          <div key={key}>
            <dt>{name}</dt>
            <dd>{formatNumber(report[key])}</dd>
          </div>
        ))}
        <div>
          <dt>Conflicts</dt>
          <dd>
            {importId && report.conflicts > 0 ? (
              <Link
                href={hrefOf("/conflicts", { import: importId })}
                aria-label={formatCount(report.conflicts, "conflict")}
              >
                {conflicts}
              </Link>
            ) : (
              conflicts
            )}
          </dd>
        </div>
        {!!report.prices && (
          <div>
            <dt>New prices</dt>
            <dd>{formatNumber(report.prices)}</dd>
          </div>
        )}
      </dl>
      <Lines title="Refused rows" lines={report.problems} total={report.rejected} />
      {refusedRows.count > 0 && <Download {...refusedRows} total={report.rejected} />}
      <Lines title="Warnings" lines={report.warnings} total={report.warningCount} />
    </>
  );
}
