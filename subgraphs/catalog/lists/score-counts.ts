import { round, sum } from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";

/**
 * Counts the listed products of one country and category with one score. 0 means no score, or a
 * doubtful product.
 */
export interface ScoreCount {
  country: string;
  category: string;
  unhealthiness: number;
  products: number;
  graded: number;
  gradedWell: number;
  withNovaGroup: number;
  ultraProcessed: number;
}

interface ScoreStatistics {
  productCount: number;
  scoredCount: number;
  meanUnhealthiness: number | null;
  minUnhealthiness: number | null;
  maxUnhealthiness: number | null;
  medianUnhealthiness: number | null;
  gradedCount: number;
  nutriScoreAOrBShare: number | null;
  novaKnownCount: number;
  nova4Share: number | null;
}

/**
 * Returns each country's counts, lowest score first. They include the products that are listed
 * everywhere.
 */
export function scoreCountsOf(
  db: Queryable,
  countries: readonly string[],
  categories: readonly string[],
): Promise<ScoreCount[]> {
  return db.$queryRaw`
    SELECT wanted AS country, category, unhealthiness, sum(products)::int AS products,
           sum(graded)::int AS graded, sum(graded_well)::int AS "gradedWell",
           sum(with_nova_group)::int AS "withNovaGroup", sum(ultra_processed)::int AS "ultraProcessed"
    FROM unnest(${[...new Set(countries)]}::text[]) AS wanted
    JOIN catalog.tally t ON t.country IN (wanted, ${EVERYWHERE})
    WHERE category = ANY(${categories}::text[]) AND products > 0
    GROUP BY wanted, category, unhealthiness
    ORDER BY unhealthiness`;
}

/** The score at a zero-based index in the sorted list of all scored products. */
function scoreAt(scored: readonly ScoreCount[], index: number): number {
  let seen = 0;
  for (const { products, unhealthiness } of scored) {
    seen += products;
    if (seen > index) {
      return unhealthiness;
    }
  }
  return 0;
}

function ratioOf(part: number, whole: number): number | null {
  return whole > 0 ? round(part / whole, 4) : null;
}

/** Each figure counts only the products for which it is known. */
export function statisticsOf(scoreCounts: readonly ScoreCount[]): ScoreStatistics {
  const total = (key: Exclude<keyof ScoreCount, "country" | "category">): number =>
    sum(scoreCounts.map((scoreCount) => scoreCount[key]));
  const scored = scoreCounts.filter(({ unhealthiness }) => unhealthiness > 0);
  const scoredCount = sum(scored.map(({ products }) => products));
  const points = sum(scored.map(({ products, unhealthiness }) => products * unhealthiness));
  const middleScores = [Math.floor, Math.ceil].map((pick) =>
    scoreAt(scored, pick((scoredCount - 1) / 2)),
  );

  return {
    productCount: total("products"),
    scoredCount,
    meanUnhealthiness: ratioOf(points, scoredCount),
    minUnhealthiness: scored[0]?.unhealthiness ?? null,
    maxUnhealthiness: scored.at(-1)?.unhealthiness ?? null,
    medianUnhealthiness: scoredCount > 0 ? sum(middleScores) / 2 : null,
    gradedCount: total("graded"),
    nutriScoreAOrBShare: ratioOf(total("gradedWell"), total("graded")),
    novaKnownCount: total("withNovaGroup"),
    nova4Share: ratioOf(total("ultraProcessed"), total("withNovaGroup")),
  };
}
