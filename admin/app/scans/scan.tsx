import type { ReactNode } from "react";
import { type FeedScanFragment, graphql } from "../../api/index.ts";
import { DoubtLine } from "../../components/product/doubts.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import {
  Badge,
  countryName,
  formatClock,
  formatDate,
  Grade,
  joinParts,
  Table,
  type Tone,
} from "../../components/ui/index.ts";

graphql(`
  fragment FeedScan on Scan {
    id
    scannedAt
    barcode
    country
    wasFound
    isInStore
    isCrossCountry
    hasPendingSubmission
    lookup {
      status
      isRefresh
      problem
      retryAt
    }
    product {
      ...ProductName
      ...ProductGrade
      ...ProductDoubts
    }
  }
`);

export type Scan = FeedScanFragment;

function outcomeOf({ wasFound, product, lookup }: Scan): [Tone, string] {
  if (wasFound) {
    return ["good", "Found"];
  }
  if (product) {
    return ["good", lookup?.status === "FOUND" ? "Found by look-up" : "Added since"];
  }
  return lookup?.status === "PENDING" ? ["accent", "Looking it up…"] : ["warning", "Not found"];
}

function lookupNote({ lookup }: Scan): string | undefined {
  if (lookup?.status === "UNAVAILABLE") {
    const retry = lookup.retryAt && `Next try at ${formatClock(lookup.retryAt)}`;
    return joinParts("The look-up failed", lookup.problem, retry);
  }
  if (lookup?.isRefresh) {
    return { PENDING: "Asking for newer values", FOUND: "Refreshed", NOT_FOUND: undefined }[
      lookup.status
    ];
  }
  return lookup?.status === "NOT_FOUND" ? "Open Food Facts lacks it too" : undefined;
}

export function ScanOutcome(scan: Scan): ReactNode {
  const [tone, text] = outcomeOf(scan);
  const notes = joinParts(
    lookupNote(scan),
    scan.isCrossCountry && "Not known to be sold there",
    scan.isInStore && "A shop’s own code",
    !scan.product && scan.hasPendingSubmission && "A submission waits",
  );
  return (
    <>
      <Badge tone={tone}>{text}</Badge> {notes && <small>{notes}</small>}
    </>
  );
}

function When({ scannedAt }: Scan): ReactNode {
  const isToday = new Date(scannedAt).toDateString() === new Date().toDateString();
  return (
    <time className="digits" dateTime={scannedAt}>
      {formatClock(scannedAt)}
      {!isToday && <small>{formatDate(scannedAt)}</small>}
    </time>
  );
}

function Scanned({ product, barcode }: Scan): ReactNode {
  return product ? (
    <span className="scanned">
      <Grade grade={product.scores?.nutriScore.grade} />
      <span className="wrap-anywhere">
        <ProductLink product={product} /> <span className="muted">{product.brand}</span>
        <DoubtLine product={product} />
      </span>
    </span>
  ) : (
    <span className="muted wrap-anywhere">Unknown barcode {barcode}</span>
  );
}

export function ScanTable({ scans, empty }: { scans: readonly Scan[]; empty: string }): ReactNode {
  return (
    <div className="scan-table">
      <Table
        label="Scans"
        rows={scans}
        empty={empty}
        columns={[
          { header: "Time", cell: When },
          { header: "Product", cell: Scanned },
          {
            header: "Barcode",
            cell: ({ barcode }) => <span className="digits muted">{barcode}</span>,
            isWideOnly: true,
          },
          {
            header: "Country",
            cell: ({ country }) => country && countryName(country),
            isWideOnly: true,
          },
          { header: "Result", cell: ScanOutcome },
        ]}
      />
    </div>
  );
}
