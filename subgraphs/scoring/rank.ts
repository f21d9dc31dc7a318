import { sum } from "../../lib/base/index.ts";
import { statisticsOf, type ScoreCount } from "../catalog/index.ts";

interface CategoryRank {
  rank: number;
  total: number;
  mean: number;
  position: "MUCH_BETTER" | "BETTER" | "WORSE" | "MUCH_WORSE";
}

/** The highest score of each position, in tenths of the mean. */
const POSITIONS = [
  ["MUCH_BETTER", 7],
  ["BETTER", 10],
  ["WORSE", 13],
] as const;

/** Null when no product of the category and country has a score. */
export function rankAmong(value: number, scoreCounts: readonly ScoreCount[]): CategoryRank | null {
  const { scoredCount: total, meanUnhealthiness: mean } = statisticsOf(scoreCounts);
  if (mean === null) {
    return null;
  }
  const better = scoreCounts.filter(
    ({ unhealthiness }) => unhealthiness > 0 && unhealthiness < value,
  );
  // The comparison uses integers, so that rounding cannot move a score across a boundary.
  const points = sum(scoreCounts.map(({ products, unhealthiness }) => products * unhealthiness));
  const position = POSITIONS.find(([, tenths]) => 10 * value * total <= tenths * points)?.[0];
  return {
    rank: 1 + sum(better.map(({ products }) => products)),
    total,
    mean,
    position: position ?? "MUCH_WORSE",
  };
}
