import * as fc from "fast-check";
import { expect, test } from "vitest";
import { HEALTH_CONDITIONS, NUTRI_SCORE_GRADES } from "../../../lib/food/index.ts";
import { allowanceOf, sizeOf } from "./allowances.ts";
import { dailyGoalsFor } from "./goals.ts";
import { planBasket, type Problem, problemOf } from "./plan.ts";
import { type BasketRequest, costOf, type Line, totalOf } from "./problem.ts";
import { nutrientProgress } from "./progress.ts";
import { type OfferedProduct, screen } from "./screening.ts";
import { loadSolver } from "./solver.ts";

const solve = await loadSolver();
const TIME_LIMIT_MS = 60_000;
const CATEGORIES = ["bread", "cereals", "dairy", "meat", "pasta-rice", "sweets"];

const UNREMARKABLE = {
  storeId: 1,
  date: "2026-01-01",
  tags: [],
  isDemo: false,
  isListedInCountry: true,
  isPerMillilitre: false,
  failedTest: null,
  flaw: null,
  facts: null,
};

const grams = (max: number) => fc.integer({ min: 0, max: max * 10 }).map((tenths) => tenths / 10);

function offers(price: fc.Arbitrary<number>, minLength: number, maxLength: number) {
  const offer = fc.record({
    category: fc.constantFrom(...CATEGORIES),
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
  return fc
    .array(offer, { minLength, maxLength, size: "max" })
    .map((all) =>
      all.map((row, place): OfferedProduct => ({ ...row, ...UNREMARKABLE, productId: place + 1 })),
    );
}

function problems(objective: BasketRequest["objective"], dearest: number) {
  return fc
    .record({
      rows: offers(fc.integer({ min: 1, max: dearest }), 4, 7),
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
    .map(({ rows, budgetPercent, centsOff, ...wishes }) => {
      // Budgets that some packs fill exactly, or miss by a cent, are where rounding would show.
      const filling = rows.slice(0, Math.ceil((budgetPercent / 100) * rows.length));
      const cost = filling.reduce((total, { minorUnits }) => total + minorUnits, 0);
      const request: BasketRequest = {
        ...wishes,
        objective,
        budget: Math.max(1, cost - centsOff),
        country: "PL",
        currency: "PLN",
        days: 1,
        goals: dailyGoalsFor(wishes.conditions, {}),
      };
      return problemOf(request, screen(request, rows, rows.length));
    });
}

function isInProportion({ request, objective }: Problem, lines: Line[]) {
  const kept = ({ item }: Line) => {
    const wish = request.keep.find(({ productId }) => productId === item.productId);
    return { item, quantity: wish ? (wish.quantity ?? 1) : 0 };
  };
  const fits = (some: Line[], weigh: Parameters<typeof totalOf>[1], most: number) =>
    totalOf(some, weigh) <= Math.max(most, totalOf(some.map(kept), weigh)) + 1e-9;
  return (
    [...Map.groupBy(lines, ({ item }) => item.group)].every(([group, some]) =>
      fits(some, sizeOf, allowanceOf(request, group).most),
    ) &&
    [...Map.groupBy(lines, ({ item }) => item.kind).values()].every((some) =>
      fits(some, (item) => 1 / objective.mostPacksOf(item), 1),
    )
  );
}

/** Every basket that keeps all the rules but the budget. */
function allBaskets(problem: Problem): Line[][] {
  const { request, shelf, objective } = problem;
  let baskets: Line[][] = [[]];
  for (const item of shelf.candidates) {
    const kept = request.keep.find(({ productId }) => productId === item.productId);
    const upToMost = [...Array(objective.mostPacksOf(item) + 1).keys()].slice(kept ? 1 : 0);
    baskets = baskets.flatMap((lines) =>
      (kept?.quantity ? [kept.quantity] : upToMost).map((quantity) =>
        quantity > 0 ? [...lines, { item, quantity }] : lines,
      ),
    );
  }
  return baskets
    .filter(
      (lines) => new Set(lines.map(({ item }) => item.category)).size >= request.minCategories,
    )
    .filter((lines) => request.objective === "WEIGHTED_SCORE" || isInProportion(problem, lines));
}

function plan(problem: Problem) {
  const planned = planBasket(problem, solve, TIME_LIMIT_MS);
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

function searchExhaustively(problem: Problem) {
  const { request, objective } = problem;
  const all = allBaskets(problem);
  const affordable = all.filter((basket) => costOf(basket) <= request.budget);
  if (affordable.length === 0) {
    return { status: "INFEASIBLE", best: [[]], requiredBudget: leastCostOf(all) };
  }

  const meetsGoals = (basket: Line[]) =>
    request.objective === "WEIGHTED_SCORE" ||
    nutrientProgress(request, basket).every(({ isMet }) => isMet);
  const canMeetGoals = affordable.some(meetsGoals);
  const eligible = canMeetGoals ? affordable.filter(meetsGoals) : affordable;
  const top = (objective.isHigherBetter ? Math.max : Math.min)(...eligible.map(objective.rate));
  return {
    status: "OPTIMAL",
    best: eligible.filter((basket) => Math.abs(objective.rate(basket) - top) < 1e-5),
    requiredBudget: canMeetGoals ? undefined : leastCostOf(all.filter(meetsGoals)),
  };
}

/** Gives which way the case went, so that the caller can see that every way was tried. */
function compareWithExhaustiveSearch(problem: Problem): string {
  const { status, lines, obstacles } = plan(problem);
  const expected = searchExhaustively(problem);
  expect(status).toBe(expected.status);
  expect(expected.best.map(keyOf)).toContain(keyOf(lines));
  expect(obstacles[0]?.requiredBudget).toBe(expected.requiredBudget);
  const way = status === "INFEASIBLE" ? "no basket" : "short";
  return obstacles[0] ? `${way}: ${obstacles[0].cause}` : "all met";
}

test.for([
  {
    objective: "WEIGHTED_SCORE",
    dearest: 2000,
    ways: ["all met", "no basket: BUDGET", "no basket: VARIETY"],
  },
  { objective: "WEIGHTED_SCORE", dearest: 1_000_000, ways: ["all met", "no basket: BUDGET"] },
  {
    objective: "BALANCED",
    dearest: 2000,
    ways: ["all met", "short: BUDGET", "short: GOALS", "no basket: BUDGET"],
  },
  { objective: "BALANCED", dearest: 1_000_000, ways: ["all met", "short: GOALS"] },
] as const)(
  "$objective agrees with exhaustive search at prices of up to $dearest cents",
  async ({ objective, dearest, ways }) => {
    const seen = new Set<string>();
    await fc.assert(
      fc.property(problems(objective, dearest), (problem) => {
        seen.add(compareWithExhaustiveSearch(problem));
      }),
      { seed: 6, numRuns: 100 },
    );
    expect([...seen]).toEqual(expect.arrayContaining([...ways]));
  },
);

test.for(["WEIGHTED_SCORE", "BALANCED"] as const)(
  "%s keeps to the cent even at prices in the millions",
  async (objective) => {
    await fc.assert(
      fc.property(problems(objective, 200_000_000), (problem) => {
        expect(costOf(plan(problem).lines)).toBeLessThanOrEqual(problem.request.budget);
      }),
      { seed: 6, numRuns: 40 },
    );
  },
);

/** The best value of a bounded knapsack, by dynamic programming. */
function bestByTable({ request, shelf, objective }: Problem): number {
  const best = new Float64Array(request.budget + 1);
  for (const item of shelf.candidates) {
    const worth = objective.rate([{ item, quantity: 1 }]);
    for (let pack = 0; pack < request.householdSize; pack++) {
      for (let spent = request.budget; spent >= item.price; spent--) {
        best[spent] = Math.max(best[spent] ?? 0, (best[spent - item.price] ?? 0) + worth);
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
      };
      const problem = problemOf(request, screen(request, rows, count));
      const { lines, gap } = plan(problem);
      expect(gap).toBeLessThanOrEqual(count > 300 ? 0.01 : 0);
      expect(problem.objective.rate(lines) * (1 + (gap ?? 0)) + 1e-4).toBeGreaterThan(
        bestByTable(problem),
      );
    }
  },
);
