import { planBasket, type Problem, problemOf, reviewLines } from "./plan.ts";
import type { BasketRequest, Line } from "./problem.ts";
import { type Basket, type BasketLine, describeBasket, describeLine } from "./results.ts";
import { type OfferedProduct, screenProducts } from "./screening.ts";
import type { Solve } from "./solver.ts";
import { swapsFor } from "./swaps.ts";
import { greedyLines } from "./weighted-score.ts";

export interface ChosenLine {
  productId: number;
  quantity: number;
}

/** What a worker is asked. */
export type Operation =
  | { kind: "plan"; timeLimitMs: number }
  | { kind: "review"; lines: ChosenLine[] }
  | { kind: "swaps"; lines: ChosenLine[]; productId: number; first: number };

export interface OperationResults {
  plan: Basket | "GAVE_UP";
  review: Basket;
  swaps: BasketLine[];
}

export interface Task {
  operation: Operation;
  request: BasketRequest;
  /** JSON of `OfferedProduct`s. It is megabytes long, so only the worker parses it. */
  offers: string;
  productsInCountry: number;
}

function pricedLines({ screened }: Problem, chosen: readonly ChosenLine[]): Line[] {
  return chosen.flatMap(({ productId, quantity }) => {
    const item = screened.priced.get(productId);
    return item ? [{ item, quantity }] : [];
  });
}

function plan(problem: Problem, solve: Solve, timeLimitMs: number): OperationResults["plan"] {
  const start = performance.now();
  const planned = planBasket(problem, solve, timeLimitMs);
  const solveMilliseconds = Math.round(performance.now() - start);
  if (planned === "GAVE_UP") {
    return planned;
  }
  const greedy = reviewLines(problem, greedyLines(problem.request, problem.screened.candidates));
  return {
    ...describeBasket(problem, planned),
    solveMilliseconds,
    greedy: planned.status === "INFEASIBLE" ? undefined : describeBasket(problem, greedy),
  };
}

export function runTask(task: Task, solve: Solve): OperationResults[Operation["kind"]] {
  const { operation, request } = task;
  const offers = JSON.parse(task.offers) as OfferedProduct[];
  const problem = problemOf(request, screenProducts(request, offers, task.productsInCountry));
  if (operation.kind === "plan") {
    return plan(problem, solve, operation.timeLimitMs);
  }

  const lines = pricedLines(problem, operation.lines);
  if (operation.kind === "review") {
    const unpriced = operation.lines
      .map(({ productId }) => productId)
      .filter((productId) => !problem.screened.priced.has(productId));
    return describeBasket(problem, reviewLines(problem, lines, unpriced));
  }
  const old = lines.find(({ item }) => item.productId === operation.productId);
  const swaps = old ? swapsFor(problem, lines, old) : [];
  return swaps.slice(0, operation.first).map((line) => describeLine(request, line));
}
