import { graphql, type ScanListQuery } from "../../api/index.ts";

/** Staff read everyone's scans, and other users their own. */
export const SCAN_LIST = graphql(`
  query ScanList(
    $isStaff: Boolean!
    $country: String
    $isFound: Boolean
    $since: DateTime
    $until: DateTime
    $first: Int!
    $after: String
  ) {
    scans(
      country: $country
      isFound: $isFound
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

const DAY_MS = 86_400_000;

/**
 * The bounds of a day in UTC, which is how the overview counts. An invalid date gives no bounds.
 */
export function boundsOf(day: string): { since?: string; until?: string } {
  const start = /^\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : NaN;
  return start
    ? { since: new Date(start).toISOString(), until: new Date(start + DAY_MS).toISOString() }
    : {};
}
