"use client";

import type { ReactNode } from "react";
import { graphql, useLoad } from "../../../api/index.ts";
import { Card, formatNumber, Loaded, PagedTable, usePaging } from "../../../components/ui/index.ts";
import { formatDateTimeIn } from "../dates.ts";
import { JournalLayout } from "../journal-layout.tsx";

const ALERTS = graphql(`
  query MyAlerts($after: String) {
    viewer {
      id
      alerts(after: $after) {
        nodes {
          id
          startedAt
          lastHighAt
          peak
          threshold
          wasLive
        }
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
`);

function lengthOf({ startedAt, lastHighAt }: { startedAt: string; lastHighAt: string }): string {
  const seconds = Math.round((Date.parse(lastHighAt) - Date.parse(startedAt)) / 1000);
  return seconds < 120 ? formatNumber(seconds, "s") : formatNumber(Math.round(seconds / 60), "min");
}

function Alerts({ zone }: { zone: string }): ReactNode {
  const paging = usePaging();
  const load = useLoad(ALERTS, { after: paging.after });
  return (
    <Card title="Episodes of high heart rate">
      <Loaded load={load}>
        {({ viewer }) => (
          <PagedTable
            label="Alerts"
            page={viewer?.alerts}
            paging={paging}
            empty="No synced heart rate has been above your threshold."
            columns={[
              { header: "Started", cell: ({ startedAt }) => formatDateTimeIn(zone, startedAt) },
              {
                header: "Noticed",
                isWideOnly: true,
                cell: ({ wasLive }) => (wasLive ? "At once" : "In a later sync"),
              },
              { header: "Lasted", kind: "number", cell: lengthOf },
              { header: "Peak", kind: "number", cell: ({ peak }) => formatNumber(peak, "bpm") },
              {
                header: "Threshold",
                kind: "number",
                isWideOnly: true,
                cell: ({ threshold }) => formatNumber(threshold, "bpm"),
              },
            ]}
          />
        )}
      </Loaded>
      <p className="muted">
        This is no medical device. If you feel unwell, get help whatever it shows.
      </p>
    </Card>
  );
}

export function AlertsPage(): ReactNode {
  return <JournalLayout>{(zone) => <Alerts zone={zone} />}</JournalLayout>;
}
