import { expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { changeSettings } from "../support/shopping.ts";

const BASKET = `query ($input: BasketInput!) { basket(input: $input) {
  status hasDemoProducts total { amount } requiredBudget { amount } obstacles { cause }
  goals { key amount isMet } foodGroups { key amount isMet }
  lines { quantity foodGroup total { amount } product { id name category { slug } ingredients { vegan }
    suitability { verdict } scores { nutriScore { grade } } } } } }`;

test.beforeAll(async ({ app }) => {
  await loadDemo(app.services);
});

// Which basket is best must not depend on how busy the machine is.
test.beforeEach(({ app }) => changeSettings(app, { BASKET_TIME_LIMIT_MS: 14_000 }));

function plan(client: ApiClient, input: object) {
  return client.get(BASKET, { input: { country: "PL", ...input } });
}

function unmetGoals(goals: Json[]): string[] {
  return goals.filter(({ isMet }) => !isMet).map(({ key }) => key);
}

function expectBalanced(basket: Json, budget: number) {
  const categories = new Set(basket.lines.map(({ product }: Json) => product.category.slug));
  expect(Number(basket.total.amount)).toBeLessThanOrEqual(budget);
  expect(basket).toMatchObject({ obstacles: [], hasDemoProducts: true });
  expect(unmetGoals([...basket.goals, ...basket.foodGroups])).toEqual([]);
  expect(categories.size).toBeGreaterThanOrEqual(7);
  expect(categories.intersection(new Set(["alcohol", "baby", "spices-seasonings"])).size).toBe(0);
  expect(
    basket.lines.filter(({ foodGroup }: Json) => foodGroup === "VEGETABLES").length,
  ).toBeGreaterThanOrEqual(4);
  expect(basket.lines.map(({ product }: Json) => product.name)).not.toContain("Wheat flour");
}

test.for([
  ["one person", { budget: "150" }],
  ["a family of four", { budget: "500", householdSize: 4 }],
  ["one person in Germany", { budget: "60", country: "DE" }],
] as const)("%s can live on it for a week", async ([, input], { anonymous }) => {
  expectBalanced(await plan(anonymous, input), Number(input.budget));
});

test("a vegan with diabetes can live on it, and every product suits them", async ({ shopper }) => {
  await shopper.query(`mutation { preferencesUpdate(input: {
    diet: VEGAN, strictDiet: true, healthConditions: [DIABETES] }) { __typename } }`);
  const basket = await plan(shopper, { budget: "180" });
  expectBalanced(basket, 180);
  expect(new Set(basket.lines.map(({ product }: Json) => product.suitability.verdict))).toEqual(
    new Set(["YES"]),
  );
});

test("too small a budget buys what it can, and names one that meets every goal", async ({
  anonymous,
}) => {
  const short = await plan(anonymous, { budget: "15" });
  expect(short.obstacles).toEqual([{ cause: "BUDGET" }]);
  expect(unmetGoals(short.goals)).toContain("energyKcal");
  const enough = await plan(anonymous, { budget: short.requiredBudget.amount });
  expect([enough.obstacles, unmetGoals(enough.goals)]).toEqual([[], []]);
});

test("the caller's own goals are met", async ({ anonymous }) => {
  const { goals } = await plan(anonymous, {
    budget: "300",
    goals: { energyKcal: 3000, protein: 160 },
  });
  expect(goals[0].amount).toBeGreaterThanOrEqual(2850);
  expect(goals[1].amount).toBeGreaterThanOrEqual(160);
});

test("no swap takes a full basket over its budget", async ({ anonymous }) => {
  const basket = await plan(anonymous, { budget: "150" });
  const lines = basket.lines.map(({ product, quantity }: Json) => ({
    productId: product.id,
    quantity,
  }));
  const old = basket.lines.find(({ foodGroup }: Json) => foodGroup === "PROTEIN_FOODS");
  const query = `query ($budget: String!, $lines: [BasketLineInput!]!, $id: ID!) {
    basketSwaps(input: { budget: $budget, country: "PL" }, lines: $lines, productId: $id, first: 20) {
      foodGroup total { amount } } }`;
  const countMoreExpensiveSwaps = async (budget: string) => {
    const swaps = await anonymous.get(query, { budget, lines, id: old.product.id });
    expect(swaps.filter(({ foodGroup }: Json) => foodGroup !== "PROTEIN_FOODS")).toEqual([]);
    return swaps.filter(({ total }: Json) => Number(total.amount) > Number(old.total.amount))
      .length;
  };
  expect(await countMoreExpensiveSwaps("150")).toBeGreaterThan(0);
  expect(await countMoreExpensiveSwaps(basket.total.amount)).toBe(0);
});
