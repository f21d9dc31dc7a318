import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksRealData, realFile } from "../../../../test/support/real-data.ts";
import { assumedPer100g, BUTTER, jsonLines, productsIn, read } from "../../test/read-file.ts";

const DATED = { code: BUTTER, last_modified_t: 1773446400 };
const SELECTION = { ...DATED, product_name: "Butter", nutriments: {} };
const WHOLE = { ...DATED, _id: BUTTER, rev: 4, created_t: 1700000000 };

async function completeForIn(content: string | Uint8Array) {
  const { rows } = await read(content);
  return rows.map((row) => (row.kind === "product" ? row.completeFor : row.kind));
}

describe("complete records", () => {
  test.for([
    ["a whole product", WHOLE, [""]],
    ["a reply that holds one", { status: 1, code: BUTTER, product: WHOLE }, [""]],
    ["a product with its states", { ...DATED, product_name: "Butter", states_tags: [] }, [""]],
    ["an undated product", { ...WHOLE, last_modified_t: undefined }, undefined],
    ["a selection of states alone", { ...DATED, states_tags: [] }, undefined],
    ["a selection without a name", { ...DATED, nutriments: {}, labels_tags: [] }, undefined],
    ["a selection without nutrition", { ...DATED, _id: BUTTER, product_name: "Butter" }, undefined],
    ["a Parquet row saved as JSON", { ...WHOLE, product_name: [], nutriments: null }, undefined],
  ] as const)("%s", async ([, record, expected]) => {
    expect(await completeForIn(jsonLines(record))).toEqual([expected]);
  });

  test.for([
    [{}, "nutrition.fibre", true],
    [{}, "labels", false],
    [{}, "allergens", false],
    [{}, "names.de", false],
    [{}, "ingredients.text", false],
    [{ labels_tags: [] }, "labels", true],
    [{ allergens_tags: [] }, "allergens", true],
    [{ allergens_tags: [] }, "traces", false],
    [{ product_name_de: "" }, "names.de", true],
    [{ ingredients_text: "cream" }, "ingredients.additives", true],
    [{ lang: "pl", ingredients_text_pl: "masło" }, "ingredients.additives", true],
    [{ lang: "pl", ingredients_text_de: "Rahm" }, "ingredients.additives", false],
  ] as const)("a selection with %j covers %s: %s", async ([more, field, isCovered]) => {
    const [prefixes] = await completeForIn(jsonLines({ ...SELECTION, ...more }));
    expect((prefixes as string[]).some((prefix) => field.startsWith(prefix))).toBe(isCovered);
  });

  test.skipIf(lacksRealData).for([
    ["off/products_2025-06.jsonl", [""]],
    ["off/api/search_coca_2025-06_p2.json", [""]],
    ["off/api/product_3029330003533_v0_2015-05.json", [""]],
    ["off/dump_2026-03.tsv", undefined],
    ["off/dump_2026-03.parquet", undefined],
    ["prices/open_prices_2025_products.jsonl.gz", undefined],
  ] as const)("every row of %s is complete for %j", async ([name, expected]) => {
    const all = await completeForIn(readFileSync(realFile(name)));
    expect(new Set(all.map((each) => JSON.stringify(each)))).toEqual(
      new Set([JSON.stringify(expected)]),
    );
  });
});

describe("estimates", () => {
  test.for([
    jsonLines({
      code: BUTTER,
      misc_tags: ["en:nutriscore-estimated-energy"],
      nutriments: { "energy-kcal_100g": 700, fat_100g: 82 },
    }),
    `code\tmisc_tags\tenergy-kcal_100g\tfat_100g\n${BUTTER}\ten:x,en:nutriscore-estimated-energy\t700\t82`,
  ])("a tagged nutrient leaves the table, and the printed ones stay: %#", async (content) => {
    expect(await productsIn(content)).toEqual([
      {
        barcode: BUTTER,
        "estimatedNutrition.energyKcal": { amount: 700, basis: "PER_100G" },
        "nutrition.fat": assumedPer100g(82),
      },
    ]);
  });

  test("in a product with estimates, a minor nutrient is one unless it was entered", async () => {
    const nutriments = { sucrose_100g: 5.31, polyols_100g: 2, polyols_value: 2 };
    const tags = ["en:nutrients-estimated-from-ingredients"];
    expect(await productsIn(jsonLines({ code: BUTTER, nutriments, misc_tags: tags }))).toEqual([
      {
        barcode: BUTTER,
        "estimatedNutrition.sucrose": { amount: 5.31, basis: "PER_100G" },
        "nutrition.polyols": assumedPer100g(2),
      },
    ]);
  });

  test.for([
    [{ "fruits-vegetables-legumes_100g": 40, "fruits-vegetables-legumes_value": 40 }, ""],
    [{ "fruits-vegetables-legumes_100g": 40 }, "Estimate"],
    [{ "fruits-vegetables-legumes-estimate-from-ingredients_100g": 40 }, "Estimate"],
  ] as const)("the fruit share in %j", async ([nutriments, suffix]) => {
    expect(await productsIn(jsonLines({ code: BUTTER, nutriments }))).toEqual([
      { barcode: BUTTER, [`ingredients.fruitVegetablesLegumes${suffix}`]: 40 },
    ]);
  });

  test.skipIf(lacksRealData)("a real Parquet row that is all estimates has no table", async () => {
    const products = await productsIn(readFileSync(realFile("off", "dump_2026-03.parquet")));
    const fields = Object.keys(products.find(({ barcode }) => barcode === "00001373") ?? {});
    expect(fields).toContain("estimatedNutrition.fibre");
    expect(fields.filter((field) => field.startsWith("nutrition."))).toEqual([]);
  });

  test("a plain file's estimate that cannot be read rejects its row", async () => {
    const { problems } = await read(`barcode,estimated_nutrients\n${BUTTER},fibre=lots`);
    expect(problems).toEqual([expect.stringContaining("not an estimate such as fibre=3.2")]);
  });
});
