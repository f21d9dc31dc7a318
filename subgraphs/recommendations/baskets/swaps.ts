import { clamp, foldText } from "../../../lib/base/index.ts";
import { isSameKind } from "../../../lib/food/index.ts";
import { sizeOf } from "./allowances.ts";
import { brokenRules } from "./obstacles.ts";
import type { Problem } from "./plan.ts";
import type { Item, Line } from "./problem.ts";

/** Other varieties get their turn after this many products of the old line's own. */
const MAX_OF_OWN_VARIETY_FIRST = 3;

/** The number of packs whose total size is closest to that of the old line. */
function packsFor({ objective, request }: Problem, old: Line, item: Item): number {
  const isComparable = request.objective === "BALANCED" && sizeOf(item) > 0;
  const packs = isComparable ? (old.quantity * sizeOf(old.item)) / sizeOf(item) : old.quantity;
  return clamp(Math.round(packs), 1, objective.maxPacksOf(item));
}

function firstOfEach(lines: readonly Line[], keyOf: (item: Item) => string): Line[] {
  return [...Map.groupBy(lines, ({ item }) => keyOf(item)).values()].flatMap(
    ([first]) => first ?? [],
  );
}

/**
 * Finds lines of the same kind of food that could replace a line without breaking a rule or going
 * further over the budget. Those that make the best basket come first.
 */
export function swapsFor(problem: Problem, lines: readonly Line[], old: Line): Line[] {
  const { request, screened, objective } = problem;
  const others = lines.filter((line) => line !== old);
  // A second brand of what the basket already holds is no change.
  const heldFoods = new Set(others.map(({ item }) => item.foodKey));
  heldFoods.delete(old.item.foodKey);
  const heldIds = new Set(lines.map(({ item }) => item.productId));

  // Asking to swap a product is asking not to keep it.
  const keep = request.keep.filter(({ productId }) => productId !== old.item.productId);
  const obstaclesOf = (all: readonly Line[]): ReturnType<typeof brokenRules> =>
    brokenRules({ ...request, keep }, screened, all);
  const before = obstaclesOf(lines);
  const isNoWorse = (line: Line): boolean =>
    obstaclesOf([...others, line]).every((obstacle) =>
      before.some(
        ({ cause, requiredBudget = 0 }) =>
          cause === obstacle.cause && (obstacle.requiredBudget ?? 0) <= requiredBudget,
      ),
    );

  const direction = objective.isHigherBetter ? -1 : 1;
  const ranked = screened.candidates
    .filter(({ kind }) => isSameKind(kind, old.item.kind))
    .filter(({ productId, foodKey }) => !heldIds.has(productId) && !heldFoods.has(foodKey))
    .map((item) => ({ item, quantity: packsFor(problem, old, item) }))
    .filter(isNoWorse)
    .map((line) => ({ line, rank: direction * objective.evaluate([...others, line]) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ line }) => line);

  const isOwnVariety = ({ item }: Line): boolean => item.foodKey === old.item.foodKey;
  const own = firstOfEach(ranked.filter(isOwnVariety), ({ name }) => foldText(name));
  const otherVarieties = firstOfEach(
    ranked.filter((line) => !isOwnVariety(line)),
    ({ foodKey }) => foodKey,
  );
  return own.toSpliced(MAX_OF_OWN_VARIETY_FIRST, 0, ...otherVarieties);
}
