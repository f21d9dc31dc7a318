import { sum } from "../../lib/base/index.ts";
import { statisticsOf, type ScoreCount } from "../catalog/index.ts";

export interface CategoryRank {
  rank: number;
  total: number;
  mean: number;
  position: "MUCH_BETTER" | "BETTER" | "WORSE" | "MUCH_WORSE";
}

/** Against the mean: up to this many tenths of it. */
const POSITIONS = [
  ["MUCH_BETTER", 7],
  ["BETTER", 10],
  ["WORSE", 13],
] as const;

/** Null when no product of the category and country has a score. */
export function rankAmong(value: number, tallies: readonly ScoreCount[]): CategoryRank | null {
  const { scoredCount: total, meanUnhealthiness: mean } = statisticsOf(tallies);
  if (mean === null) {
    return null;
  }
  const better = tallies.filter(({ unhealthiness }) => unhealthiness > 0 && unhealthiness < value);
  // Whole numbers, so that a score exactly at a boundary falls on the right side of it.
  const points = sum(tallies.map(({ products, unhealthiness }) => products * unhealthiness));
  const position = POSITIONS.find(([, tenths]) => 10 * value * total <= tenths * points)?.[0];
  return {
    rank: 1 + sum(better.map(({ products }) => products)),
    total,
    mean,
    position: position ?? "MUCH_WORSE",
  };
}
