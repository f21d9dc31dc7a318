import type { ReactNode } from "react";
import { graphql, type ImportCountsFragment } from "../../api/index.ts";
import { formatNumber } from "../../components/ui/index.ts";
import { LongList } from "./long-list.tsx";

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
  message: string;
}

export interface Report extends ImportCountsFragment {
  problems: readonly Line[];
  warnings: readonly Line[];
}

const COUNTS: [keyof ImportCountsFragment, string][] = [
  ["read", "Rows read"],
  ["created", "New"],
  ["updated", "Updated"],
  ["unchanged", "Unchanged"],
  ["rejected", "Refused"],
  ["skipped", "Other countries"],
  ["conflicts", "Conflicts"],
];

function Lines({ title, lines }: { title: string; lines: readonly Line[] }): ReactNode {
  return (
    lines.length > 0 && (
      <div className="import-lines">
        <LongList
          title={title}
          rows={lines}
          columns={[
            {
              header: "Line",
              cell: ({ line }) => (
                <span className="digits">{line ? formatNumber(line) : "Whole file"}</span>
              ),
            },
            {
              header: "Why",
              cell: ({ message }) => <span className="wrap-anywhere">{message}</span>,
            },
          ]}
        />
      </div>
    )
  );
}

export function ImportReport({ report }: { report: Report }): ReactNode {
  return (
    <>
      <dl className="import-counts">
        {COUNTS.map(([key, name]) => (
          <div key={key}>
            <dt>{name}</dt>
            <dd>{formatNumber(report[key])}</dd>
          </div>
        ))}
      </dl>
      <Lines title="Refused rows" lines={report.problems} />
      <Lines title="Warnings" lines={report.warnings} />
    </>
  );
}
