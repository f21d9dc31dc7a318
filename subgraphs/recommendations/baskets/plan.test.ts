import * as fc from "fast-check";
import { expect, test } from "vitest";
import { HEALTH_CONDITIONS, NUTRI_SCORE_GRADES } from "../../../lib/food/index.ts";
import { NO_RESTRICTIONS } from "../../preferences/index.ts";
import { allowanceOf, sizeOf } from "./allowances.ts";
import { dailyGoalsFor } from "./goals.ts";
import { programmeFor } from "./model.ts";
import { brokenRules } from "./obstacles.ts";
import { planInStores } from "./plan-in-stores.ts";
import { planBasket, type Problem, problemOf, searchLimitsOf } from "./plan.ts";
import { type BasketRequest, costOf, type Line, storesOf, totalOf } from "./problem.ts";
import { nutrientProgress } from "./progress.ts";
import { type OfferedProduct, screenProducts } from "./screening.ts";
import { loadSolver } from "./solver.ts";
import { itemsAt, priceListsOf } from "./store-choice.ts";

const solver = await loadSolver();
const TIME_LIMIT_MS = 60_000;
const CATEGORIES = ["bread", "cereals", "dairy", "meat", "pasta-rice", "sweets"];

const KINDS = ["bread", "oats", "yoghurt", "milk", "fish", "pasta", "sweets", "unknown"] as const;

const OFFER_DEFAULTS = {
  storeId: 1,
  date: "2026-01-01",
  tags: [],
  isDemo: false,
  isListedInCountry: true,
  isPerMillilitre: false,
  failedTest: null,
  problem: null,
  facts: null,
};

const grams = (max: number) => fc.integer({ min: 0, max: max * 10 }).map((tenths) => tenths / 10);

function offers(price: fc.Arbitrary<number>, minLength: number, maxLength: number) {
  const offer = fc.record({
    category: fc.constantFrom(...CATEGORIES),
    kind: fc.record({ id: fc.constantFrom(...KINDS), variety: fc.constantFrom("a", "b") }),
    name: fc.constantFrom("a", "b", "c", "d"),
    nutriScore: fc.constantFrom(...NUTRI_SCORE_GRADES, null),
    quantity: fc.constantFrom("100 g", "150 g", "250 g"),
    servingSize: fc.constantFrom("30 g", null),
    minorUnits: price,
    // Energy, fat, saturates, sugars, fibre, protein, salt and sodium.
    amounts: fc.tuple(
      fc.integer({ min: 100, max: 400 }),
      grams(20),
      grams(4),
      grams(15),
      fc.option(grams(12)),
      grams(25),
      grams(1),
      grams(1),
    ),
  });
  return fc.array(offer, { minLength, maxLength, size: "max" }).map((all) =>
    all.map((row, index): OfferedProduct => ({
      ...row,
      ...OFFER_DEFAULTS,
      productId: index + 1,
    })),
  );
}

function problems(objective: BasketRequest["objective"], maxPrice: number) {
  return fc
    .record({
      rows: offers(fc.integer({ min: 1, max: maxPrice }), 4, 7),
      budgetPercent: fc.integer({ min: 1, max: 150 }),
      householdSize: fc.integer({ min: 1, max: objective === "BALANCED" ? 1 : 3 }),
      conditions: fc.subarray([...HEALTH_CONDITIONS], { maxLength: 1 }),
      minCategories: fc.constantFrom(1, 1, 2, 3),
      keep: fc.constantFrom(
        [],
        [],
        [{ productId: 1, quantity: null }],
        [{ productId: 2, quantity: 2 }],
      ),
      centsOff: fc.constantFrom(0, 1),
    })
    .map(({ rows, budgetPercent, centsOff, ...options }) => {
      // Budgets that some packs fill exactly, or miss by a cent, are where rounding would show.
      const boughtRows = rows.slice(0, Math.ceil((budgetPercent / 100) * rows.length));
      const cost = boughtRows.reduce((total, { minorUnits }) => total + minorUnits, 0);
      const request: BasketRequest = {
        ...options,
        objective,
        budget: Math.max(1, cost - centsOff),
        country: "PL",
        currency: "PLN",
        days: 1,
        maxStores: null,
        restrictions: NO_RESTRICTIONS,
        goals: dailyGoalsFor(options.conditions, {}),
      };
      return problemOf(request, screenProducts(request, rows, rows.length));
    });
}

function isWithinAllowances({ request }: Problem, lines: Line[]) {
  const kept = ({ item }: Line) => {
    const keepEntry = request.keep.find(({ productId }) => productId === item.productId);
    return { item, quantity: keepEntry ? (keepEntry.quantity ?? 1) : 0 };
  };
  const fits = (subset: Line[], weigh: Parameters<typeof totalOf>[1], max: number) =>
    totalOf(subset, weigh) <= Math.max(max, totalOf(subset.map(kept), weigh)) + 1e-9;
  return (
    [...Map.groupBy(lines, ({ item }) => item.group)].every(([group, subset]) =>
      fits(subset, sizeOf, allowanceOf(request, group).max),
    ) &&
    [...Map.groupBy(lines, ({ item }) => item.foodKey).values()].every(
      (subset) => subset.length === 1 || subset.every((line) => kept(line).quantity > 0),
    )
  );
}

/** Every basket that keeps all the rules but the budget. */
function allBaskets(problem: Problem): Line[][] {
  const { request, screened, objective } = problem;
  let baskets: Line[][] = [[]];
  for (const item of screened.candidates) {
    const kept = request.keep.find(({ productId }) => productId === item.productId);
    const quantities = [...Array(objective.maxPacksOf(item) + 1).keys()].slice(kept ? 1 : 0);
    baskets = baskets.flatMap((lines) =>
      (kept?.quantity ? [kept.quantity] : quantities).map((quantity) =>
        quantity > 0 ? [...lines, { item, quantity }] : lines,
      ),
    );
  }
  return baskets
    .filter(
      (lines) => new Set(lines.map(({ item }) => item.category)).size >= request.minCategories,
    )
    .filter(
      (lines) => request.objective === "WEIGHTED_SCORE" || isWithinAllowances(problem, lines),
    );
}

function plan(problem: Problem) {
  const planned = planBasket(problem, solver, TIME_LIMIT_MS);
  if (planned === "GAVE_UP") {
    throw new Error("The solver gave up.");
  }
  return planned;
}

function leastCostOf(baskets: Line[][]) {
  return baskets.length > 0 ? Math.min(...baskets.map(costOf)) : undefined;
}

function keyOf(basket: Line[]) {
  return basket.map(({ item, quantity }) => [item.productId, quantity]).join(" ");
}

function bestAmong({ request, objective }: Problem, all: Line[][]) {
  const affordable = all.filter((basket) => costOf(basket) <= request.budget);
  if (affordable.length === 0) {
    return { status: "INFEASIBLE", best: [[]], requiredBudget: leastCostOf(all) };
  }

  const meetsGoals = (basket: Line[]) =>
    request.objective === "WEIGHTED_SCORE" ||
    nutrientProgress(request, basket).every(({ isMet }) => isMet);
  const canMeetGoals = affordable.some(meetsGoals);
  const eligible = canMeetGoals ? affordable.filter(meetsGoals) : affordable;
  const top = (objective.isHigherBetter ? Math.max : Math.min)(...eligible.map(objective.evaluate));
  return {
    status: "OPTIMAL",
    best: eligible.filter((basket) => Math.abs(objective.evaluate(basket) - top) < 1e-5),
    requiredBudget: canMeetGoals ? undefined : leastCostOf(all.filter(meetsGoals)),
  };
}

/** Returns the kind of outcome, so that the caller can check that every kind occurred. */
function compareWithExhaustiveSearch(problem: Problem): string {
  const { status, lines, obstacles } = plan(problem);
  const expected = bestAmong(problem, allBaskets(problem));
  expect(status).toBe(expected.status);
  expect(expected.best.map(keyOf)).toContain(keyOf(lines));
  expect(obstacles[0]?.requiredBudget).toBe(expected.requiredBudget);
  const outcome = status === "INFEASIBLE" ? "no basket" : "short";
  return obstacles[0] ? `${outcome}: ${obstacles[0].cause}` : "all met";
}

test.for([
  {
    objective: "WEIGHTED_SCORE",
    maxPrice: 2000,
    outcomes: ["all met", "no basket: BUDGET", "no basket: VARIETY"],
  },
  { objective: "WEIGHTED_SCORE", maxPrice: 1_000_000, outcomes: ["all met", "no basket: BUDGET"] },
  {
    objective: "BALANCED",
    maxPrice: 2000,
    outcomes: ["all met", "short: BUDGET", "short: GOALS", "no basket: BUDGET"],
  },
  { objective: "BALANCED", maxPrice: 1_000_000, outcomes: ["all met", "short: GOALS"] },
] as const)(
  "$objective agrees with exhaustive search at prices of up to $maxPrice cents",
  async ({ objective, maxPrice, outcomes }) => {
    const seen = new Set<string>();
    await fc.assert(
      fc.property(problems(objective, maxPrice), (problem) => {
        seen.add(compareWithExhaustiveSearch(problem));
      }),
      { seed: 6, numRuns: 100 },
    );
    expect([...seen]).toEqual(expect.arrayContaining([...outcomes]));
  },
);

test.for(["WEIGHTED_SCORE", "BALANCED"] as const)(
  "%s never exceeds the budget by a cent, even at prices in the millions",
  async (objective) => {
    await fc.assert(
      fc.property(problems(objective, 200_000_000), (problem) => {
        expect(costOf(plan(problem).lines)).toBeLessThanOrEqual(problem.request.budget);
      }),
      { seed: 6, numRuns: 40 },
    );
  },
);

test.for(["WEIGHTED_SCORE", "BALANCED"] as const)(
  "%s chooses the stores that exhaustive search does",
  async (objective) => {
    const stores = [1, 2, 3];
    const markups = fc.array(fc.option(fc.integer({ min: 0, max: 300 }), { freq: 3 }), {
      minLength: 21,
      maxLength: 21,
    });
    const statuses = new Set<string>();
    await fc.assert(
      fc.property(
        problems(objective, 2000),
        markups,
        fc.constantFrom(1, 2),
        (problem, extra, maxStores) => {
          const { candidates } = problem.screened;
          // Each product has its lowest price in one store, and perhaps higher ones in the others.
          const prices = priceListsOf(
            candidates.flatMap(({ productId, price }, index) =>
              stores.flatMap((storeId) => {
                const markup = storeId === (index % 3) + 1 ? 0 : extra[index * 3 + storeId - 1];
                const offer = { productId, storeId, date: "2026-01-01", problem: null };
                return markup == null ? [] : [{ ...offer, minorUnits: price + markup }];
              }),
            ),
          );
          const sets = stores.map((one) =>
            maxStores === 1 ? [one] : stores.filter((id) => id !== one),
          );
          const baskets = sets
            .flatMap((set) =>
              allBaskets({
                ...problem,
                screened: { ...problem.screened, candidates: itemsAt(prices, set, candidates) },
              }),
            )
            .filter((lines) => brokenRules(problem.request, problem.screened, lines).length === 0);

          const found = planInStores(problem, { prices, maxStores }, solver, TIME_LIMIT_MS);
          if (found === "GAVE_UP") {
            throw new Error("The solver gave up.");
          }
          const expected = bestAmong(problem, baskets);
          expect(found.plan.status).toBe(expected.status);
          expect(expected.best.map(keyOf)).toContain(keyOf(found.plan.lines));
          expect(storesOf(found.plan.lines).length).toBeLessThanOrEqual(maxStores);
          statuses.add(expected.status);
        },
      ),
      { seed: 6, numRuns: 60 },
    );
    expect([...statuses].sort()).toEqual(["INFEASIBLE", "OPTIMAL"]);
  },
);

test("the tight bound beats the relaxation, and no basket is below it", async () => {
  const gains: number[] = [];
  await fc.assert(
    fc.property(problems("BALANCED", 2000), (problem) => {
      const { request, screened, objective } = problem;
      const affordable = allBaskets(problem).filter((lines) => costOf(lines) <= request.budget);
      fc.pre(affordable.length > 0);
      const programme = programmeFor(request, screened.candidates, objective);
      const limits = searchLimitsOf(problem, performance.now() + TIME_LIMIT_MS);
      const tight = Number(solver.tightBound(programme, limits));
      expect(tight).toBeLessThanOrEqual(Math.min(...affordable.map(objective.evaluate)) + 1e-6);
      gains.push(tight - Number(solver.bound(programme, limits)));
    }),
    { seed: 6, numRuns: 100 },
  );
  expect(Math.min(...gains)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...gains)).toBeGreaterThan(1);
});

/** The best value of a bounded knapsack, by dynamic programming. */
function knapsackOptimum({ request, screened, objective }: Problem): number {
  const best = new Float64Array(request.budget + 1);
  for (const item of screened.candidates) {
    const value = objective.evaluate([{ item, quantity: 1 }]);
    for (let pack = 0; pack < request.householdSize; pack++) {
      for (let spent = request.budget; spent >= item.price; spent--) {
        best[spent] = Math.max(best[spent] ?? 0, (best[spent - item.price] ?? 0) + value);
      }
    }
  }
  return best[request.budget] ?? 0;
}

test.for([250, 2000])(
  "among %i products, the stated gap covers the true optimum",
  async (count) => {
    const prices = fc.noBias(fc.integer({ min: 150, max: 1500 }));
    for (const rows of await fc.sample(fc.noBias(offers(prices, count, count)), {
      seed: 6,
      numRuns: 3,
    })) {
      const request: BasketRequest = {
        objective: "WEIGHTED_SCORE",
        country: "PL",
        currency: "PLN",
        budget: 5000,
        householdSize: 2,
        days: 7,
        conditions: [],
        goals: dailyGoalsFor([], {}),
        minCategories: 1,
        keep: [],
        maxStores: null,
        restrictions: NO_RESTRICTIONS,
      };
      const problem = problemOf(request, screenProducts(request, rows, count));
      const { lines, gap } = plan(problem);
      expect(gap).toBeLessThanOrEqual(count > 300 ? 0.01 : 0);
      expect(problem.objective.evaluate(lines) * (1 + (gap ?? 0)) + 1e-4).toBeGreaterThan(
        knapsackOptimum(problem),
      );
    }
  },
);
