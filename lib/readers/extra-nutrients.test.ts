import { describe, expect, test } from "vitest";
import { EXTRA_NUTRIENT_NAMES } from "../food/index.ts";
import { BUTTER, jsonLines, read } from "./test/read-file.ts";

/** The first row's amounts by field, without the prefix of the table as sold, and its warnings. */
async function readFirst(content: string) {
  const { products, rows, problems } = await read(content);
  expect(problems).toEqual([]);
  const amounts = Object.entries(products[0] ?? {}).flatMap(([field, value]) =>
    /nutrition\./i.test(field)
      ? [[field.replace("nutrition.", ""), (value as { amount: number }).amount]]
      : [],
  );
  const [row] = rows;
  const warnings = row?.kind === "product" ? row.warnings : [];
  return { amounts: Object.fromEntries(amounts), warnings, product: products[0] };
}

async function amountsIn(content: string) {
  const { amounts, warnings } = await readFirst(content);
  expect(warnings).toEqual([]);
  return amounts;
}

const off = (product: object) => jsonLines({ code: BUTTER, lc: "en", ...product });

/** Each with its id in Open Food Facts, its id at USDA, and its amount for a thousandth of a gram. */
const EVERY_EXTRA = [
  ["addedSugars", "added-sugars", 1235, 0.001],
  ["cholesterol", "cholesterol", 1253, 1],
  ["caffeine", "caffeine", 1057, 1],
  ["vitaminA", "vitamin-a", 1106, 1000],
  ["vitaminD", "vitamin-d", 1114, 1000],
  ["vitaminE", "vitamin-e", 1109, 1],
  ["vitaminK", "vitamin-k", 1185, 1000],
  ["vitaminC", "vitamin-c", 1162, 1],
  ["thiamin", "vitamin-b1", 1165, 1],
  ["riboflavin", "vitamin-b2", 1166, 1],
  ["niacin", "vitamin-pp", 1167, 1],
  ["vitaminB6", "vitamin-b6", 1175, 1],
  ["folate", "vitamin-b9", 1177, 1000],
  ["vitaminB12", "vitamin-b12", 1178, 1000],
  ["biotin", "biotin", 1176, 1000],
  ["pantothenicAcid", "pantothenic-acid", 1170, 1],
  ["potassium", "potassium", 1092, 1],
  ["chloride", "chloride", 1088, 1],
  ["calcium", "calcium", 1087, 1],
  ["phosphorus", "phosphorus", 1091, 1],
  ["magnesium", "magnesium", 1090, 1],
  ["iron", "iron", 1089, 1],
  ["zinc", "zinc", 1095, 1],
  ["copper", "copper", 1098, 1],
  ["manganese", "manganese", 1101, 1],
  ["fluoride", "fluoride", 1099, 1],
  ["selenium", "selenium", 1103, 1000],
  ["chromium", "chromium", 1096, 1000],
  ["molybdenum", "molybdenum", 1102, 1000],
  ["iodine", "iodine", 1100, 1000],
] as const;

describe("Open Food Facts", () => {
  test("every extra nutrient is read from grams, in JSON and in the full export", async () => {
    const keys = EVERY_EXTRA.map(([, id]) => `${id}_100g`);
    const expected = Object.fromEntries(EVERY_EXTRA.map(([name, , , amount]) => [name, amount]));
    expect(Object.keys(expected)).toEqual(EXTRA_NUTRIENT_NAMES);

    const nutriments = Object.fromEntries(keys.map((key) => [key, 0.001]));
    expect(await amountsIn(off({ nutriments }))).toEqual(expected);
    const table = `code\t${keys.join("\t")}\n${BUTTER}${"\t1e-03".repeat(keys.length)}`;
    expect(await amountsIn(table)).toEqual(expected);
  });

  test("Parquet's 32-bit floats give the label's figures, also under second ids", async () => {
    const nutriments = [
      { name: "vitamin-b12", "100g": Math.fround(3.8e-7) },
      { name: "folates", "100g": Math.fround(0.000041) },
    ];
    expect(await amountsIn(off({ nutriments }))).toEqual({ vitaminB12: 0.38, folate: 41 });
  });

  const searchExport = (id: string, value: string, unit: string) =>
    `code\tlc\tfat_value\t${id}_value\t${id}_unit\n${BUTTER}\ten\t3\t${value}\t${unit}`;

  test.for([
    ["calcium", "120", "mg", { calcium: 120 }],
    ["calcium", "0.12", "g", { calcium: 120 }],
    ["vitamin-b12", "0.38", "µg", { vitaminB12: 0.38 }],
    ["vitamin-b12", "0.38", "mcg", { vitaminB12: 0.38 }],
    ["vitamin-b12", "0.38", "&#181;g", { vitaminB12: 0.38 }],
    ["vitamin-d", "40", "IU", { vitaminD: 1 }],
  ] as const)("the search export's %s of %s %s is read", async ([id, value, unit, expected]) => {
    expect(await amountsIn(searchExport(id, value, unit))).toEqual({ fat: 3, ...expected });
  });

  test.for([
    ["vitamin-a", "IU", 'vitamin-a is left out: its unit "IU" has no fixed size in µg.'],
    ["calcium", "% DV", 'calcium is left out: its unit "% DV" has no fixed size in mg.'],
    ["calcium", "", 'calcium is left out: "8" has no unit.'],
  ] as const)("the search export's %s in '%s' stays unknown", async ([id, unit, warning]) => {
    const { amounts, warnings } = await readFirst(searchExport(id, "8", unit));
    expect([amounts, warnings]).toEqual([{ fat: 3 }, [warning]]);
  });

  test("a set of vitamins does not fix the basis, and an estimated set adds none", async () => {
    const set = (source: string, per: string, nutrients: object) => ({ source, per, nutrients });
    const input_sets = [
      set("manufacturer", "100ml", { iron: { value: 2, unit: "mg" } }),
      set("packaging", "100g", {
        fat: { value: 3, unit: "g" },
        "vitamin-d": { value: 7.3e-7, unit: "g" },
      }),
      set("estimate", "100g", { "added-sugars": { value: 16.58, unit: "g" } }),
    ];
    expect(await amountsIn(off({ nutrition: { input_sets } }))).toEqual({ fat: 3, vitaminD: 0.73 });
  });

  test.for([
    ["an estimated table", { misc_tags: ["en:nutrients-estimated-from-ingredients"] }, {}],
    [
      "a tagged export",
      { misc_tags: ["en:nutrients-not-estimated-from-ingredients"] },
      { iron: 2 },
    ],
    ["the full CSV", { created_t: 1_500_000_000 }, { iron: 2 }],
  ] as const)("in %s, what nobody entered is no label value", async ([, signs, kept]) => {
    const nutriments = { "added-sugars_100g": 14.04, iron_100g: 0.002 };
    expect(await amountsIn(off({ ...signs, nutriments }))).toEqual(kept);

    const entered = { ...nutriments, "added-sugars_value": 14.04, iron_value: 2 };
    expect(await amountsIn(off({ ...signs, nutriments: entered }))).toEqual({
      addedSugars: 14.04,
      iron: 2,
    });
  });
});

describe("USDA", () => {
  const food = (amounts: [number, number][], more = {}) =>
    jsonLines({
      gtinUpc: BUTTER,
      foodNutrients: amounts.map(([id, amount]) => ({ nutrient: { id }, amount })),
      ...more,
    });

  test("every extra nutrient is read, and fluoride's micrograms become milligrams", async () => {
    expect(await amountsIn(food(EVERY_EXTRA.map(([, , id], index) => [id, index])))).toEqual({
      ...Object.fromEntries(EVERY_EXTRA.map(([name], index) => [name, index])),
      fluoride: 0.025,
    });
  });

  test("vitamin D in IU counts unless its weight is given, and vitamin A in IU never", async () => {
    const inIu: [number, number][] = [
      [1110, 42],
      [1104, 500],
    ];
    expect(await amountsIn(food(inIu))).toEqual({ vitaminD: 1.05 });
    expect(await amountsIn(food([...inIu, [1114, 1.1]]))).toEqual({ vitaminD: 1.1 });
  });

  test("a list of minerals alone does not hide the label's table", async () => {
    const labelNutrients = { fat: { value: 8 }, calcium: { value: 300 }, addedSugar: { value: 2 } };
    expect(await amountsIn(food([[1087, 125]], { labelNutrients }))).toEqual({
      fat: 8,
      calcium: 300,
      addedSugars: 2,
    });
  });
});

describe("a plain file", () => {
  const file = (header: string, cell: string) => `barcode;fat;${header}\n${BUTTER};3;${cell}`;

  test.for([
    ["calcium_mg", "120", { calcium: 120 }],
    ["Calcium (g)", "0.12", { calcium: 120 }],
    ["Calcium", "120 mg", { calcium: 120 }],
    ["Calcium (mg)", "0,12 g", { calcium: 120 }],
    ["Calcium (mg/100 g)", "1 200", { calcium: 1200 }],
    ["vitamin_b12_ug", "0.38", { vitaminB12: 0.38 }],
    ["Vitamin B-12 [µg]", "0,38", { vitaminB12: 0.38 }],
    ["Vitamin D (IU)", "400", { vitaminD: 10 }],
    ["Folic acid in micrograms", "30", { folate: 30 }],
    ["of which added sugars", "4", { addedSugars: 4 }],
    ["Eisen (mg)", "2,1", { iron: 2.1 }],
    ["Vitamin D (I.E.)", "200", { vitaminD: 5 }],
    ["Folsäure in µg pro 100 g", "30", { folate: 30 }],
    ["Wapń (mg)", "120", { calcium: 120 }],
    ["Witamina D", "40 j.m.", { vitaminD: 1 }],
    ["Witamina B1 w mg na 100 g", "0,17", { thiamin: 0.17 }],
    ["prepared_iron_mg", "2", { "preparedNutrition.iron": 2 }],
  ] as const)("%s of %s is read", async ([header, cell, expected]) => {
    expect(await amountsIn(file(header, cell))).toEqual({ fat: 3, ...expected });
  });

  test.for([
    ["Calcium", "120", "has no unit. Add one to the header, such as (mg)"],
    ["Calcium (mg)", "1,200", "is 1200 with --decimal point and 1.2 with --decimal comma"],
    ["Calcium (mg)", "15%", '"%" is no unit for it'],
    ["Vitamin A (µg)", "400 IU", '"IU" is no unit for it'],
    ["Caffeine", "yes", "is not a number"],
  ] as const)("%s of %s is left out, and the row is kept", async ([header, cell, cause]) => {
    const { amounts, warnings } = await readFirst(file(header, cell));
    expect([amounts, warnings]).toEqual([{ fat: 3 }, [expect.stringContaining(cause)]]);
  });

  test("a nutrient may have a column for each unit, and percentages are not read", async () => {
    const content = file("Vitamin D (µg);Vitamin D (IU);Vitamin D (%)", ";80;40");
    expect(await amountsIn(content)).toEqual({ fat: 3, vitaminD: 2 });
    expect((await read(content)).warnings).toEqual([expect.stringContaining('"Vitamin D (%)"')]);
  });

  test("units may have a row of their own", async () => {
    expect(await amountsIn(`barcode,Iron,Iodine\n,mg,µg\n${BUTTER},2,15`)).toEqual({
      iron: 2,
      iodine: 15,
    });
  });

  test("a mineral takes the table's basis, and does not give it one", async () => {
    const taking = await readFirst(`barcode,Fat per 100 ml,iron_mg\n${BUTTER},3,2`);
    expect(taking.product).toMatchObject({ "nutrition.iron": { basis: "PER_100ML" } });
    const giving = await readFirst(file("Caffeine (mg) per serving", "80"));
    expect(giving.product).toMatchObject({ "nutrition.fat": { basis: "PER_100G" } });
  });
});
