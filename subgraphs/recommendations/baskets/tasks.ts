import type { Offer } from "../../stores/index.ts";
import { type PlanInStores, planInStores } from "./plan-in-stores.ts";
import { planBasket, type Problem, problemOf, reviewLines } from "./plan.ts";
import type { BasketRequest, Item, Line } from "./problem.ts";
import { type Basket, type BasketLine, describeBasket, describeLine } from "./results.ts";
import { type OfferedProduct, screenProducts } from "./screening.ts";
import type { Solver } from "./solver.ts";
import { bestStoresFor, itemAt, type PriceLists, priceListsOf } from "./store-choice.ts";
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
  /** JSON of every store's usable `Offer`s, if the number of stores is limited. */
  storeOffers: string;
  productsInCountry: number;
}

function pricedLines({ screened }: Problem, chosen: readonly ChosenLine[]): Line[] {
  return chosen.flatMap(({ productId, quantity }) => {
    const item = screened.priced.get(productId);
    return item ? [{ item, quantity }] : [];
  });
}

/** The problem at the prices of the best stores for these lines. What they lack keeps its own price. */
function atBestStores(
  problem: Problem,
  prices: PriceLists,
  chosen: readonly ChosenLine[],
): Problem {
  const { request, screened } = problem;
  if (request.maxStores === null) {
    return problem;
  }
  const storeIds = bestStoresFor(prices, pricedLines(problem, chosen), request.maxStores);
  const reprice = (item: Item): Item => itemAt(prices, storeIds, item) ?? item;
  const priced = new Map([...screened.priced].map(([id, item]) => [id, reprice(item)]));
  return {
    ...problem,
    screened: { ...screened, priced, candidates: screened.candidates.map(reprice) },
  };
}

function findPlan(
  problem: Problem,
  prices: PriceLists,
  solver: Solver,
  timeLimitMs: number,
): PlanInStores | "GAVE_UP" {
  const { maxStores } = problem.request;
  if (maxStores !== null) {
    return planInStores(problem, { prices, maxStores }, solver, timeLimitMs);
  }
  const plan = planBasket(problem, solver, timeLimitMs);
  return plan === "GAVE_UP" ? plan : { plan, problem };
}

function describePlan(whole: Problem, { plan, problem }: PlanInStores): Basket {
  const greedy = reviewLines(problem, greedyLines(problem.request, problem.screened.candidates));
  return {
    ...describeBasket(whole, plan),
    greedy: plan.status === "INFEASIBLE" ? undefined : describeBasket(whole, greedy),
  };
}

export function runTask(task: Task, solver: Solver): OperationResults[Operation["kind"]] {
  const { operation, request } = task;
  const offers = JSON.parse(task.offers) as OfferedProduct[];
  const prices = priceListsOf(JSON.parse(task.storeOffers) as Offer[]);
  const whole = problemOf(request, screenProducts(request, offers, task.productsInCountry));
  if (operation.kind === "plan") {
    const start = performance.now();
    const found = findPlan(whole, prices, solver, operation.timeLimitMs);
    const solveMilliseconds = Math.round(performance.now() - start);
    return found === "GAVE_UP" ? found : { ...describePlan(whole, found), solveMilliseconds };
  }

  const problem = atBestStores(whole, prices, operation.lines);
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
