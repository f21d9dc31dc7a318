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
  useHasRole,
} from "../../components/ui/index.ts";
import { dayOf, type OverviewProps, scansHref, scanTotalsOf } from "./overview.ts";

const NO_SCANS = "Nobody has scanned a barcode in the last 30 days.";

export function ScansOverTime({ overview, country }: OverviewProps): ReactNode {
  const { scans } = scanTotalsOf(overview);
  const [busiest] = overview.scanActivity.toSorted((a, b) => b.scanCount - a.scanCount);
  const points = overview.scanActivity.map((period) => ({
    label: formatDate(dayOf(period)),
    values: [period.foundCount, period.scanCount - period.foundCount],
    hrefs: (["yes", "no"] as const).map((found) => scansHref([period], { country, found })),
  }));
  return (
    <div className="card full-row">
      <Chart
        level="h2"
        kind="columns"
        title="Scans per day"
        description={
          scans > 0 && busiest
            ? `The busiest day was ${formatDate(dayOf(busiest))}, with ${formatCount(busiest.scanCount, "scan")}.`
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
    hrefs: [scansHref([period], { country })],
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

export function MostWanted({ overview, country }: OverviewProps): ReactNode {
  const isModerator = useHasRole("MODERATOR");
  const hrefFor = (barcode: string): string =>
    hrefOf("/scans", { view: "all", barcode, of: barcode, found: "no", country });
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
            cell: ({ pendingSubmissionId: id }) =>
              id &&
              (isModerator ? (
                <Link href={hrefOf("/submissions", { id })} prefetch={false}>
                  Pending
                </Link>
              ) : (
                <Badge tone="accent">Pending</Badge>
              )),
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
