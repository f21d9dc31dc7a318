import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lacksRealData, realFile } from "../../../../test/support/real-data.ts";
import { BUTTER, jsonLines, productsIn, read } from "../../test/read-file.ts";

const SET = "nutrition.input_sets.packaging.as_sold.100g";

function tableOf(row: Record<string, string | number>) {
  return [Object.keys(row), Object.values(row)].map((cells) => cells.join("\t")).join("\n");
}

test("the 2026 search export keeps qualifiers, and estimates apart", async () => {
  const products = await productsIn(readFileSync("test/cases/files/off-search-2026.tsv"));
  expect(products[2]["nutrition.fibre"]).toMatchObject({ qualifier: "LESS_THAN" });
  expect(products.map((each) => each["ingredients.fruitVegetablesLegumesEstimate"])).toEqual([
    12.5,
    expect.closeTo(0),
    undefined,
    undefined,
    85,
    55,
  ]);
  expect(Object.keys(products[5]).filter((field) => field.startsWith("nutrition."))).toEqual([]);
});

test("any set and nutrient is matched, and a unit alone states nothing", async () => {
  const { products, warnings, format } = await read(
    tableOf({
      code: BUTTER,
      [`${SET}.nutrients.salt.unit`]: "g",
      [`${SET}.nutrients.salt.value`]: "",
      [`${SET}.nutrients.taurine.value`]: 1,
      "nutrition.input_sets.database-usda.as_sold.100g.nutrients.calcium.value_string": 24,
      "nutrition.input_sets.database-usda.as_sold.100g.nutrients.calcium.unit": "mg",
    }),
  );
  expect([format, warnings]).toEqual(["Open Food Facts search export", []]);
  expect(products).toEqual([
    { barcode: BUTTER, "nutrition.calcium": { amount: 24, basis: "PER_100G" } },
  ]);
});

test("an energy that a spreadsheet has grouped with a point is left out", async () => {
  const row = { code: BUTTER, [`${SET}.nutrients.energy-kj.value`]: "1.600" };
  const { products, rows } = await read(tableOf(row));
  expect(products).toEqual([{ barcode: BUTTER }]);
  expect(rows[0].warnings).toEqual(['energy-kj is left out: "1.600" may be in thousands.']);
});

test.for(["nutrition.sets.label.fat.amount", `${SET}.nutrients.fat.amount`, "sugars_per_pack"])(
  "the unread column %s is named in a warning",
  async (column) => {
    const { warnings } = await read(tableOf({ code: BUTTER, lc: "en", [column]: 3 }));
    expect(warnings).toEqual([expect.stringContaining(`are not read: "${column}".`)]);
  },
);

test
  .skipIf(lacksRealData)
  .for([
    "search_poland_2022.tsv",
    "search_italy.tsv.gz",
    "dump_2026-03.tsv",
    "dump_2026-03.parquet",
  ])("the real %s has no such warning", async (name) => {
  expect((await read(readFileSync(realFile("off", name)))).warnings).toEqual([]);
});

describe.for([
  [
    "flat nutriments",
    (grams: Record<string, number>) => ({
      nutriments: Object.fromEntries(Object.entries(grams).map(([id, g]) => [`${id}_100g`, g])),
    }),
  ],
  [
    "sets",
    (grams: Record<string, number>) => {
      const entries = Object.entries(grams).map(([id, value]) => [id, { value, unit: "g" }]);
      const nutrients = Object.fromEntries(entries);
      return { nutrition: { input_sets: [{ source: "packaging", per: "100g", nutrients }] } };
    },
  ],
] as const)("total carbohydrates in %s", ([, fieldsOf]) => {
  test.for([
    ["lose their fibre", { "carbohydrates-total": 70, fiber: 10 }, 60, true],
    [
      "lose it under both ids",
      { "carbohydrates-total": 70, carbohydrates: 70, fiber: 9 },
      61,
      true,
    ],
    ["yield to the other id", { "carbohydrates-total": 70, carbohydrates: 60, fiber: 10 }, 60],
    ["stay where fibre is unknown", { "carbohydrates-total": 70 }, 70],
  ] as const)("%s", async ([, grams, amount, isFibreRemoved]) => {
    const [product] = await productsIn(jsonLines({ code: BUTTER, lc: "en", ...fieldsOf(grams) }));
    const value = product["nutrition.carbohydrates"];
    expect([value?.amount, value?.isFibreRemoved]).toEqual([amount, isFibreRemoved]);
  });
});
