import type { ReactNode } from "react";
import { formatNumber, Notice, Table, Warnings } from "../../../components/ui/index.ts";
import { withoutFlags } from "../without-flags.ts";
import type { Preview, PreviewRow } from "./replies.ts";

/** The labels of all rows' values, in the order that each row has them. */
function labelsOf(rows: PreviewRow[]): string[] {
  const labels: string[] = [];
  for (const { values } of rows) {
    let place = 0;
    for (const { label } of values) {
      if (!labels.includes(label)) {
        labels.splice(place, 0, label);
      }
      place = labels.indexOf(label) + 1;
    }
  }
  return labels;
}

function valueIn({ values }: PreviewRow, wanted: string): ReactNode {
  const text = values.find(({ label }) => label === wanted)?.text;
  return text === undefined ? (
    <span className="muted">Unknown</span>
  ) : (
    <span className="stored-value">{text}</span>
  );
}

/** The first rows as they would be stored, side by side, and what is wrong with them. */
export function FirstRows({ preview: { rows, warnings } }: { preview: Preview }): ReactNode {
  const loaded = rows.filter(({ problem }) => problem === undefined);
  return (
    <>
      {rows.map(
        ({ line, problem }) =>
          problem && (
            <Notice key={line} tone="danger">
              Line {formatNumber(line)} would be refused. {withoutFlags(problem)}
            </Notice>
          ),
      )}
      <Table
        label="First rows"
        rows={labelsOf(loaded)}
        rowKey={(label) => label}
        empty="None of the first rows would be stored."
        columns={[
          { header: "Field", cell: (label) => label },
          ...loaded.map((row) => ({
            header: `Line ${formatNumber(row.line)}`,
            cell: (label: string) => valueIn(row, label),
          })),
        ]}
      />
      <Warnings of={[...warnings, ...rows.flatMap((row) => row.warnings)].map(withoutFlags)} />
    </>
  );
}
