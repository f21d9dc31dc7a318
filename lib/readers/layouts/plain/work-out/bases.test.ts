import { describe, expect, test } from "vitest";
import { read } from "../../../test/read-file.ts";
import { factsIn, fileOf, refusalOf } from "../../../test/read-plain.ts";
import { workbook } from "../../../test/workbook.ts";

const BAR = { energyKcal: 450, fat: 20, servingSize: "40 g" };

test.for([
  ["a title", "Valeurs nutritionnelles pour une portion de 40 g,,", "EAN,kcal,Lipides", "#1,180,8"],
  ["a title that names a piece", "Angaben pro Riegel (40 g),,", "EAN,kcal,Fett", "#1,180,8"],
  ["two titles", "Serving size:,40 g,", "Amount per serving,,", "EAN,Calories,Fat", "#1,180,8"],
  ["headers", "EAN,kcal/40g,Fat (g per 40 g)", "#1,180,8"],
  ["the first header", "EAN,kcal per portion (40 g),Fat", "#1,180,8"],
  ["a row of units", "EAN,Portion (g),Energy,Fat", ",,kcal/portion,g/portion", "#1,40,180,8"],
  ["a column of bases", "EAN,Serving size,Declared as,kcal,Fat", "#1,40 g,per serving,180,8"],
  ["a basis column", "EAN,Per,kcal,Fat", "#1,40 g,180,8"],
  ["groups", ",Por ración (40 g),,Por 100 g", "EAN,kcal,Grasas,kcal,Grasas", "#1,181,8.1,450,20"],
  ["groups beside the barcode", "EAN,Per 100 g,,Per 40 g", ",kcal,Fat,kcal,Fat", "#1,,,180,8"],
  [
    "rows under each nutrient",
    "EAN,kcal,,Grassi,,Porzione",
    ",per 100 g,per porzione,per 100 g,per porzione,",
    "#1,450,181,,8,40 g",
  ],
  ["a group over the size", ",Serving,,Per serving,", "EAN,Size,Unit,kcal,Fat", "#1,40,g,180,8"],
  ["a bare serving size", "EAN,Serving size,kcal per serving,Fat", "#1,40.00,180,8"],
])("figures per serving are known by %s", async ([, ...lines]) => {
  expect(await factsIn(fileOf(...lines))).toEqual([BAR]);
});

test("a sheet's name and a footnote state a basis", async () => {
  const rows = [
    ["EAN", "kcal", "Fat"],
    [fileOf("#1"), 180, 8],
  ];
  expect(await factsIn(workbook({ "Per portion (40 g)": rows }))).toEqual([BAR]);
  const { products } = await read(fileOf("EAN,kcal,Fat", "#1,180,8", "* Values per serving,,"));
  expect(products).toMatchObject([{ "nutrition.fat": { amount: 8, basis: "PER_SERVING" } }]);
});

test.for([
  "Snacks in 30 g bags",
  "12 per pack",
  "EAN list",
  "Products per category",
  "Prices per kg",
])("the title %j names no basis", async (title) => {
  expect(await factsIn(fileOf(`${title},`, "EAN,Fat", "#1,8"))).toEqual([{ fat: 8 }]);
});

test("the energy of a portion gives no basis to a table that it does not fit", async () => {
  const file = fileOf("EAN,kJ,Fat,Carbs,Protein,kcal per portion (30 g)", "#1,1700,18,55,6,120");
  expect(await factsIn(file)).toMatchObject([{ energyKj: 1700, fat: 18, energyKcal: 400 }]);
});

test("a figure for a serving of unknown weight is not mixed into a table per 100 g", async () => {
  const file = fileOf("EAN,Fat per 100 g,Sugars per serving", "#1,20,8");
  expect(await factsIn(file)).toEqual([{ fat: 20 }]);
  expect((await read(file)).rows[0].warnings).toEqual([expect.stringContaining("left out")]);
});

test("a serving of several pieces weighs them all", async () => {
  expect(await factsIn(fileOf("EAN,Fat per 2 x 20 g", "#1,8"))).toMatchObject([{ fat: 20 }]);
  await refusalOf(fileOf("EAN,Fat per 2 biscuits of 20 g", "#1,8"));
});

test("figures per pack need the size of one pack", async () => {
  const { products, problems } = await read(
    fileOf("EAN,Pack size,Fat per pack", "#1,200 g,20", "#2,4 x 125 g,4"),
  );
  expect(products).toMatchObject([{ "nutrition.fat": { amount: 10, basis: "PER_100G" } }]);
  expect(problems).toEqual([expect.stringContaining("is per pack")]);
});

test.for([
  ["a piece of no size", "EAN,kcal per bar,Fat per bar", "#1,180,8"],
  ["such a title", "Nutrition per bar,,", "EAN,kcal,Fat", "#1,180,8"],
  ["a title with two", "Nutrition per 100 g and per serving,,", "EAN,kcal,Fat", "#1,180,8"],
  ["a section", "EAN,kcal,Fat", "#1,180,8", "Per portion (40 g),,", "#2,180,8"],
  ["figures that fill the serving", "EAN,Serving size,kcal,Fat", "#1,40 g,180,8"],
])("the basis is left open by %s, and --basis settles it", async ([, ...lines]) => {
  expect((await refusalOf(fileOf(...lines))).message).toContain("--basis serving");
  const { products } = await read(fileOf(...lines), { basis: "40g" });
  expect(products[0]).toMatchObject({
    servingSize: "40 g",
    "nutrition.fat": { amount: 8, basis: "PER_SERVING" },
  });
});

describe("with a serving size and no basis", () => {
  const header = "EAN,Serving size,kcal,Fat,Carbs,Protein";

  test("figures that outweigh their servings are per 100 g, with no warning", async () => {
    const file = fileOf(header, "#1,30 g,450,20,60,6", "#2,25 g,110,3,1,20");
    expect(await factsIn(file)).toMatchObject([{ fat: 20 }, { fat: 3 }]);
    expect((await read(file)).warnings).toEqual([]);
  });

  test("figures that show nothing are per 100 g, with a warning", async () => {
    const file = fileOf(`${header},Portions per pack`, "#1,250 ml,42,0,10.6,0,4");
    expect(await factsIn(file)).toMatchObject([{ energyKcal: 42 }]);
    expect((await read(file)).warnings).toEqual([expect.stringContaining("--basis serving")]);
  });

  test("one row of over 100 g proves that all are per serving, but a typo does not", async () => {
    const soup = "#2,300 g,120,3,18,4";
    expect((await factsIn(fileOf(header, "#1,400 g,720,32,70,36", soup)))[1].fat).toBe(1);
    expect((await factsIn(fileOf(header, "#1,400 g,180,8,175,9", soup)))[1].fat).toBe(3);
  });

  test("many filled servings of many sizes prove it too", async () => {
    const rows = Array.from({ length: 12 }, (_, place) => {
      const grams = 10 + 5 * place;
      return `#1,${grams} g,${grams * 4.6},${grams / 5},${grams * 0.6},${grams / 10}`;
    });
    expect((await factsIn(fileOf(header, ...rows)))[0]).toMatchObject({ energyKcal: 460, fat: 20 });
  });

  test("a US label is per serving, and its carbohydrates lose their fibre", async () => {
    const file = fileOf(
      "UPC,Serving Size,Calories,Total Fat %DV,Sodium,Total Carbs,Dietary Fiber",
      "#1,2/3 cup (50g),230,10%,160mg,37g,4g",
    );
    expect(await factsIn(file)).toMatchObject([
      { energyKcal: 460, sodium: 0.32, carbohydrates: 66 },
    ]);
  });
});
