import { parseCountry, requireInRange } from "../../lib/base/index.ts";
import type { Queryable } from "../../lib/platform/index.ts";

interface ScanPeriod {
  start: Date;
  scanCount: number;
  foundCount: number;
}

interface ActivityArguments {
  country?: string | null;
  period?: "MINUTE" | "HOUR" | "DAY" | null;
  last?: number | null;
}

/**
 * Counts scans in the latest periods, in UTC and oldest first. A period without scans has zeros.
 */
export function scanActivity(db: Queryable, args: ActivityArguments): Promise<ScanPeriod[]> {
  const country = parseCountry(args.country);
  const unit = (args.period ?? "DAY").toLowerCase();
  const last = requireInRange(args.last ?? 30, [1, 366], ["last"]);
  return db.$queryRaw`
    SELECT start, count(s.id)::int AS "scanCount", count(s.product_id)::int AS "foundCount"
    FROM (SELECT ${`1 ${unit}`}::interval AS length, date_trunc(${unit}, now()) AS latest) period
    CROSS JOIN generate_series(latest - length * ${last - 1}::int, latest, length) AS start
    LEFT JOIN catalog.scan s ON s.scanned_at >= start AND s.scanned_at < start + length
      AND (${country}::text IS NULL OR s.country = ${country})
    GROUP BY start ORDER BY start`;
}
