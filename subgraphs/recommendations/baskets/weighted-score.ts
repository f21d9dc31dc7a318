import { removeFloatNoise } from "../../../lib/base/index.ts";
import type { Amounts, HealthCondition, Nutrient } from "../../../lib/food/index.ts";
import {
  type BasketRequest,
  costOf,
  type Item,
  keptLinesOf,
  type Line,
  type Objective,
  totalOf,
} from "./problem.ts";
import { addCosts, termsOf } from "./programme.ts";

/** NutriKart's weights: for diabetes, hypertension, weight loss, and no condition. */
const WEIGHTS: [Nutrient, weights: number[]][] = [
  ["sugars", [-3, -1, -2, -1]],
  ["fibre", [2, 1.5, 2, 1.5]],
  ["protein", [1.5, 1, 2.5, 1.5]],
  ["sodium", [-0.5, -4, 0, -0.5]],
  ["energyKcal", [-0.5, 0, -3, -0.3]],
  ["saturatedFat", [0, -2.5, -2.5, -1]],
  ["fat", [0, -2, -1, 0]],
];
const COLUMNS = { DIABETES: 0, HYPERTENSION: 1, WEIGHT_LOSS: 2, NONE: 3 };
const MILLIGRAMS_PER_GRAM = 1000;

/**
 * Scores a serving, or 100 g where that is unknown. Several conditions average their weights.
 * Missing fibre counts as none; any other weighted nutrient that is missing leaves no score.
 */
export function createScorer(
  conditions: readonly HealthCondition[],
): (portion: Amounts) => number | undefined {
  const columns = conditions.length > 0 ? conditions.map((each) => COLUMNS[each]) : [COLUMNS.NONE];
  const weights = WEIGHTS.map(([nutrient, row]) => {
    const mean = columns.reduce((total, column) => total + (row[column] ?? 0), 0) / columns.length;
    return [nutrient, nutrient === "sodium" ? mean * MILLIGRAMS_PER_GRAM : mean] as const;
  }).filter(([, weight]) => weight !== 0);

  return (portion) => {
    let score = 0;
    for (const [nutrient, weight] of weights) {
      const amount = portion[nutrient];
      if (amount === undefined && nutrient !== "fibre") {
        return undefined;
      }
      score += weight * (amount ?? 0);
    }
    return removeFloatNoise(score);
  };
}

export function weightedScoreObjective(
  request: BasketRequest,
  candidates: readonly Item[],
): Objective {
  const lowest = candidates.reduce((min, { score = 0 }) => Math.min(min, score), Infinity);
  const offset = Math.abs(lowest) + 1;
  const packValue = ({ score = 0 }: Item): number => score + offset;
  return {
    maxPacksOf: () => request.householdSize,
    addToProgramme: (programme, items) =>
      addCosts(
        programme,
        termsOf(items, (item) => -packValue(item)),
      ),
    evaluate: (lines) => totalOf(lines, packValue),
    isHigherBetter: true,
  };
}

/**
 * Builds the greedy basket: the products to keep, then as many packs of each product as the pack
 * limit and the budget allow, best score first.
 */
export function greedyLines(request: BasketRequest, candidates: readonly Item[]): Line[] {
  const kept = keptLinesOf(request, candidates);
  const packs = new Map(kept.map(({ item, quantity }) => [item, quantity]));
  const fixed = request.keep.filter(({ quantity }) => quantity).map(({ productId }) => productId);
  const ranked = candidates
    .filter(({ score, productId }) => score !== undefined && !fixed.includes(productId))
    .sort((a, b) => (b.score ?? 0) - (a.score ?? 0) || a.productId - b.productId);

  let remaining = request.budget - costOf(kept);
  for (const item of ranked) {
    const held = packs.get(item) ?? 0;
    const more = Math.min(request.householdSize - held, Math.floor(remaining / item.price));
    if (more > 0) {
      packs.set(item, held + more);
      remaining -= more * item.price;
    }
  }
  return [...packs].map(([item, quantity]) => ({ item, quantity }));
}
