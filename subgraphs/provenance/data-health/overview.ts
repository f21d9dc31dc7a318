import { parseCountry } from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import { Prisma, type Queryable } from "../../../lib/platform/index.ts";
import { SEVERITIES } from "../../../lib/resolve/index.ts";
import { FLAG_BELOW_SCORE } from "../submissions/triage.ts";

interface DataHealth {
  country: string;
  productCount: number;
  meanTrustScore: number | null;
  lowTrustCount: number;
  freshCount: number;
  warningCount: number;
  criticalCount: number;
  expiredCount: number;
  openConflictCount: number;
}

interface QueueSummary {
  openConflictCount: number;
  criticalConflictCount: number;
  oldestConflictAt: Date | null;
  pendingSubmissionCount: number;
  flaggedSubmissionCount: number;
  oldestSubmissionAt: Date | null;
}

/**
 * Builds a condition on a conflict `c`. A conflict on a product that names no country belongs to
 * every country.
 */
export function conflictInCountry(country: string | Prisma.Sql | null): Prisma.Sql {
  return country === null
    ? Prisma.sql`true`
    : Prisma.sql`(c.countries = '{}' OR ${country}::text = ANY(c.countries))`;
}

export function dataHealth(
  db: Queryable,
  args: { country?: string | null },
): Promise<DataHealth[]> {
  const wanted = parseCountry(args.country);
  // One pass groups products by country, trust and staleness. Each country then sums its groups.
  return db.$queryRaw`
    WITH groups AS (
      SELECT country, round(trust_score::numeric, 4) AS trust, count(*) AS products,
        CASE WHEN expired_at < now() THEN 3 WHEN critical_at < now() THEN 2
          WHEN warning_at < now() THEN 1 ELSE 0 END AS staleness
      FROM provenance.resolution, unnest(countries) AS country
      WHERE ${wanted}::text IS NULL OR country IN (${wanted}::text, ${EVERYWHERE})
      GROUP BY country, trust, staleness),
    markets AS (
      SELECT code, (
        SELECT min_trust_score FROM provenance.readiness_policy
        WHERE country IN (code, ${EVERYWHERE}) ORDER BY country = code DESC LIMIT 1) AS min_trust
      FROM (SELECT country FROM groups UNION SELECT ${wanted}::text) AS named(code)
      WHERE code <> ${EVERYWHERE})
    SELECT code AS country,
      COALESCE(sum(products), 0)::int AS "productCount",
      round(sum(trust * products) / sum(products), 4)::float8 AS "meanTrustScore",
      COALESCE(sum(products) FILTER (WHERE trust::float8 < min_trust), 0)::int AS "lowTrustCount",
      COALESCE(sum(products) FILTER (WHERE staleness = 0), 0)::int AS "freshCount",
      COALESCE(sum(products) FILTER (WHERE staleness = 1), 0)::int AS "warningCount",
      COALESCE(sum(products) FILTER (WHERE staleness = 2), 0)::int AS "criticalCount",
      COALESCE(sum(products) FILTER (WHERE staleness = 3), 0)::int AS "expiredCount",
      (SELECT count(*)::int FROM provenance.conflict c
        WHERE status = 'OPEN' AND ${conflictInCountry(Prisma.sql`code`)}) AS "openConflictCount"
    FROM markets LEFT JOIN groups ON groups.country IN (code, ${EVERYWHERE})
    GROUP BY code
    ORDER BY "productCount" DESC, code`;
}

export async function queueSummary(
  db: Queryable,
  args: { country?: string | null },
): Promise<QueueSummary> {
  const country = parseCountry(args.country);
  const [summary] = await db.$queryRaw<[QueueSummary]>`
    SELECT * FROM (
      SELECT count(*)::int AS "openConflictCount", min(opened_at) AS "oldestConflictAt",
        count(*) FILTER (WHERE severity = ${SEVERITIES.indexOf("CRITICAL")})::int AS "criticalConflictCount"
      FROM provenance.conflict c WHERE status = 'OPEN' AND ${conflictInCountry(country)}
    ) AS conflicts, (
      SELECT count(*)::int AS "pendingSubmissionCount", min(created_at) AS "oldestSubmissionAt",
        count(*) FILTER (WHERE triage_score < ${FLAG_BELOW_SCORE})::int AS "flaggedSubmissionCount"
      FROM provenance.submission
      WHERE status = 'PENDING' AND (${country}::text IS NULL OR country = ${country})
    ) AS submissions`;
  return summary;
}
