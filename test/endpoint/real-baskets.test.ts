import { describe, expect } from "vitest";
import type { Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { generatePrices } from "../support/generated-prices.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import { changeSettings } from "../support/shopping.ts";

const BASKET = `query ($input: BasketInput!) { basket(input: $input) {
  subtotals { store { name } } lines { quantity foodGroup product { id name } } } }`;
const SWAPS = `query ($input: BasketInput!, $lines: [BasketLineInput!]!, $productId: ID!) {
  basketSwaps(input: $input, lines: $lines, productId: $productId, first: 20) { product { name } } }`;

// A shopper goes by names, and so do these, which share nothing with the planner's kinds.
const INGREDIENTS =
  /^(bułka tarta|pan ?grattato|panierka|mąka|farina|skrobia|otręby|cukier)|lecithin/i;
const ONE_AT_MOST = [
  /twar[oó][gż]|serek|ricotta/i,
  /^(mleko|latte) /i,
  /^(olej|olio|oliwa)/i,
  /jogurt|yogurt/i,
];

const namesOf = (lines: Json[]): string[] => lines.map(({ product }) => product.name ?? "");

describe.skipIf(lacksRealData)("baskets from real products", { timeout: 180_000 }, () => {
  test.beforeAll(async ({ app }) => {
    await app.importFile(realFile("off", "search_poland_2022.tsv"));
    await app.importFile(realFile("off", "search_italy.tsv.gz"));
    await generatePrices(app);
  }, 180_000);

  test.beforeEach(({ app }) => changeSettings(app, { BASKET_TIME_LIMIT_MS: 14_000 }));

  test.for([
    { budget: "45", maxStores: 1 },
    { budget: "150", maxStores: 1 },
    { budget: "600", maxStores: 2, householdSize: 4 },
    { budget: "300", maxStores: 1, householdSize: 2, diet: "VEGETARIAN" },
  ])("%j buys meals, each food once", async (input, { anonymous }) => {
    const { lines, subtotals } = await anonymous.get(BASKET, { input });
    const names = namesOf(lines);
    expect(subtotals.length).toBeLessThanOrEqual(input.maxStores);
    expect(names.filter((name) => INGREDIENTS.test(name))).toEqual([]);
    for (const food of ONE_AT_MOST) {
      expect(names.filter((name) => food.test(name)).slice(1)).toEqual([]);
    }
    const groups = lines.map(({ foodGroup }: Json) => foodGroup);
    const expected =
      input.budget === "45" ? ["STARCHES"] : ["BREAD", "DAIRY", "FATS", "VEGETABLES"];
    expect(groups).toEqual(expect.arrayContaining(expected));
  });

  test("rice is swapped for rice", async ({ anonymous }) => {
    const { nodes } = await anonymous.get(
      `{ search(query: "ryż basmati", first: 1) { nodes { id } } }`,
    );
    const productId = nodes[0].id;
    const names = namesOf(
      await anonymous.get(SWAPS, { input: { budget: "150" }, lines: [{ productId }], productId }),
    );
    expect(names).toHaveLength(20);
    expect(names.filter((name) => !/ryż|ri[sz]|rice|carnaroli|arborio/i.test(name))).toEqual([]);
  });
});
