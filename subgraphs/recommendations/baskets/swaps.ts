import { clamp } from "../../../lib/base/index.ts";
import { sizeOf } from "./allowances.ts";
import { brokenRules } from "./obstacles.ts";
import type { Problem } from "./plan.ts";
import type { Item, Line } from "./problem.ts";

/** How many of the closest products are tried in the basket. */
const SHORTLIST_SIZE = 200;

/** The number of packs whose total size is closest to that of the old line. */
function packsFor({ objective, request }: Problem, old: Line, item: Item): number {
  const isComparable = request.objective === "BALANCED" && sizeOf(item) > 0;
  const packs = isComparable ? (old.quantity * sizeOf(old.item)) / sizeOf(item) : old.quantity;
  return clamp(Math.round(packs), 1, objective.maxPacksOf(item));
}

/**
 * Finds lines from the same food group that could replace a line without breaking a rule or going
 * further over the budget. Those that make the best basket come first, one for each kind of food.
 */
export function swapsFor(problem: Problem, lines: readonly Line[], old: Line): Line[] {
  const { request, screened, objective } = problem;
  const others = lines.filter((line) => line !== old);
  // A second brand of what the basket already holds is no change.
  const heldKinds = new Set(others.map(({ item }) => item.kind));
  const countSharedTags = ({ tags }: Item): number =>
    tags.filter((tag) => old.item.tags.includes(tag)).length;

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
    .filter(
      (item) => item.group === old.item.group && item !== old.item && !heldKinds.has(item.kind),
    )
    .filter((item) => item.group !== "OTHER" || item.category === old.item.category)
    .map((item) => ({ item, sharedTags: countSharedTags(item) }))
    .sort((a, b) => b.sharedTags - a.sharedTags || a.item.price - b.item.price)
    .slice(0, SHORTLIST_SIZE)
    .map(({ item }) => ({ item, quantity: packsFor(problem, old, item) }))
    .filter(isNoWorse)
    .map((line) => ({ line, rank: direction * objective.evaluate([...others, line]) }))
    .sort((a, b) => a.rank - b.rank);
  const byKind = Map.groupBy(ranked, ({ line }) => line.item.kind);
  return [...byKind.values()].flatMap(([best]) => best?.line ?? []);
}
