import { round, sum } from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";

/** The listed products of one country and category that have one score; 0 stands for none. */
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

export interface Statistics {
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

/** For each of the countries, with the products that are listed everywhere; lowest score first. */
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

/** The score at a place in the order of all scored products, counted from 0. */
function scoreAt(scored: readonly ScoreCount[], place: number): number {
  let passed = 0;
  return scored.find(({ products }) => (passed += products) > place)?.unhealthiness ?? 0;
}

function shareOf(part: number, whole: number): number | null {
  return whole > 0 ? round(part / whole, 4) : null;
}

/** Each figure counts only the products for which it is known. */
export function statisticsOf(tallies: readonly ScoreCount[]): Statistics {
  const total = (key: Exclude<keyof ScoreCount, "country" | "category">): number =>
    sum(tallies.map((tally) => tally[key]));
  const scored = tallies.filter(({ unhealthiness }) => unhealthiness > 0);
  const scoredCount = sum(scored.map(({ products }) => products));
  const points = sum(scored.map(({ products, unhealthiness }) => products * unhealthiness));
  const middle = [Math.floor, Math.ceil].map((pick) =>
    scoreAt(scored, pick((scoredCount - 1) / 2)),
  );

  return {
    productCount: total("products"),
    scoredCount,
    meanUnhealthiness: shareOf(points, scoredCount),
    minUnhealthiness: scored[0]?.unhealthiness ?? null,
    maxUnhealthiness: scored.at(-1)?.unhealthiness ?? null,
    medianUnhealthiness: scoredCount > 0 ? sum(middle) / 2 : null,
    gradedCount: total("graded"),
    nutriScoreAOrBShare: shareOf(total("gradedWell"), total("graded")),
    novaKnownCount: total("withNovaGroup"),
    nova4Share: shareOf(total("ultraProcessed"), total("withNovaGroup")),
  };
}
