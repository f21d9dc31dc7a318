import { type ReactNode, useState } from "react";
import { graphql, type ImportCountsFragment } from "../../api/index.ts";
import { Button, formatNumber, Section, Table } from "../../components/ui/index.ts";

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

const FIRST_LINES = 10;
const MORE_LINES = 200;

function Lines({ title, lines }: { title: string; lines: readonly Line[] }): ReactNode {
  const [limit, setLimit] = useState(FIRST_LINES);
  const remaining = lines.length - limit;
  const more = lines.length > FIRST_LINES && (
    <Button
      variant="quiet"
      onClick={() => setLimit(remaining > 0 ? limit + MORE_LINES : FIRST_LINES)}
    >
      {remaining > 0 ? `Show ${Math.min(remaining, MORE_LINES)} more` : "Show fewer"}
    </Button>
  );
  return (
    lines.length > 0 && (
      <Section title={title} actions={more}>
        <div className="import-lines">
          <Table
            label={title}
            rows={lines.slice(0, limit)}
            rowKey={(_, index) => index}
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
      </Section>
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
