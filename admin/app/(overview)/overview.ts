import { DateTime } from "luxon";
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

type Period = OverviewQuery["scanActivity"][number];

export function dayOf({ start }: Period): string {
  return DateTime.fromISO(start).toFormat("yyyy-MM-dd");
}

/** A link to the scans of these periods, which are in order. */
export function scansHref(
  periods: readonly Period[],
  filters: { country: string | undefined; found?: "yes" | "no" },
): string {
  const days = periods.map(dayOf);
  return hrefOf("/scans", { view: "all", from: days[0], to: days.at(-1), ...filters });
}
