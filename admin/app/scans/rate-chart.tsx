import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import {
  Chart,
  formatClock,
  formatCount,
  formatPercent,
  Loaded,
} from "../../components/ui/index.ts";

const ACTIVITY = graphql(`
  query ScansEachMinute($country: String, $last: Int!) {
    scanActivity(country: $country, period: MINUTE, last: $last) {
      start
      scanCount
      foundCount
    }
  }
`);

const MINUTES = 30;
const REFRESH_EVERY_MS = 5000;

const SERIES = [
  { name: "Found", colour: "series-1" },
  { name: "Not found", colour: "series-2" },
];

interface RateChartProps {
  country: string | null;
  isLive: boolean;
}

/**
 * Scans a minute. The server counts them, so the chart includes those that the feed dropped or
 * missed.
 */
export function RateChart({ country, isLive }: RateChartProps): ReactNode {
  const load = useLoad(
    ACTIVITY,
    { country, last: MINUTES },
    { refreshEveryMs: isLive ? REFRESH_EVERY_MS : undefined },
  );
  return (
    <div className="card">
      <Loaded load={load}>
        {({ scanActivity: minutes }) => {
          const total = minutes.reduce((sum, { scanCount }) => sum + scanCount, 0);
          const found = minutes.reduce((sum, { foundCount }) => sum + foundCount, 0);
          const share =
            total > 0 ? `, of which ${formatPercent(found / total)} found a product` : "";
          return (
            <Chart
              title="Scans a minute"
              level="h2"
              kind="columns"
              pointName="Minute"
              description={`${formatCount(total, "scan")} in the last ${MINUTES} minutes${share}.`}
              series={SERIES}
              points={minutes.map(({ start, scanCount, foundCount }) => ({
                label: formatClock(start).slice(0, 5),
                values: [foundCount, scanCount - foundCount],
              }))}
            />
          );
        }}
      </Loaded>
    </div>
  );
}
