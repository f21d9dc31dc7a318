import { listInWords } from "../../../lib/base/index.ts";
import { balanced, requireGoals } from "./balanced.ts";
import { cheapestProgrammeFor, linesOf, programmeFor } from "./model.ts";
import {
  brokenRules,
  countCategories,
  type Obstacle,
  shortOfMoney,
  unfitProducts,
} from "./obstacles.ts";
import { type BasketRequest, costOf, type Line, type Objective } from "./problem.ts";
import type { Programme } from "./programme.ts";
import { nutrientProgress } from "./progress.ts";
import { leftOutOf, type Shelf } from "./screening.ts";
import { gapOf, type Solve } from "./solver.ts";
import { weightedScore } from "./weighted-score.ts";

export interface Problem {
  request: BasketRequest;
  shelf: Shelf;
  objective: Objective;
}

export interface Plan {
  status: "OPTIMAL" | "FEASIBLE" | "INFEASIBLE";
  lines: Line[];
  gap: number | null;
  obstacles: Obstacle[];
}

interface Found {
  lines: Line[];
  gap: number | null;
}

/** Solves within a share of the time limit, counted from the start of the plan. */
type Search = (programme: Programme, shareOfTime: number) => Found | "INFEASIBLE" | "GAVE_UP";

/** With few candidates a proof is quick. With more, the last percent would take most of the time. */
const MOST_CANDIDATES_FOR_A_PROOF = 300;
const PROOF = { gap: 0, nodes: 3000 };
const NEARLY_BEST = { gap: 0.01, nodes: 300 };

export function problemOf(request: BasketRequest, shelf: Shelf): Problem {
  const objectiveFor = request.objective === "BALANCED" ? balanced : weightedScore;
  return { request, shelf, objective: objectiveFor(request, shelf.candidates) };
}

function infeasible(...obstacles: Obstacle[]): Plan {
  return { status: "INFEASIBLE", lines: [], gap: null, obstacles };
}

function planOf({ lines, gap }: Found, ...obstacles: Obstacle[]): Plan {
  return { status: gap === 0 ? "OPTIMAL" : "FEASIBLE", lines, gap, obstacles };
}

/** What no budget can overcome, and can be seen without solving. */
function plainObstacles({ request, shelf }: Problem): Obstacle[] {
  const obstacles = unfitProducts(
    shelf,
    request.keep.map(({ productId }) => productId),
  );
  const categories = countCategories(shelf.candidates);
  if (categories === 0) {
    const reasons = leftOutOf(shelf).map(({ description, count }) => `${description} (${count})`);
    const why = reasons.join("; ") || "it has no products";
    const message = `No product in ${request.country} can be in the basket: ${why}.`;
    obstacles.push({ cause: "NO_CANDIDATES", message });
  } else if (categories < request.minCategories) {
    const message = `The suitable products span ${categories} of the ${request.minCategories} categories asked for.`;
    obstacles.push({ cause: "VARIETY", message });
  }
  return obstacles;
}

/** When no basket was found, the cheapest that keeps every other rule tells why. */
function diagnose({ request, shelf, objective }: Problem, search: Search): Plan | "GAVE_UP" {
  const cheapest = search(cheapestProgrammeFor(request, shelf.candidates, objective), 1);
  if (cheapest === "INFEASIBLE") {
    const message = `Packs from ${request.minCategories} categories are more than this household should eat in the period.`;
    return infeasible({ cause: "VARIETY", message });
  }
  if (cheapest === "GAVE_UP" || costOf(cheapest.lines) <= request.budget) {
    return "GAVE_UP";
  }
  const demands = [
    ...(request.keep.length > 0 ? ["the products to keep"] : []),
    ...(request.minCategories > 1 ? [`${request.minCategories} categories`] : []),
  ];
  const what = demands.length > 0 ? `basket with ${listInWords(demands)}` : "suitable product";
  return infeasible(shortOfMoney(request, `the cheapest ${what}`, costOf(cheapest.lines)));
}

/** A basket that meets every goal beats any that does not. Where there is none, says why. */
function pursueGoals(problem: Problem, programme: Programme, best: Found, search: Search): Plan {
  const { request, shelf, objective } = problem;
  const missed = nutrientProgress(request, best.lines).filter(
    ({ isMet, amount, min = 0 }) => isMet === false || (isMet === null && (amount ?? 0) < min),
  );
  if (missed.length === 0) {
    return planOf(best);
  }
  const withGoals = (loose: Programme): Programme => requireGoals(loose, request, shelf.candidates);
  const cheapest = search(
    withGoals(cheapestProgrammeFor(request, shelf.candidates, objective)),
    0.8,
  );
  if (typeof cheapest === "string") {
    const goals = listInWords(missed.map(({ name }) => name.toLowerCase()));
    const finding = cheapest === "INFEASIBLE" ? "can meet" : "was found to meet";
    const message = `The basket falls short on ${goals}. At any budget, no mix of the suitable products ${finding} every goal.`;
    return planOf(best, { cause: "GOALS", message });
  }
  if (costOf(cheapest.lines) > request.budget) {
    return planOf(best, shortOfMoney(request, "meeting every goal", costOf(cheapest.lines)));
  }
  const strict = search(withGoals(programme), 1);
  return planOf(typeof strict === "string" ? { lines: cheapest.lines, gap: null } : strict);
}

export function planBasket(problem: Problem, solve: Solve, timeLimitMs: number): Plan | "GAVE_UP" {
  const { request, shelf, objective } = problem;
  const obstacles = plainObstacles(problem);
  if (obstacles.length > 0) {
    return infeasible(...obstacles);
  }

  const start = performance.now();
  const effort = shelf.candidates.length <= MOST_CANDIDATES_FOR_A_PROOF ? PROOF : NEARLY_BEST;
  const search: Search = (programme, shareOfTime) => {
    const outcome = solve(programme, { ...effort, deadline: start + shareOfTime * timeLimitMs });
    return typeof outcome === "string"
      ? outcome
      : { lines: linesOf(shelf.candidates, outcome.values), gap: gapOf(outcome) };
  };

  const programme = programmeFor(request, shelf.candidates, objective);
  const best = search(programme, 0.6);
  if (typeof best === "string") {
    return diagnose(problem, search);
  }
  const plan =
    request.objective === "BALANCED" ? pursueGoals(problem, programme, best, search) : planOf(best);

  const [fault] = brokenRules(request, shelf, plan.lines);
  if (fault) {
    throw new Error(`The solver's basket breaks a rule. ${fault.message}`);
  }
  return plan;
}

/** Lines that someone else chose, with the rules that they break. */
export function reviewLines(
  { request, shelf }: Problem,
  lines: Line[],
  missing: number[] = [],
): Plan {
  const obstacles = [...unfitProducts(shelf, missing), ...brokenRules(request, shelf, lines)];
  return { status: obstacles.length > 0 ? "INFEASIBLE" : "FEASIBLE", lines, gap: null, obstacles };
}
