import { DateTime } from "luxon";
import { graphql, type ScanListQuery } from "../../api/index.ts";

/** Staff read everyone's scans, and other users their own. */
export const SCAN_LIST = graphql(`
  query ScanList(
    $isStaff: Boolean!
    $country: String
    $isFound: Boolean
    $barcode: String
    $since: DateTime
    $until: DateTime
    $first: Int!
    $after: String
  ) {
    scans(
      country: $country
      isFound: $isFound
      barcode: $barcode
      since: $since
      until: $until
      first: $first
      after: $after
    ) @include(if: $isStaff) {
      ...ScanPage
    }
    viewer @skip(if: $isStaff) {
      scans(country: $country, isFound: $isFound, first: $first, after: $after) {
        ...ScanPage
      }
    }
  }
  fragment ScanPage on ScanConnection {
    nodes {
      ...FeedScan
    }
    pageInfo {
      ...PageEnd
    }
    totalCount
  }
`);

export interface ScanFilter {
  isStaff: boolean;
  country: string | null;
  isFound: boolean | null;
}

export function pageOf({ scans, viewer }: ScanListQuery): ScanListQuery["scans"] {
  return scans ?? viewer?.scans ?? undefined;
}

/** The bounds of a range of the person's own days. An invalid day gives no bound. */
export function boundsOf(from: string, to: string): { since: string | null; until: string | null } {
  return {
    since: DateTime.fromISO(from).toISO(),
    until: DateTime.fromISO(to).plus({ days: 1 }).startOf("day").toISO(),
  };
}
