import Link from "next/link";
import type { ReactNode } from "react";
import {
  Badge,
  Card,
  Chart,
  formatCount,
  formatDate,
  formatNumber,
  formatPercent,
  hrefOf,
  Table,
  TimeAgo,
} from "../../components/ui/index.ts";
import { type OverviewProps, scansHref, scanTotalsOf } from "./overview.ts";

const NO_SCANS = "Nobody has scanned a barcode in the last 30 days.";

function dayOf({ start }: { start: string }): string {
  return start.slice(0, 10);
}

export function ScansOverTime({ overview, country }: OverviewProps): ReactNode {
  const { scans } = scanTotalsOf(overview);
  const [busiest] = overview.scanActivity.toSorted((a, b) => b.scanCount - a.scanCount);
  const points = overview.scanActivity.map((period) => ({
    label: formatDate(dayOf(period)),
    values: [period.foundCount, period.scanCount - period.foundCount],
    hrefs: [scansHref(country, "yes", dayOf(period)), scansHref(country, "no", dayOf(period))],
  }));
  return (
    <div className="card full-row">
      <Chart
        level="h2"
        kind="columns"
        title="Scans per day"
        description={
          scans > 0 && busiest
            ? `The busiest day was ${formatDate(dayOf(busiest))}, with ${formatCount(busiest.scanCount, "scan")}. Days are in UTC.`
            : NO_SCANS
        }
        pointName="Day"
        series={[
          { name: "Found", colour: "series-1" },
          { name: "Not found", colour: "series-2" },
        ]}
        points={scans > 0 ? points : []}
      />
    </div>
  );
}

export function HitRate({ overview, country }: OverviewProps): ReactNode {
  const { scans, found } = scanTotalsOf(overview);
  const points = overview.scanActivity.map((period) => ({
    label: formatDate(dayOf(period)),
    values: [
      period.scanCount > 0 ? Math.round((100 * period.foundCount) / period.scanCount) : null,
    ],
    text: period.scanCount > 0 ? formatPercent(period.foundCount / period.scanCount) : "No scans",
    hrefs: [scansHref(country, undefined, dayOf(period))],
  }));
  return (
    <div className="card">
      <Chart
        level="h2"
        kind="columns"
        title="Hit rate per day"
        description={
          scans > 0
            ? `Over the 30 days, ${formatPercent(found / scans)} of scans found a product.`
            : NO_SCANS
        }
        pointName="Day"
        series={[{ name: "Percent found", colour: "series-1" }]}
        max={100}
        points={scans > 0 ? points : []}
      />
    </div>
  );
}

export function MostWanted({ overview }: OverviewProps): ReactNode {
  const hrefFor = (barcode: string): string => hrefOf("/scans", { barcode });
  return (
    <Card title="Most-wanted barcodes">
      <Table
        label="Most-wanted barcodes"
        rows={overview.missingBarcodes}
        rowKey={({ barcode }) => barcode}
        empty="The catalog has every barcode that was scanned."
        columns={[
          {
            header: "Barcode",
            cell: ({ barcode }) => (
              <Link className="digits" href={hrefFor(barcode)} prefetch={false}>
                {barcode}
              </Link>
            ),
          },
          {
            header: "Submission",
            cell: ({ hasPendingSubmission }) =>
              hasPendingSubmission && <Badge tone="accent">Pending</Badge>,
          },
          {
            header: "Last scanned",
            cell: ({ lastScannedAt }) => <TimeAgo time={lastScannedAt} />,
            isWideOnly: true,
          },
          { header: "Scans", kind: "number", cell: ({ scanCount }) => formatNumber(scanCount) },
        ]}
      />
    </Card>
  );
}
