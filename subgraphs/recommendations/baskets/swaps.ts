import { clamp } from "../../../lib/base/index.ts";
import { sizeOf } from "./allowances.ts";
import { brokenRules } from "./obstacles.ts";
import type { Problem } from "./plan.ts";
import type { Item, Line } from "./problem.ts";

/** How many of the closest products are tried in the basket. */
const SHORTLIST = 200;

/** As many packs as come closest to what the line held. */
function packsFor({ objective, request }: Problem, old: Line, item: Item): number {
  const isComparable = request.objective === "BALANCED" && sizeOf(item) > 0;
  const packs = isComparable ? (old.quantity * sizeOf(old.item)) / sizeOf(item) : old.quantity;
  return clamp(Math.round(packs), 1, objective.mostPacksOf(item));
}

/**
 * Other lines from the same food group that could take a line's place without breaking a rule, or
 * adding to an overspend. Those that make the best basket come first, one for each kind of food.
 */
export function swapsFor(problem: Problem, lines: readonly Line[], old: Line): Line[] {
  const { request, shelf, objective } = problem;
  const others = lines.filter((line) => line !== old);
  // A second brand of what the basket already holds is no change.
  const held = new Set(others.map(({ item }) => item.kind));
  const kinship = ({ tags }: Item): number =>
    tags.filter((tag) => old.item.tags.includes(tag)).length;

  // Asking to swap a product is asking not to keep it.
  const keep = request.keep.filter(({ productId }) => productId !== old.item.productId);
  const faultsOf = (all: readonly Line[]): ReturnType<typeof brokenRules> =>
    brokenRules({ ...request, keep }, shelf, all);
  const before = faultsOf(lines);
  const isNoWorse = (line: Line): boolean =>
    faultsOf([...others, line]).every((fault) =>
      before.some(
        ({ cause, requiredBudget = 0 }) =>
          cause === fault.cause && (fault.requiredBudget ?? 0) <= requiredBudget,
      ),
    );

  const direction = objective.isHigherBetter ? -1 : 1;
  const ranked = shelf.candidates
    .filter((item) => item.group === old.item.group && item !== old.item && !held.has(item.kind))
    .filter((item) => item.group !== "OTHER" || item.category === old.item.category)
    .map((item) => ({ item, kinship: kinship(item) }))
    .sort((a, b) => b.kinship - a.kinship || a.item.price - b.item.price)
    .slice(0, SHORTLIST)
    .map(({ item }) => ({ item, quantity: packsFor(problem, old, item) }))
    .filter(isNoWorse)
    .map((line) => ({ line, rank: direction * objective.rate([...others, line]) }))
    .sort((a, b) => a.rank - b.rank);
  const byKind = Map.groupBy(ranked, ({ line }) => line.item.kind);
  return [...byKind.values()].flatMap(([best]) => best?.line ?? []);
}
