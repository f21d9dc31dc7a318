import { readFileSync } from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { lacksRealData, realFile } from "../../../../test/support/real-data.ts";
import { BUTTER, fileErrorOf, jsonLines, JUICE, productsIn, read } from "../../test/read-file.ts";

const caseFile = (name: string) => readFileSync(`test/cases/files/${name}`);

function foodOf(amounts: Record<number, number>, fields: object = { gtinUpc: BUTTER }) {
  const foodNutrients = Object.entries(amounts).map(([id, amount]) => ({
    nutrient: { id },
    amount,
  }));
  return jsonLines({ fdcId: 1, description: "Food", foodNutrients, ...fields });
}

function zipOf(tables: Record<string, string>) {
  const files = Object.entries(tables).map(([name, text]) => [`FDC/${name}.csv`, strToU8(text)]);
  return zipSync(Object.fromEntries(files));
}

test.for([
  ["usda-prepared.json", "nutrition.sugars", { amount: 10.5, basis: "PER_100ML" }],
  ["usda-carbohydrate.json", "nutrition.carbohydrates", { amount: 44 }],
  ["usda-atwater.json", "nutrition.energyKcal", { amount: 398 }],
  ["usda-foundation.json", "nutrition.energyKcal", { amount: 74, basis: "PER_100G" }],
  ["usda-foundation.json", "nutrition.carbohydrates", { amount: 13 }],
  ["usda-csv.zip", "nutrition.sodium", { amount: 0.6, basis: "PER_100G" }],
] as const)("%s gives its %s", async ([name, field, value]) => {
  expect(await productsIn(caseFile(name))).toMatchObject([{ [field]: value }]);
});

test.for([
  ["nutrition", "ORANGE JUICE FROM CONCENTRATE", "Fruit & Vegetable Juice", {}],
  ["nutrition", "BEEF LASAGNA", "Frozen Dinners & Entrees", {}],
  ["nutrition", "MOUNTAIN TRAIL MIX", "", {}],
  ["nutrition", "CAJUN MIX", "Chips, Pretzels & Snacks", {}],
  ["nutrition", "DRY GINGER ALE", "Soda", { servingSizeUnit: "MLT", packageWeight: "12 oz" }],
  ["nutrition", "SWEETENED CONDENSED MILK", "Milk", {}],
  ["preparedNutrition", "LEMONADE", "Powdered Drinks", {}],
  ["preparedNutrition", "COCOA", "Non Alcoholic Beverages  Not Ready to Drink", {}],
  ["preparedNutrition", "BROWNIE MIX", "", {}],
  ["preparedNutrition", "CONDENSED TOMATO SOUP", "Soups - Prepared (Shelf Stable)", {}],
  ["preparedNutrition", "GRAPE JUICE CONCENTRATE", "", {}],
  ["preparedNutrition", "ONION SOUP", "", { householdServingFullText: "1 cup prepared" }],
  ["preparedNutrition", "CHAI", "", { servingSizeUnit: "ml", packageWeight: "200 g" }],
] as const)("PREPARED fills %s for %s", async ([table, description, brandedFoodCategory, more]) => {
  const fields = { gtinUpc: BUTTER, preparationStateCode: "PREPARED", servingSize: 200 };
  const [food] = await productsIn(
    foodOf({ 2000: 9 }, { ...fields, description, brandedFoodCategory, ...more }),
  );
  expect(Object.keys(food).filter((key) => key.endsWith(".sugars"))).toEqual([`${table}.sugars`]);
});

test.for(["MG", "IU", "MC"])("a serving in %s has no weight, and a warning", async (unit) => {
  const text = String(caseFile("usda-serving-mg.json")).replace('"MG"', `"${unit}"`);
  const { products, rows } = await read(text);
  expect(products).toMatchObject([
    { servingSize: "12 crackers", "nutrition.energyKcal": { amount: 480 } },
  ]);
  expect(rows[0].warnings).toEqual([expect.stringContaining(`its unit "${unit}"`)]);
});

test.for([
  ["energyKcal", { 1008: 50, 2047: 52, 2048: 51 }, 50],
  ["energyKcal", { 2047: 52 }, 52],
  ["fat", { 1085: 3 }, 3],
  ["sugars", { 1063: 4, 2000: 5 }, 5],
  ["carbohydrates", { 1005: 20 }, 20],
  ["carbohydrates", { 1005: 16.7, 1079: 6.7, 2000: 13.3 }, 13.3],
  ["carbohydrates", { 1005: 3, 1079: 30 }, 3],
  ["carbohydrates", { 1005: -0.4 }, 0],
  ["alcohol", { 1018: 10.3 }, 13.1],
  ["vitaminD", { 1110: 80 }, 2],
] as const)("%s in %j is %d", async ([nutrient, amounts, amount]) => {
  const [food] = await productsIn(foodOf(amounts));
  expect(food[`nutrition.${nutrient}`]?.amount).toBe(amount);
});

test.for([
  [{ amount: 1, measureUnit: { name: "cup" }, modifier: "sliced" }, "1 cup, sliced (133 g)"],
  [{ amount: 0.5, measureUnit: { name: "undetermined" }, modifier: "root" }, "0.5 root (133 g)"],
  [{ portionDescription: "1 piece", modifier: "61667" }, "1 piece (133 g)"],
  [{ portionDescription: "Quantity not specified", modifier: "90000" }, "133 g"],
  [{ amount: 4, modifier: "fl oz" }, "4 fl oz (133 g)"],
] as const)("a generic food's first portion %j is its serving", async ([portion, servingSize]) => {
  const foodPortions = [
    { sequenceNumber: 2, gramWeight: 9 },
    { sequenceNumber: 1, gramWeight: 133, ...portion },
  ];
  const { rows } = await read(
    foodOf({}, { dataType: "SR Legacy", ndbNumber: 11298, foodPortions }),
  );
  expect(rows).toMatchObject([{ barcode: null, sourceId: "11298", facts: { servingSize } }]);
});

test("a lab sample, and a branded food with no barcode, are refused", async () => {
  const { problems } = await read(
    foodOf({}, { dataType: "Sample" }) + foodOf({}, { dataType: "Branded", gtinUpc: "" }),
  );
  expect(problems).toEqual([
    expect.stringContaining('of the type "Sample"'),
    expect.stringContaining("has no gtinUpc"),
  ]);
});

describe("the CSV download", () => {
  test("tables in any order are joined, and each barcode's newest revision is kept", async () => {
    const { products, problems, warnings, defaultSource } = await read(
      zipOf({
        food_nutrient: "amount,nutrient_id,fdc_id\n7,1004,3\n1,1004,1\n2,1004,2\n,1003,2\n9,1004",
        food: `fdc_id,description,data_type\n3,"JUICE,\nCLOUDY",branded_food\n2,NEW,branded_food\n1,OLD,branded_food`,
        branded_food: `fdc_id,gtin_upc,modified_date\n2,${BUTTER},2025-03-02\n3,${JUICE},\n1,0${BUTTER},2021-01-05\n4,036000291452,`,
      }),
    );
    expect(defaultSource).toBe("usda");
    expect(
      products.map((each) => [each.barcode, each.name, each["nutrition.fat"]?.amount]),
    ).toEqual([
      [BUTTER, "NEW", 2],
      [JUICE, "JUICE,\nCLOUDY", 7],
    ]);
    expect(products[0]["nutrition.protein"]).toBeUndefined();
    expect(problems).toEqual([
      expect.stringContaining("food_nutrient.csv, line 6: The row has 2 fields"),
      expect.stringContaining("food.csv lacks the fdc_id 4"),
    ]);
    expect(warnings).toEqual(["Only each food's newest revision is read. Older ones: 1."]);
  });

  test("generic foods get their number, group and portion, and samples are left out", async () => {
    const { rows } = await read(
      zipOf({
        food: `fdc_id,data_type,description,food_category_id,publication_date
1,sr_legacy_food,"Pears, raw",9,2019-04-01
2,foundation_food,"Pears, raw, green",9,2020-10-30
3,sub_sample_food,Pear 17,9,2020-10-30
4,survey_fndds_food,Pear pie,,2024-10-31`,
        sr_legacy_food: "fdc_id,NDB_number\n1,09252",
        foundation_food: "fdc_id,NDB_number,footnote\n2,9252,",
        survey_fndds_food: "fdc_id,food_code\n4,53307570",
        food_category: "id,code,description\n9,0900,Fruits and Fruit Juices",
        food_nutrient: "fdc_id,nutrient_id,amount\n2,2047,63\n3,2047,1\n4,208,250",
        food_portion: "fdc_id,amount,measure_unit_id,gram_weight\n2,1.0,1000,140.0",
        measure_unit: "id,name\n1000,cup",
      }),
    );
    expect(rows).toMatchObject([
      {
        sourceId: "9252",
        facts: {
          name: "Pears, raw, green",
          servingSize: "1 cup (140 g)",
          sourceCategories: ["en:fruits-and-fruit-juices"],
          "nutrition.energyKcal": { amount: 63 },
        },
      },
      { sourceId: "53307570", facts: { "nutrition.energyKcal": { amount: 250 } } },
    ]);
  });

  test.for(["branded_food", "food_nutrient", "food"])("%s.csv alone is refused", async (name) => {
    const table = unzipSync(caseFile("usda-csv.zip"))[
      `FoodData_Central_branded_food_csv/${name}.csv`
    ];
    expect(await fileErrorOf(table)).toMatch(`is ${name}.csv, one of several tables`);
  });

  test("a table that someone has joined is a plain file", async () => {
    const products = await productsIn(`fdc_id,gtin_upc,name\n1,${BUTTER},Butter`);
    expect(products).toMatchObject([{ barcode: BUTTER, name: "Butter" }]);
  });

  test.skipIf(lacksRealData)(
    "real tables are refused without food.csv, and read with it",
    async () => {
      const partial = readFileSync(realFile("usda", "foundation_partial.zip"));
      expect(await fileErrorOf(partial)).toMatch(/^The USDA download lacks food\.csv\./);

      const tables = unzipSync(partial);
      const ids = String(Buffer.from(tables["foundation_food.csv"])).match(/^"\d+"/gm) ?? [];
      const foods = ids.map((id) => `${id},foundation_food,Food\n`).join("");
      const food = strToU8(`fdc_id,data_type,description\n${foods}`);
      const { rows, products } = await read(zipSync({ ...tables, "food.csv": food }, { level: 0 }));
      expect(rows.flatMap(({ warnings }) => warnings)).toEqual([]);
      expect(products).toHaveLength(rows.length);
      expect(products.filter((each) => each["nutrition.protein"])).toHaveLength(199);
    },
  );
});

test("an export's derived carbohydrates come back as those without fibre", async () => {
  const [food] = await productsIn(
    `barcode,basis,carbohydrates,derived_nutrients\n${BUTTER},100g,44,carbohydrates`,
  );
  expect(food["nutrition.carbohydrates"]).toEqual({
    amount: 44,
    basis: "PER_100G",
    isFibreRemoved: true,
  });
});
