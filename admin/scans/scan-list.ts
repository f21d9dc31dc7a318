import { graphql, type ScanListQuery } from "../api/index.ts";

/** Staff read everyone's scans, and other users their own. */
export const SCAN_LIST = graphql(`
  query ScanList(
    $isStaff: Boolean!
    $country: String
    $isFound: Boolean
    $first: Int!
    $after: String
  ) {
    scans(country: $country, isFound: $isFound, first: $first, after: $after)
      @include(if: $isStaff) {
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

export function pageIn({ scans, viewer }: ScanListQuery): ScanListQuery["scans"] {
  return scans ?? viewer?.scans ?? undefined;
}
