import { parseCountry, requireInRange } from "../../lib/base/index.ts";
import type { Queryable } from "../../lib/platform/index.ts";
import { parseTimeZone } from "../preferences/index.ts";

interface ScanPeriod {
  start: Date;
  scanCount: number;
  foundCount: number;
}

interface ActivityArguments {
  country?: string | null;
  period?: "MINUTE" | "HOUR" | "DAY" | null;
  last?: number | null;
  timeZone?: string | null;
}

/** Counts scans in the latest periods, oldest first. A period without scans has zeros. */
export function scanActivity(db: Queryable, args: ActivityArguments): Promise<ScanPeriod[]> {
  const country = parseCountry(args.country);
  const unit = (args.period ?? "DAY").toLowerCase();
  const last = requireInRange(args.last ?? 30, [1, 366], ["last"]);
  const timeZone = parseTimeZone(args.timeZone, ["timeZone"]);
  // A day on which the clocks change is not 24 hours long, so days are counted on the zone's clock.
  const zone = (unit === "day" && timeZone) || "UTC";
  return db.$queryRaw`
    WITH periods AS (
      SELECT timezone(zone, clock) AS start, timezone(zone, clock + length) AS finish
      FROM (SELECT ${`1 ${unit}`}::interval AS length, ${zone}::text AS zone) settings,
        date_trunc(${unit}, timezone(zone, now())) AS latest,
        generate_series(latest - length * ${last - 1}::int, latest, length) AS clock)
    SELECT start, count(s.id)::int AS "scanCount", count(s.product_id)::int AS "foundCount"
    FROM periods LEFT JOIN catalog.scan s ON s.scanned_at >= start AND s.scanned_at < finish
      AND (${country}::text IS NULL OR s.country = ${country})
    GROUP BY start ORDER BY start`;
}
