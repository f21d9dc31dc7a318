import type { OverviewQuery } from "../../api/index.ts";
import { hrefOf } from "../../components/ui/index.ts";

export interface OverviewProps {
  overview: OverviewQuery;
  /** Undefined for all countries. */
  country: string | undefined;
}

export function scanTotalsOf({ scanActivity }: OverviewQuery): { scans: number; found: number } {
  return {
    scans: scanActivity.reduce((sum, { scanCount }) => sum + scanCount, 0),
    found: scanActivity.reduce((sum, { foundCount }) => sum + foundCount, 0),
  };
}

export function scansHref(country: string | undefined, found?: "yes" | "no", day?: string): string {
  return hrefOf("/scans", { view: "all", country, found, day });
}
