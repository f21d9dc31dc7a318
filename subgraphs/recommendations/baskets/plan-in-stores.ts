import { programmeFor } from "./model.ts";
import {
  infeasible,
  obstaclesBeforeSolving,
  type Plan,
  planBasket,
  type Problem,
  searchLimitsOf,
} from "./plan.ts";
import { keptLinesOf } from "./problem.ts";
import { gapOf, type Solver } from "./solver.ts";
import { itemsAt, type PriceLists, rankStoreSets, storesSelling } from "./store-choice.ts";

/** The share of the time limit that rating the stores may take. */
const RATING_SHARE = 0.3;
/** Further stores are tried only while this share of the time limit is left. */
const MIN_SHARE_FOR_A_PLAN = 0.3;

export interface PlanInStores {
  plan: Plan;
  /** The problem at the prices of the chosen stores. */
  problem: Problem;
}

interface StoreLimit {
  prices: PriceLists;
  maxStores: number;
}

/** A set of stores to plan in. */
interface Attempt {
  storeIds: number[];
  /** No basket from them has a lower penalty. */
  bound: number;
  planned?: PlanInStores;
}

/** One objective judges every set of stores, so that a store with no vegetables is a worse one. */
function problemAt(problem: Problem, prices: PriceLists, storeIds: readonly number[]): Problem {
  const candidates = itemsAt(prices, storeIds, problem.screened.candidates);
  return { ...problem, screened: { ...problem.screened, candidates } };
}

/** What the solver minimises. */
function penaltyOf({ problem: { objective }, plan: { lines } }: PlanInStores): number {
  return lines.length === 0
    ? Infinity
    : (objective.isHigherBetter ? -1 : 1) * objective.evaluate(lines);
}

/** A penalty that no basket of the problem is below. Undefined when the time is up. */
function boundOf(
  problem: Problem,
  findBound: Solver["bound"],
  deadline: number,
): number | undefined {
  const { request, screened, objective } = problem;
  const programme = programmeFor(request, screened.candidates, objective);
  const bound = findBound(programme, searchLimitsOf(problem, deadline));
  if (bound === "GAVE_UP") {
    return undefined;
  }
  return bound === "INFEASIBLE" ? Infinity : bound;
}

/** A basket beats none, one that meets every goal beats any other, and then the penalty decides. */
function isBetter(a: PlanInStores, b: PlanInStores): boolean {
  const ranksOf = (each: PlanInStores): number[] => [
    Number(each.plan.status === "INFEASIBLE"),
    each.plan.obstacles.length,
    penaltyOf(each),
    each.plan.obstacles[0]?.requiredBudget ?? Infinity,
  ];
  const others = ranksOf(b);
  const difference = ranksOf(a)
    .map((rank, index) => rank - (others[index] ?? 0))
    .find(Boolean);
  return (difference ?? 0) < 0;
}

/** No basket from the plan's stores that could rival the best one has a lower penalty. */
function boundAfter({ planned, bound }: Attempt, best: PlanInStores): number {
  if (!planned) {
    return bound;
  }
  const { gap, status, obstacles } = planned.plan;
  if (status === "INFEASIBLE" || obstacles.length > best.plan.obstacles.length) {
    return Infinity;
  }
  const penalty = penaltyOf(planned);
  return gap === null ? bound : penalty - gap * Math.abs(penalty);
}

function withGap(
  best: PlanInStores,
  sets: readonly Attempt[],
  boundOfOthers: number,
): PlanInStores {
  if (best.plan.status === "INFEASIBLE") {
    return best;
  }
  const bound = Math.min(boundOfOthers, ...sets.map((set) => boundAfter(set, best)));
  const gap = bound === -Infinity ? null : gapOf({ objective: penaltyOf(best), bound });
  return { ...best, plan: { ...best.plan, gap, status: gap === 0 ? "OPTIMAL" : "FEASIBLE" } };
}

/** Rates sets of stores by their relaxations. Those that there is no time for come last. */
function rateStores(
  problem: Problem,
  { prices, maxStores }: StoreLimit,
  solver: Solver,
  deadline: number,
): { sets: Attempt[]; isExhaustive: boolean } {
  const { candidates } = problem.screened;
  const kept = keptLinesOf(problem.request, candidates).map(({ item }) => item);
  const stores = storesSelling(prices, candidates, kept);
  const { sets, isExhaustive } = rankStoreSets(stores, maxStores, (storeIds) => {
    const shouldRate = stores.length > maxStores && performance.now() < deadline;
    const bound = shouldRate
      ? boundOf(problemAt(problem, prices, storeIds), solver.bound, deadline)
      : undefined;
    return {
      missing: kept.length - itemsAt(prices, storeIds, kept).length,
      penalty: bound ?? Infinity,
      bound: bound ?? -Infinity,
    };
  });
  return { sets: sets.filter(({ missing }) => missing === 0), isExhaustive };
}

/** Whether stores with this bound cannot improve on the best basket by enough to matter. */
function isOutOfReach(best: PlanInStores, bound: number): boolean {
  const gap = gapOf({ objective: penaltyOf(best), bound });
  return best.plan.obstacles.length === 0 && gap <= searchLimitsOf(best.problem, 0).gap;
}

/**
 * Plans the best basket from at most `maxStores` stores. Sets of stores are planned in the order of
 * their ratings, for as long as one could still beat the best basket and there is time.
 */
export function planInStores(
  problem: Problem,
  limit: StoreLimit,
  solver: Solver,
  timeLimitMs: number,
): PlanInStores | "GAVE_UP" {
  const obstacles = obstaclesBeforeSolving(problem);
  if (obstacles.length > 0) {
    return { problem, plan: infeasible(...obstacles) };
  }
  const start = performance.now();
  const deadline = start + timeLimitMs;
  const { sets, isExhaustive } = rateStores(
    problem,
    limit,
    solver,
    start + RATING_SHARE * timeLimitMs,
  );
  if (sets.length === 0) {
    const stores =
      limit.maxStores === 1 ? "store that sells" : `${limit.maxStores} stores that sell`;
    const message = `The planner found no ${stores} all the products to keep. Allow more stores.`;
    return { problem, plan: infeasible({ cause: "STORES", message }) };
  }

  // What holds for all the stores together covers the sets that were not rated.
  const hasUnrated =
    !isExhaustive || (sets.length > 1 && sets.some(({ bound }) => bound === -Infinity));
  const boundInAnyStores =
    (hasUnrated ? boundOf(problem, solver.bound, deadline) : undefined) ?? -Infinity;
  sets.forEach((set) => (set.bound = Math.max(set.bound, boundInAnyStores)));

  let best: PlanInStores | undefined;
  const isWorthPlanning = ({ bound }: Attempt): boolean =>
    !best ||
    (!isOutOfReach(best, bound) &&
      deadline - performance.now() >= MIN_SHARE_FOR_A_PLAN * timeLimitMs);
  for (const set of sets) {
    if (!isWorthPlanning(set)) {
      continue;
    }
    const there = problemAt(problem, limit.prices, set.storeIds);
    // A tight bound takes less time than a plan, and rules out most sets.
    if (best?.plan.obstacles.length === 0) {
      set.bound = boundOf(there, solver.tightBound, deadline) ?? set.bound;
      if (!isWorthPlanning(set)) {
        continue;
      }
    }
    const plan = planBasket(there, solver, deadline - performance.now());
    if (plan !== "GAVE_UP") {
      set.planned = { plan, problem: there };
      best = best && !isBetter(set.planned, best) ? best : set.planned;
    }
  }
  return best ? withGap(best, sets, isExhaustive ? Infinity : boundInAnyStores) : "GAVE_UP";
}
