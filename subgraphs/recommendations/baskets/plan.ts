import { listInWords } from "../../../lib/base/index.ts";
import { balancedObjective, withGoalConstraints } from "./balanced.ts";
import { cheapestProgrammeFor, linesOf, programmeFor } from "./model.ts";
import {
  brokenRules,
  countCategories,
  type Obstacle,
  budgetObstacle,
  productObstacles,
} from "./obstacles.ts";
import { type BasketRequest, costOf, type Line, type Objective } from "./problem.ts";
import type { Programme } from "./programme.ts";
import { nutrientProgress } from "./progress.ts";
import { countLeftOut, type ScreenedProducts } from "./screening.ts";
import { gapOf, type SearchLimits, type Solver } from "./solver.ts";
import { weightedScoreObjective } from "./weighted-score.ts";

export interface Problem {
  request: BasketRequest;
  screened: ScreenedProducts;
  objective: Objective;
}

export interface Plan {
  status: "OPTIMAL" | "FEASIBLE" | "INFEASIBLE";
  lines: Line[];
  gap: number | null;
  obstacles: Obstacle[];
}

interface SearchResult {
  lines: Line[];
  gap: number | null;
}

/** Solves within a share of the time limit, counted from the start of the plan. */
type Search = (
  programme: Programme,
  shareOfTime: number,
) => SearchResult | "INFEASIBLE" | "GAVE_UP";

/**
 * With few candidates, proving the optimum is quick. With more, the last percent would take most of
 * the time.
 */
const MAX_CANDIDATES_FOR_EXACT_SEARCH = 300;
const EXACT_SEARCH = { gap: 0, nodes: 3000 };
const APPROXIMATE_SEARCH = { gap: 0.01, nodes: 300 };

export function problemOf(request: BasketRequest, screened: ScreenedProducts): Problem {
  const objectiveFor =
    request.objective === "BALANCED" ? balancedObjective : weightedScoreObjective;
  return { request, screened, objective: objectiveFor(request, screened.candidates) };
}

export function infeasible(...obstacles: Obstacle[]): Plan {
  return { status: "INFEASIBLE", lines: [], gap: null, obstacles };
}

function planOf({ lines, gap }: SearchResult, ...obstacles: Obstacle[]): Plan {
  return { status: gap === 0 ? "OPTIMAL" : "FEASIBLE", lines, gap, obstacles };
}

/** The obstacles that no budget can overcome and that can be found without solving. */
export function obstaclesBeforeSolving({ request, screened }: Problem): Obstacle[] {
  const obstacles = productObstacles(
    screened,
    request.keep.map(({ productId }) => productId),
  );
  const categories = countCategories(screened.candidates);
  if (categories === 0) {
    const reasons = countLeftOut(screened).map(
      ({ description, count }) => `${description} (${count})`,
    );
    const why = reasons.join("; ") || "it has no products";
    const message = `No product in ${request.country} can be in the basket: ${why}.`;
    obstacles.push({ cause: "NO_CANDIDATES", message });
  } else if (categories < request.minCategories) {
    const message = `The suitable products span ${categories} of the ${request.minCategories} categories asked for.`;
    obstacles.push({ cause: "VARIETY", message });
  }
  return obstacles;
}

/** Explains why no basket was found, from the cheapest one that keeps every rule but the budget. */
function diagnose({ request, screened, objective }: Problem, search: Search): Plan | "GAVE_UP" {
  const cheapest = search(cheapestProgrammeFor(request, screened.candidates, objective), 1);
  if (cheapest === "INFEASIBLE") {
    const message = `Packs from ${request.minCategories} categories are more than this household should eat in the period.`;
    return infeasible({ cause: "VARIETY", message });
  }
  if (cheapest === "GAVE_UP" || costOf(cheapest.lines) <= request.budget) {
    return "GAVE_UP";
  }
  const requirements: string[] = [];
  if (request.keep.length > 0) {
    requirements.push("the products to keep");
  }
  if (request.minCategories > 1) {
    requirements.push(`${request.minCategories} categories`);
  }
  const what =
    requirements.length > 0 ? `basket with ${listInWords(requirements)}` : "suitable product";
  return infeasible(budgetObstacle(request, `the cheapest ${what}`, costOf(cheapest.lines)));
}

/**
 * Prefers a basket that meets every goal to any that does not. If there is none, the plan says why.
 */
function tryToMeetGoals(
  problem: Problem,
  programme: Programme,
  best: SearchResult,
  search: Search,
): Plan {
  const { request, screened, objective } = problem;
  const missed = nutrientProgress(request, best.lines).filter(
    ({ isMet, amount, min = 0 }) => isMet === false || (isMet === null && (amount ?? 0) < min),
  );
  if (missed.length === 0) {
    return planOf(best);
  }
  const withGoals = (loose: Programme): Programme =>
    withGoalConstraints(loose, request, screened.candidates);
  const cheapest = search(
    withGoals(cheapestProgrammeFor(request, screened.candidates, objective)),
    0.8,
  );
  if (typeof cheapest === "string") {
    const goals = listInWords(missed.map(({ name }) => name.toLowerCase()));
    const where = request.maxStores === null ? "" : " from the chosen stores";
    const finding = cheapest === "INFEASIBLE" ? "can meet" : "was found to meet";
    const message = `The basket falls short on ${goals}. At any budget, no mix of the suitable products${where} ${finding} every goal.`;
    return planOf(best, { cause: "GOALS", message });
  }
  if (costOf(cheapest.lines) > request.budget) {
    return planOf(best, budgetObstacle(request, "meeting every goal", costOf(cheapest.lines)));
  }
  const strict = search(withGoals(programme), 1);
  return planOf(typeof strict === "string" ? { lines: cheapest.lines, gap: null } : strict);
}

export function searchLimitsOf({ screened }: Problem, deadline: number): SearchLimits {
  const isSmall = screened.candidates.length <= MAX_CANDIDATES_FOR_EXACT_SEARCH;
  return { ...(isSmall ? EXACT_SEARCH : APPROXIMATE_SEARCH), deadline };
}

/** Plans at the candidates' own prices, however many stores that takes. */
export function planBasket(
  problem: Problem,
  solver: Solver,
  timeLimitMs: number,
): Plan | "GAVE_UP" {
  const { request, screened, objective } = problem;
  const obstacles = obstaclesBeforeSolving(problem);
  if (obstacles.length > 0) {
    return infeasible(...obstacles);
  }

  const start = performance.now();
  const search: Search = (programme, shareOfTime) => {
    const outcome = solver.solve(
      programme,
      searchLimitsOf(problem, start + shareOfTime * timeLimitMs),
    );
    return typeof outcome === "string"
      ? outcome
      : { lines: linesOf(screened.candidates, outcome.values), gap: gapOf(outcome) };
  };

  const programme = programmeFor(request, screened.candidates, objective);
  const first = search(programme, 0.6);
  // The time that is held back for the goals is of no use without a basket.
  const best = first === "GAVE_UP" ? search(programme, 0.9) : first;
  if (typeof best === "string") {
    return diagnose(problem, search);
  }
  const plan =
    request.objective === "BALANCED"
      ? tryToMeetGoals(problem, programme, best, search)
      : planOf(best);

  const [brokenRule] = brokenRules(request, screened, plan.lines);
  if (brokenRule) {
    throw new Error(`The solver's basket breaks a rule. ${brokenRule.message}`);
  }
  return plan;
}

/** Lines that someone else chose, with the rules that they break. */
export function reviewLines(
  { request, screened }: Problem,
  lines: Line[],
  missing: number[] = [],
): Plan {
  const obstacles = [
    ...productObstacles(screened, missing),
    ...brokenRules(request, screened, lines),
  ];
  return { status: obstacles.length > 0 ? "INFEASIBLE" : "FEASIBLE", lines, gap: null, obstacles };
}
