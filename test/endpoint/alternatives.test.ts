import { describe, expect } from "vitest";
import { BASE_NUTRIENTS, lookUp, importProducts, importOffProducts } from "../support/catalog.ts";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";

async function alternativesTo(client: ApiClient, barcode: string, args = "first: 50") {
  const { alternatives } = await lookUp(
    client,
    barcode,
    `alternatives(${args}) { product { name } }`,
  );
  return alternatives.map(({ product }) => product.name);
}

function offProduct(name: string, tags: string, sugars: number, ingredients?: string) {
  return {
    product_name: name,
    countries_tags: ["en:poland"],
    categories_tags: tags.split(" ").map((tag) => `en:${tag}`),
    ingredients_text: ingredients,
    nutriments: {
      "energy-kcal_100g": 100,
      "saturated-fat_100g": 1,
      salt_100g: 0.1,
      proteins_100g: 3,
      sugars_100g: sugars,
    },
  };
}

describe("alternatives", () => {
  test("the narrowest category comes first, then overlap, then improvement", async ({
    app,
    anonymous,
  }) => {
    const fruity = "dairies yogurts fruit-yogurts";
    const [barcode] = await importOffProducts(
      app,
      offProduct("Original", fruity, 20, "milk, sugar, strawberries"),
      offProduct("Plain", "dairies yogurts", 1, "milk, sugar, strawberries"),
      offProduct("Peach", fruity, 10, "milk, peaches"),
      offProduct("Apple", fruity, 5, "milk, apples"),
      offProduct("Twin", fruity, 15, "milk, sugar, strawberries"),
      offProduct("Equal", fruity, 20, "milk, sugar, strawberries"),
      { ...offProduct("Abroad", fruity, 1), countries_tags: ["en:germany"] },
    );
    const selection = "alternatives(first: 1) { improvement similarity reason }";

    expect(await alternativesTo(anonymous, barcode)).toEqual(["Twin", "Apple", "Peach", "Plain"]);
    expect(await alternativesTo(anonymous, barcode, 'country: "DE"')).toEqual(["Abroad"]);
    expect((await lookUp(anonymous, barcode, selection)).alternatives).toEqual([
      {
        improvement: 4,
        similarity: 1,
        reason:
          "4 points lower in unhealthiness; also among fruit yogurts; 3 ingredients in common.",
      },
    ]);
  });

  test("a food with another use is offered only across categories", async ({ app, anonymous }) => {
    const [barcode] = await importOffProducts(
      app,
      offProduct("Full", "condiments mayonnaises", 20),
      offProduct("Light", "condiments mayonnaises", 10),
      offProduct("Dijon", "condiments mustards", 1),
    );
    expect(await alternativesTo(anonymous, barcode)).toEqual(["Light"]);
    expect(await alternativesTo(anonymous, barcode, "sameCategory: false, first: 2")).toEqual([
      "Light",
      "Dijon",
    ]);
  });

  test("a product in the same source category that cannot replace the food is left out", async ({
    app,
    anonymous,
  }) => {
    const [bread, nuts] = await importOffProducts(
      app,
      offProduct("Grissini", "breads breadsticks", 20),
      offProduct("Honey almonds", "nuts almonds", 20),
      offProduct("Bułka tarta", "breads bread-crumbs", 1),
      offProduct("Rye bread", "breads", 10),
      offProduct("Porridge with nuts", "nuts", 1),
      offProduct("Walnuts", "nuts", 10),
    );
    expect(await alternativesTo(anonymous, bread)).toEqual(["Rye bread"]);
    expect(await alternativesTo(anonymous, nuts)).toEqual(["Walnuts"]);
  });

  test("a lower score with a worse grade is no alternative", async ({ app, anonymous }) => {
    const drink = { category: "drinks", basis: "100ml", saturated_fat: 0, salt: 0, protein: 0 };
    const [milk, , unscored] = await importProducts(
      app,
      { ...drink, name: "Creamy", energy_kcal: 60, sugars: 4.8, saturated_fat: 4, protein: 3.3 },
      { ...drink, name: "Sugary", energy_kcal: 44, sugars: 11 },
      { name: "Unscored", category: "drinks" },
      { ...drink, name: "Thin", energy_kcal: 5, sugars: 1 },
    );
    expect(await alternativesTo(anonymous, milk)).toEqual(["Thin"]);
    expect(await alternativesTo(anonymous, unscored)).toEqual([]);
  });

  test("a missing ingredient list neither empties the result nor counts as an improvement", async ({
    app,
    anonymous,
  }) => {
    const ham = { ...BASE_NUTRIENTS, category: "meat" };
    const [listed, unlisted] = await importProducts(
      app,
      { ...ham, name: "Listed", sugars: 10, ingredients: "pork, salt, E250" },
      { ...ham, name: "Unlisted", sugars: 10 },
      { ...ham, name: "Leaner", sugars: 0 },
    );
    expect(await alternativesTo(anonymous, listed)).toEqual(["Leaner"]);
    expect(await alternativesTo(anonymous, unlisted)).toEqual(["Leaner"]);
  });

  test("among many equally close products, the best is found", async ({ app, anonymous }) => {
    const soups = Array.from({ length: 70 }, (_, index) => ({
      ...BASE_NUTRIENTS,
      name: `Soup ${index}`,
      category: "soups",
      sugars: { 0: 25, 69: 0 }[index] ?? 20,
    }));
    const [barcode] = await importProducts(app, ...soups);
    expect(await alternativesTo(anonymous, barcode, "first: 1")).toEqual(["Soup 69"]);
  });
});

describe("comparison", () => {
  const COMPARE = `query ($ids: [ID!]!) {
    comparison(productIds: $ids) { products { name } rows { key texts bestIndexes } note } }`;

  async function idsOf(client: ApiClient, barcodes: string[]) {
    return Promise.all(barcodes.map(async (barcode) => (await lookUp(client, barcode, "id")).id));
  }

  test("it marks the best, but not against an unknown or another basis", async ({
    app,
    anonymous,
  }) => {
    const barcodes = await importProducts(
      app,
      { ...BASE_NUTRIENTS, name: "Sweet", sugars: 30, fibre: 4, country: "SE" },
      { ...BASE_NUTRIENTS, name: "Mild", sugars: 2, country: "SE" },
      { ...BASE_NUTRIENTS, name: "Liquid", sugars: 1, basis: "100ml", country: "SE" },
    );
    const [sweet, mild, liquid] = await idsOf(anonymous, barcodes);
    const solids = await anonymous.get(COMPARE, { ids: [mild, sweet] });
    const mixed = await anonymous.get(COMPARE, { ids: [sweet, mild, liquid] });

    expect(solids).toMatchObject({ products: [{ name: "Mild" }, { name: "Sweet" }], note: null });
    expect(solids.rows).toEqual(
      expect.arrayContaining([
        { key: "nutriScore", texts: ["A", "C"], bestIndexes: [0] },
        { key: "sugars", texts: ["2 g", "30 g"], bestIndexes: [0] },
        { key: "fibre", texts: [null, "4 g"], bestIndexes: [] },
        { key: "salt", texts: ["0.1 g", "0.1 g"], bestIndexes: [] },
      ]),
    );
    expect(mixed.note).toContain("100 ml");
    expect(mixed.rows.find(({ key }) => key === "sugars").bestIndexes).toEqual([]);
  });

  test("it takes two to four different, known products", async ({ app, anonymous }) => {
    const five = await importProducts(app, ..."ABCDE".split("").map((name) => ({ name })));
    const all = await idsOf(anonymous, five);
    for (const ids of [[all[0]], all, [all[0], all[0]], [all[0], "nothing"]]) {
      expect((await anonymous.failure(COMPARE, { ids })).code).toBe("BAD_USER_INPUT");
    }
  });
});
