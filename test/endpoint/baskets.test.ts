import { describe, expect } from "vitest";
import type { App } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import {
  changeSettings,
  dateDaysAgo,
  importPrices,
  plainFile,
  productId,
  storeId,
} from "../support/shopping.ts";

const FIELDS = `status gap objectiveValue weightedScore candidateCount conditions householdSize
  total { amount currency } remaining { amount } requiredBudget { amount }
  lines { quantity product { name } unitPrice { amount } store { slug } isPriceOld }
  obstacles { cause message product { name } } leftOut { reason count }
  goals { key amount target isMet isComplete }`;
const BASKET = `query ($input: BasketInput!) { basket(input: $input) {
  ${FIELDS} disclaimer greedy { objectiveValue lines { quantity product { name } } } } }`;
const REVIEW = `query ($input: BasketInput!, $lines: [BasketLineInput!]!) {
  basketReview(input: $input, lines: $lines) { ${FIELDS} } }`;

const COLUMNS = `name,category,country,quantity,serving_size,energy_kcal,fat,saturated_fat,carbohydrates,sugars,fibre,protein,sodium,ingredients`;

// With no condition they score -5, -11, -9, -40, -149.7 and -13; the last has no score.
const PRODUCTS = `1,Lentils,nuts-seeds-legumes,PL,500 g,,100,1,0,12,0,6,12,0.004,lentils
  2,Skyr,dairy,PL,400 g,,60,0,0,4,3,,10,0.01,milk
  3,Kefir,dairy,DE,400 g,,50,2,1,4,1,0,6,0.002,milk
  4,Oats,cereals,PL,500 g,50 g,400,8,2,62,2,10,14,0.024,"oats, cinnamon"
  5,Fudge,sweets,PL,100 g,,400,10,6,74,20,0,2.2,0.014,"sugar, glucose syrup, coconut oil"
  6,Lager,alcohol,PL,500 ml,,40,0,0,3,0,0,0,0.002,"water, barley malt, hops"
  7,Mystery,snacks,PL,100 g,,90,,,,,,,,
  8,Unpriced,bread,PL,500 g,,200,1,0,40,2,6,7,0.1,"rye flour, water"
  9,Stale,bread,PL,500 g,,200,1,0,40,2,6,7,0.1,"rye flour, water"
  10,Foreign,bread,PL,500 g,,200,1,0,40,2,6,7,0.1,"rye flour, water"`;

const PRICES = `1,Lidl,PL,6.00,PLN,${dateDaysAgo(1)}
  1,Dino,PL,1.00,PLN,${dateDaysAgo(30)}
  1,Dino,PL,7.00,PLN,${dateDaysAgo(2)}
  2,Dino,PL,4.00,PLN,${dateDaysAgo(730)}
  3,Lidl,PL,4.00,PLN,${dateDaysAgo(1)}
  3,Lidl,DE,0.50,EUR,${dateDaysAgo(1)}
  4,Lidl,PL,9.00,PLN,${dateDaysAgo(1)}
  5,Lidl,PL,3.00,PLN,${dateDaysAgo(1)}
  6,Lidl,PL,20.00,PLN,${dateDaysAgo(1)}
  7,Lidl,PL,1.00,PLN,${dateDaysAgo(1)}
  9,Lidl,PL,1.00,PLN,${dateDaysAgo(731)}
  10,Lidl,PL,1.00,EUR,${dateDaysAgo(1)}`;

test.beforeAll(async ({ app }) => {
  await app.importText(plainFile(COLUMNS, PRODUCTS));
  await importPrices(app, PRICES);
});

function weightedBasket(client: ApiClient, input: object) {
  return client.get(BASKET, { input: { objective: "WEIGHTED_SCORE", budget: "100", ...input } });
}

function contentsOf({ lines }: Json): string[] {
  return lines.map(({ quantity, product }: Json) => `${quantity} ${product.name}`).sort();
}

function leftOutOf({ leftOut }: Json) {
  return Object.fromEntries(leftOut.map(({ reason, count }: Json) => [reason, count]));
}

async function linesOf(app: App, ...lines: [serial: number, quantity?: number][]) {
  return Promise.all(
    lines.map(async ([serial, quantity]) => ({
      productId: await productId(app, serial),
      quantity,
    })),
  );
}

describe("the weighted score", () => {
  test("finds the two packs that beat greedy's one, and spends to the cent", async ({
    anonymous,
  }) => {
    const basket = await weightedBasket(anonymous, { budget: "8" });
    expect(basket).toMatchObject({
      status: "OPTIMAL",
      gap: 0,
      total: { amount: "8.00", currency: "PLN" },
      remaining: { amount: "0.00" },
      weightedScore: -20,
      objectiveValue: 281.4,
      greedy: { objectiveValue: 145.7, lines: [{ quantity: 1, product: { name: "Lentils" } }] },
    });
    expect(contentsOf(basket)).toEqual(["1 Kefir", "1 Skyr"]);
    expect(contentsOf(await weightedBasket(anonymous, { budget: "7.99" }))).toEqual(["1 Lentils"]);
  });

  test("buys at each product's lowest current price, and says what it left out", async ({
    anonymous,
  }) => {
    const basket = await weightedBasket(anonymous, { budget: "1000", householdSize: 3 });
    expect(contentsOf(basket)).toEqual([
      "3 Fudge",
      "3 Kefir",
      "3 Lager",
      "3 Lentils",
      "3 Oats",
      "3 Skyr",
    ]);
    expect(
      basket.lines.filter(({ product }: Json) => /Lentils|Skyr/.test(product.name)),
    ).toMatchObject([
      { unitPrice: { amount: "6.00" }, store: { slug: "lidl" }, isPriceOld: false },
      { unitPrice: { amount: "4.00" }, store: { slug: "dino" }, isPriceOld: true },
    ]);
    expect(leftOutOf(basket)).toEqual({
      NO_PRICE: 1,
      OTHER_CURRENCY: 1,
      PRICE_TOO_OLD: 1,
      NUTRITION_UNKNOWN: 1,
    });
  });

  test("uses another country's own prices and currency", async ({ anonymous }) => {
    const basket = await weightedBasket(anonymous, { country: "DE" });
    expect(basket.total).toEqual({ amount: "0.50", currency: "EUR" });
  });
});

describe("the inputs", () => {
  test("a condition's limits apply per serving, include the limit itself and exclude unknowns", async ({
    anonymous,
  }) => {
    const diabetic = await weightedBasket(anonymous, { condition: "DIABETES" });
    expect(contentsOf(diabetic)).toContain("1 Oats");
    expect(leftOutOf(diabetic)).toMatchObject({ HEALTH_LIMIT: 1, NUTRITION_UNKNOWN: 1 });
    expect(diabetic.disclaimer).toContain("not medical advice");

    const both = await weightedBasket(anonymous, {
      condition: "WEIGHT_LOSS",
      conditions: ["DIABETES"],
    });
    expect(both.conditions).toEqual(["DIABETES", "WEIGHT_LOSS"]);
    expect(contentsOf(both)).not.toContain("1 Oats");
    expect(both.goals.map(({ target }: Json) => target)).toEqual([1600, 60, 30, 50, 16, 6]);
  });

  test("the viewer's preferences always apply, and the input only adds to them", async ({
    shopper,
  }) => {
    await shopper.query(`mutation { preferencesUpdate(input: {
      diet: VEGAN, avoidIngredients: ["cinnamon"], householdSize: 2 }) { __typename } }`);
    const input = {
      diet: "NONE",
      avoidIngredients: [],
      avoidAllergens: ["GLUTEN"],
      householdSize: null,
    };
    const basket = await weightedBasket(shopper, input);
    expect(contentsOf(basket)).toEqual(["2 Fudge", "2 Lentils"]);
    expect(leftOutOf(basket)).toMatchObject({ DIET: 2, ALLERGEN: 2 });
    expect(leftOutOf(await weightedBasket(shopper, {}))).toMatchObject({ INGREDIENT: 1 });
  });

  test("stores, categories and exclusions narrow the choice", async ({ app, anonymous }) => {
    const atDino = await weightedBasket(anonymous, { storeIds: [await storeId(app, "dino")] });
    expect([contentsOf(atDino), atDino.total.amount]).toEqual([["1 Lentils", "1 Skyr"], "11.00"]);

    const dairy = await weightedBasket(anonymous, {
      categories: ["dairy"],
      excludeProductIds: [await productId(app, 2)],
    });
    expect(contentsOf(dairy)).toEqual(["1 Kefir"]);
    expect(leftOutOf(dairy)).toMatchObject({ EXCLUDED: 1, CATEGORY: 5 });
  });

  test("variety and kept products are honoured at a cost", async ({ app, anonymous }) => {
    expect(contentsOf(await weightedBasket(anonymous, { budget: "8", minCategories: 2 }))).toEqual([
      "1 Fudge",
      "1 Kefir",
    ]);
    const keep = await linesOf(app, [5, 2]);
    expect(contentsOf(await weightedBasket(anonymous, { budget: "12", keep }))).toEqual([
      "1 Lentils",
      "2 Fudge",
    ]);
  });

  test.for([
    [{ budget: "0" }, "budget"],
    [{ budget: "-5" }, "budget"],
    [{ budget: "1e3" }, "budget"],
    [{ budget: "9.999" }, "decimals"],
    [{ budget: "99999999999" }, "at most"],
    [{ householdSize: 0 }, "householdSize must be from 1 to 20"],
    [{ householdSize: 5000 }, "householdSize"],
    [{ days: -1 }, "days must be from 1 to 31"],
    [{ maxStores: 0 }, "maxStores must be from 1 to 5"],
    [{ minCategories: 0 }, "minCategories"],
    [{ goals: { energyKcal: 14_000 } }, "energyKcal must be from 500 to 6000"],
    [{ goals: { salt: 3 }, objective: "WEIGHTED_SCORE" }, "cannot aim for goals"],
    [{ country: "Atlantis" }, "Atlantis"],
    [{ categories: ["x >= 0\nEnd"] }, "no category"],
    [{ storeIds: ["999999"] }, "No store"],
    [{ storeIds: ["1"], country: "DE" }, "is in PL, not in DE"],
    [{ keep: [{ productId: "nope" }] }, "No product"],
    [{ keep: [{ productId: "1", quantity: 0 }] }, "quantity must be from 1"],
    [{ keep: [{ productId: "1" }, { productId: "1" }] }, "twice"],
  ] as const)("%j is refused", async ([input, words], { anonymous }) => {
    expect(await anonymous.failure(BASKET, { input: { budget: "10", ...input } })).toEqual({
      code: "BAD_USER_INPUT",
      message: expect.stringContaining(words),
    });
  });
});

describe("when the request cannot be met", () => {
  test("the required budget is enough, and a cent less is not", async ({ anonymous }) => {
    const basket = await weightedBasket(anonymous, { budget: "12.99", minCategories: 3 });
    expect(basket).toMatchObject({
      status: "INFEASIBLE",
      lines: [],
      total: { amount: "0.00" },
      objectiveValue: null,
      requiredBudget: { amount: "13.00" },
      obstacles: [
        {
          cause: "BUDGET",
          message:
            "The budget of 12.99 PLN is too small: the cheapest basket with 3 categories costs 13.00 PLN.",
        },
      ],
    });
    expect((await weightedBasket(anonymous, { budget: "13", minCategories: 3 })).status).toBe(
      "OPTIMAL",
    );
  });

  test("it names a kept product that breaks a rule", async ({ app, anonymous }) => {
    const basket = await weightedBasket(anonymous, {
      condition: "DIABETES",
      keep: await linesOf(app, [5], [8]),
    });
    expect(basket.status).toBe("INFEASIBLE");
    expect(basket.obstacles).toEqual([
      { cause: "PRODUCT", product: { name: "Fudge" }, message: expect.stringContaining("limit") },
      {
        cause: "PRODUCT",
        product: { name: "Unpriced" },
        message: expect.stringContaining("no price"),
      },
    ]);
  });

  test.for([
    [{ minCategories: 6 }, "VARIETY"],
    [{ categories: ["soups"] }, "NO_CANDIDATES"],
    [{ country: "JP" }, "NO_CANDIDATES"],
  ] as const)("no budget helps with %j", async ([input, cause], { anonymous }) => {
    expect(await weightedBasket(anonymous, input)).toMatchObject({
      status: "INFEASIBLE",
      requiredBudget: null,
      obstacles: [{ cause }],
    });
  });

  test("a balanced basket from too few foods says that it falls short, and holds no alcohol", async ({
    anonymous,
  }) => {
    const basket = await anonymous.get(BASKET, { input: { budget: "500" } });
    expect(basket.obstacles).toMatchObject([
      { cause: "GOALS", message: expect.stringContaining("energy") },
    ]);
    expect(basket.goals[0]).toMatchObject({ key: "energyKcal", isMet: false });
    expect(leftOutOf(basket)).toMatchObject({ NOT_A_STAPLE: 1 });
  });

  test("a setting says how old a price may be", async ({ app, anonymous }) => {
    changeSettings(app, { BASKET_PRICE_MAX_AGE_DAYS: 729 });
    expect(leftOutOf(await weightedBasket(anonymous, {}))).toMatchObject({ PRICE_TOO_OLD: 2 });
  });
});

describe("changing a basket", () => {
  test("new quantities are totalled, and unknown fibre is not zero", async ({ app, anonymous }) => {
    const input = { budget: "20", days: 1 };
    const review = await anonymous.get(REVIEW, {
      input,
      lines: await linesOf(app, [1, 1], [2, 3]),
    });
    expect(review).toMatchObject({ status: "FEASIBLE", total: { amount: "18.00" }, obstacles: [] });
    expect(review.goals.slice(0, 3)).toEqual([
      { key: "energyKcal", amount: 1220, target: 2000, isMet: false, isComplete: true },
      { key: "protein", amount: 180, target: 50, isMet: true, isComplete: true },
      { key: "fibre", amount: 30, target: 25, isMet: true, isComplete: false },
    ]);

    const over = await anonymous.get(REVIEW, { input, lines: await linesOf(app, [2, 6], [8, 1]) });
    expect(over).toMatchObject({
      status: "INFEASIBLE",
      remaining: null,
      requiredBudget: { amount: "24.00" },
    });
    expect(over.obstacles.map(({ cause }: Json) => cause)).toEqual(["PRODUCT", "BUDGET"]);
    expect(over.goals[2]).toMatchObject({ amount: null, isMet: null });
  });

  test("a swap is of the same kind of food", async ({ app, anonymous }) => {
    await app.importText(
      plainFile(
        COLUMNS,
        `21,Brown rice,pasta-rice,SK,500 g,,350,2,0.5,73,1,3,8,0.004,rice
         22,Basmati rice,pasta-rice,SK,500 g,,350,1,0.2,77,0,1,8,0.004,"rice. May contain soy."
         23,Sunflower lecithin,pasta-rice,SK,100 g,,800,88,9,3,1,0,0,0.004,sunflower lecithin
         24,Spaghetti,pasta-rice,SK,500 g,,350,1,0.2,72,3,3,12,0.004,durum wheat semolina`,
      ),
    );
    await importPrices(
      app,
      [21, 22, 23, 24].map((serial) => `${serial},Tesco,SK,2,EUR,`).join("\n"),
    );
    const query = `query ($lines: [BasketLineInput!]!, $productId: ID!) {
      basketSwaps(input: { budget: "9", country: "SK", objective: WEIGHTED_SCORE, householdSize: 2,
        avoidAllergens: [SOYBEANS] }, lines: $lines, productId: $productId) {
        quantity product { name } allergyRisks { allergen presence } } }`;
    const swap = async (serial: number) => ({
      lines: await linesOf(app, [21, 2]),
      productId: await productId(app, serial),
    });
    expect(await anonymous.get(query, await swap(21))).toEqual([
      {
        quantity: 2,
        product: { name: "Basmati rice" },
        allergyRisks: [{ allergen: "SOYBEANS", presence: "MAY_CONTAIN" }],
      },
    ]);
    expect((await anonymous.failure(query, await swap(24))).message).toContain(
      "not among the lines",
    );
  });
});

describe("a limit on stores", () => {
  test("picks the best store, and says what the same packs cost in the others", async ({
    anonymous,
  }) => {
    const basket = await anonymous.get(`{
      basket(input: { budget: "10", objective: WEIGHTED_SCORE, maxStores: 1 }) {
        status lines { quantity product { name } } subtotals { store { slug } total { amount } }
        storeQuotes { totalCount nodes {
          store { slug } total { amount } totalInBasket { amount } missingProducts { name } } } } }`);
    expect([basket.status, contentsOf(basket)]).toEqual(["OPTIMAL", ["1 Kefir", "1 Lentils"]]);
    expect(basket.subtotals).toEqual([{ store: { slug: "lidl" }, total: { amount: "10.00" } }]);
    expect(basket.storeQuotes).toMatchObject({
      totalCount: 2,
      nodes: [
        { store: { slug: "lidl" }, total: { amount: "10.00" }, missingProducts: [] },
        {
          store: { slug: "dino" },
          total: { amount: "7.00" },
          totalInBasket: { amount: "6.00" },
          missingProducts: [{ name: "Kefir" }],
        },
      ],
    });
  });

  test("reviewed lines move to a store that has them all, or say that none does", async ({
    app,
    anonymous,
  }) => {
    const review = async (...serials: number[]) =>
      anonymous.get(REVIEW, {
        input: { budget: "20", maxStores: 1 },
        lines: await linesOf(app, ...serials.map((serial): [number] => [serial])),
      });
    expect(await review(1, 2)).toMatchObject({ total: { amount: "11.00" }, obstacles: [] });
    expect((await review(2, 3)).obstacles).toMatchObject([{ cause: "STORES" }]);
  });

  test("products to keep that no one store sells are an obstacle", async ({ app, anonymous }) => {
    const keep = await linesOf(app, [2], [3]);
    expect(await weightedBasket(anonymous, { maxStores: 1, keep })).toMatchObject({
      status: "INFEASIBLE",
      obstacles: [{ cause: "STORES" }],
    });
    expect((await weightedBasket(anonymous, { maxStores: 2, keep })).status).toBe("OPTIMAL");
  });
});
