import { describe, expect } from "vitest";
import type { Json } from "../../support/client.ts";
import { logMeal, readDay, readViewerField, updateMeal } from "../../support/journal.ts";
import { daysAgo } from "../../support/sources.ts";
import { attempt, LEAN, mutate, type Product, SWEET, test } from "./fixtures.ts";

const LABEL = { ...SWEET, saturated_fat: 1, fibre: 2, category: "cereals" };
const LINE = "amount unit isImpossible dailyReference dailyReferencePercent";
const JUDGEMENT = `isDoubtful nutrition { basis energyKcal sugars salt failedChecks { code } }
  scores { nutriScore { grade } unhealthiness { value } confidence { value } dataProblems }`;

async function nutritionOf(product: Product, selection: string) {
  return (await product.lookUp(`nutrition { ${selection} }`)).nutrition;
}

/** A plain file warns of an impossible value, so these come as Open Food Facts' records. */
function recordWith(nutriments: object) {
  const table = { "energy-kcal": 330, fat: 2, carbohydrates: 70, sugars: 60, proteins: 8, salt: 1 };
  const entries = Object.entries({ ...table, "saturated-fat": 1, ...nutriments });
  return { nutriments: Object.fromEntries(entries.map(([id, value]) => [`${id}_100g`, value])) };
}

describe("serving", () => {
  test("any nutrient comes in its label's unit, with its share of the day", async ({ product }) => {
    const extras = { vitamin_b12_ug: 0.38, calcium_mg: 120, caffeine_mg: 32 };
    await product.importRow("retailer", { ...LABEL, ...extras, serving_size: "2 g" });

    const line = (amount: number, unit: string, reference: unknown, percent: unknown) => ({
      amount,
      unit,
      isImpossible: false,
      dailyReference: reference,
      dailyReferencePercent: percent,
    });
    const names = ["VITAMIN_B12", "CALCIUM", "CAFFEINE", "SUGARS", "IRON"];
    const selection = names.map((name) => `${name}: value(nutrient: ${name}) { ${LINE} }`);
    expect(await nutritionOf(product, `calcium iron ${selection.join(" ")}`)).toEqual({
      calcium: 120,
      iron: null,
      VITAMIN_B12: line(0.38, "µg", 2.5, 15.2),
      CALCIUM: line(120, "mg", 800, 15),
      CAFFEINE: line(32, "mg", null, null),
      SUGARS: line(60, "g", 90, 66.67),
      IRON: null,
    });
    expect(await product.lookUp("nutritionPerServing { vitaminB12 }")).toEqual({
      nutritionPerServing: { vitaminB12: 0.0076 },
    });
  });

  test("a label per serving keeps its small values", async ({ product }) => {
    const row = { basis: "serving", serving_size: "355 ml", fat: 0, vitamin_b6_mg: 0.002 };
    await product.importRow("retailer", row);
    expect(
      await product.lookUp("nutrition { vitaminB6 } nutritionPerServing { vitaminB6 }"),
    ).toEqual({ nutrition: { vitaminB6: 0.0005634 }, nutritionPerServing: { vitaminB6: 0.002 } });
  });

  test("the list of values has extra nutrients only on request", async ({ product }) => {
    await product.importRow("retailer", { fat: 2, iron_mg: 3 });
    expect(
      await nutritionOf(product, "values { name } all: values(includeExtras: true) { name }"),
    ).toEqual({ values: [{ name: "fat" }], all: [{ name: "fat" }, { name: "iron" }] });
  });
});

describe("a slip", () => {
  test.for([
    [{ calcium: 120 }, "CALCIUM", "EXTRA_OUT_OF_RANGE", 120_000],
    [{ "vitamin-b12": 0.0016 }, "VITAMIN_B12", "EXTRA_OUT_OF_RANGE", 1600],
    [{ iron: -0.001 }, "IRON", "EXTRA_OUT_OF_RANGE", -1],
    [{ "added-sugars": 65 }, "ADDED_SUGARS", "ADDED_SUGARS_OVER_SUGARS", 65],
  ] as const)(
    "of %o is flagged, and changes nothing else",
    async ([slip, name, code, amount], { product, other }) => {
      await product.importRecord(daysAgo(1), recordWith(slip));
      await other.importRecord(daysAgo(1), recordWith({}));
      await product.importRow("user", { ...LEAN });
      await other.importRow("user", { ...LEAN });

      expect(await product.lookUp(JUDGEMENT)).toEqual(await other.lookUp(JUDGEMENT));
      const selection = `sugars calcium addedSugars failedChecks(includeExtras: true) { code level }
        value(nutrient: ${name}) { amount isImpossible dailyReferencePercent }`;
      expect(await nutritionOf(product, selection)).toEqual({
        sugars: 60,
        calcium: null,
        addedSugars: null,
        failedChecks: [{ code, level: "WARNING" }],
        value: { amount, isImpossible: true, dailyReferencePercent: null },
      });
    },
  );

  test("loses to a weaker source's possible value, and says why", async ({ product }) => {
    await product.importRecord(daysAgo(1), recordWith({ calcium: 120 }));
    await product.importRow("user", { calcium_mg: 120 });
    const { nutrition, provenance } = await product.lookUp(`nutrition { calcium }
      provenance { fields { field claims { value isServed reason } } }`);

    expect(nutrition).toEqual({ calcium: 120 });
    expect(
      provenance.fields.find(({ field }: Json) => field === "nutrition.calcium").claims,
    ).toEqual([
      { value: 120, isServed: true, reason: expect.stringMatching(/^Served: /) },
      {
        value: 120_000,
        isServed: false,
        reason: expect.stringMatching(/more than any food holds/),
      },
    ]);
  });

  test("is none in a supplement", async ({ product }) => {
    const categories_tags = ["en:dietary-supplements"];
    await product.importRecord(daysAgo(1), { ...recordWith({ "vitamin-c": 25 }), categories_tags });
    expect(await nutritionOf(product, "vitaminC")).toEqual({ vitaminC: 25_000 });
  });

  test("a mineral neither hides a table of zeros nor makes one", async ({ product, other }) => {
    await product.importRow("retailer", { energy_kcal: 0, fat: 0, calcium_mg: 120 });
    await other.importRow("retailer", { energy_kcal: 0, calcium_mg: 0, iron_mg: 0 });
    const checks = "failedChecks(includeExtras: true) { code }";
    expect(await nutritionOf(product, checks)).toEqual({ failedChecks: [{ code: "ALL_ZERO" }] });
    expect(await nutritionOf(other, checks)).toEqual({ failedChecks: [] });
  });
});

describe("several sources", () => {
  test.for([
    ["a better source", "lab_test", {}, 3],
    ["a weaker source", "user", {}, 3],
    ["the same source", "retailer", {}, 3],
    ["a better source, per 100 ml", "lab_test", { basis: "100ml" }, null],
    ["a better source, per serving", "lab_test", { basis: "serving" }, null],
  ] as const)(
    "a mineral alone from %s leaves the table and its scores as they were",
    async ([, source, basis, iron], { product }) => {
      await product.importRow("retailer", LABEL);
      const before = await product.lookUp(JUDGEMENT);
      await product.importRow(source, { iron_mg: 3, ...basis });
      expect(await product.lookUp(JUDGEMENT)).toEqual(before);
      expect(await nutritionOf(product, "iron")).toEqual({ iron });
    },
  );

  test("a per 100 that names no unit joins a drink's table", async ({ product }) => {
    await product.importRow("retailer", { ...LEAN, basis: "100ml" });
    await product.importRow("lab_test", { caffeine_mg: 32 });
    expect(await nutritionOf(product, "basis caffeine")).toEqual({
      basis: "PER_100ML",
      caffeine: 32,
    });
  });

  test("a failing table's minerals lose to those of one that passes", async ({ product }) => {
    await product.importRow("manufacturer", { ...SWEET, energy_kcal: 30, iron_mg: 1, zinc_mg: 2 });
    await product.importRow("retailer", { ...SWEET, iron_mg: 9 });
    expect(await nutritionOf(product, "iron zinc")).toEqual({ iron: 9, zinc: 2 });
  });

  test("added sugars that exceed another's sugars come only with their table", async ({
    product,
    admin,
  }) => {
    await product.importRow("retailer", { ...SWEET, added_sugars: 50 });
    await product.importRow("manufacturer", LEAN);
    const selection = "sugars value(nutrient: ADDED_SUGARS) { amount }";
    expect(await nutritionOf(product, selection)).toEqual({ sugars: 5, value: null });

    await product.importRow("manufacturer", { added_sugars: 1 });
    const { id } = await product.conflictOn("nutrition.addedSugars");
    await mutate(admin, "conflictResolve", { id, source: "retailer" });
    expect(await nutritionOf(product, selection)).toEqual({ sugars: 60, value: { amount: 50 } });
  });

  test.for([
    ["vitamin_b12_ug", 0.38, 0.75, ["nutrition.vitaminB12"]],
    ["vitamin_b12_ug", 0.375, 0.4, []],
    ["thiamin_mg", 0.17, 0.3, ["nutrition.thiamin"]],
    ["thiamin_mg", 0.015, 0.02, []],
    ["calcium_mg", 6, 10, []],
    ["calcium_mg", 120, 160, ["nutrition.calcium"]],
  ] as const)("%s of %d and %d conflict in %o", async ([column, a, b, fields], { product }) => {
    await product.importRow("manufacturer", { ...SWEET, [column]: a });
    await product.importRow("retailer", { ...SWEET, [column]: b });
    expect((await product.conflicts()).map(({ field }) => field)).toEqual(fields);
  });

  test("a complete record withdraws a mineral, and an undo brings it back", async ({
    product,
    admin,
  }) => {
    await product.importRecord(daysAgo(2), recordWith({ iron: 0.003 }));
    const id = await product.importRecord(daysAgo(1), recordWith({}));
    expect(await nutritionOf(product, "iron")).toEqual({ iron: null });
    await mutate(admin, "importUndo", { id });
    expect(await nutritionOf(product, "iron")).toEqual({ iron: 3 });
  });
});

describe("people", () => {
  test("an edit survives an import, shows in the history, and can be reverted", async ({
    product,
    admin,
  }) => {
    await product.importRow("retailer", { ...LABEL, vitamin_b12_ug: 0.38 });
    const before = await product.lookUp(JUDGEMENT);
    await product.edit({ nutrition: { vitaminB12: 0.0038 } });
    await product.importRow("retailer", { ...LABEL, vitamin_b12_ug: 0.38 });
    expect(await nutritionOf(product, "vitaminB12")).toEqual({ vitaminB12: 0.0038 });
    expect(await product.lookUp(JUDGEMENT)).toEqual(before);

    const { history } = await product.lookUp(
      "history(first: 1) { nodes { id fields { label before { text } after { text } } } }",
    );
    expect(history.nodes[0].fields).toEqual([
      {
        label: "Vitamin B12",
        before: { text: "0.38 µg per 100 g" },
        after: { text: "0.0038 µg per 100 g" },
      },
    ]);
    await mutate(admin, "productChangeRevert", { id: history.nodes[0].id });
    expect(await nutritionOf(product, "vitaminB12")).toEqual({ vitaminB12: 0.38 });

    await product.edit({ nutrition: { vitaminB12: null } });
    expect(await nutritionOf(product, "vitaminB12 fat")).toEqual({ vitaminB12: null, fat: 2 });
  });

  test("an edit that does not fit the table is refused, and a slip is flagged", async ({
    product,
    admin,
  }) => {
    await product.importRow("retailer", { ...LEAN, added_sugars: 4 });
    const id = await product.id();
    const edit = (nutrition: object) =>
      attempt(admin, "productEdit", { id, input: { nutrition } }, "notices");

    expect((await edit({ addedSugars: 9 })).userErrors).toMatchObject([
      { message: expect.stringContaining("Added sugars (9 g) cannot exceed sugars (5 g).") },
    ]);
    expect((await edit({ basis: "PER_100ML", iron: 3 })).userErrors).toMatchObject([
      { message: expect.stringContaining("Give it per 100 g") },
    ]);
    expect(await edit({ calcium: 120_000 })).toEqual({
      notices: ["Calcium: 120000 mg is more than any food holds. It is kept, and flagged."],
      userErrors: [],
    });
    expect((await edit({ sugars: 1 })).userErrors).toEqual([]);
    expect(await nutritionOf(product, "sugars addedSugars")).toEqual({
      sugars: 1,
      addedSugars: null,
    });
  });

  test("a merge keeps a duplicate's edits where the kept product has gaps", async ({
    product,
    other,
  }) => {
    await product.importRow("retailer", { zinc_mg: 1 });
    await other.importRow("retailer", SWEET);
    await other.edit({ nutrition: { salt: 2, iron: 3 } });
    await other.mergeInto(product);
    expect(await nutritionOf(product, "salt iron zinc")).toEqual({ salt: 2, iron: 3, zinc: 1 });
  });

  test("a submission and a correction carry them", async ({ product, admin }) => {
    const id = await product.submit({ nutrition: { fat: 2, iron: 2.1 } });
    await mutate(admin, "submissionApprove", { id });
    const qualifiers = [{ nutrient: "VITAMIN_D", qualifier: "LESS_THAN" }];
    const correction = await product.correct({ nutrition: { vitaminD: 0.75, qualifiers } });
    await mutate(admin, "submissionApprove", { id: correction });
    expect(
      await nutritionOf(product, "fat iron value(nutrient: VITAMIN_D) { amount qualifier }"),
    ).toEqual({ fat: 2, iron: 2.1, value: { amount: 0.75, qualifier: "LESS_THAN" } });
  });
});

test("lists filter by them, and leave out unknown and impossible amounts", async ({
  product,
  other,
  admin,
}) => {
  const brands = `Brand ${product.barcode}`;
  const named = (product_name: string, nutriments: object) => ({
    ...recordWith(nutriments),
    product_name,
    brands,
  });
  await product.importRecord(daysAgo(1), named("Rich", { calcium: 0.12, "vitamin-b12": 3.8e-7 }));
  await other.importRecord(daysAgo(1), named("Slip", { calcium: 120, caffeine: 0 }));
  async function namesWhere(filter: object) {
    const query = `query ($filter: ProductFilter) {
      products(country: "PL", filter: $filter) { nodes { name } } }`;
    const { nodes } = await admin.get(query, { filter: { ...filter, brands: [brands] } });
    return nodes.map(({ name }: Json) => name);
  }
  const namesWithin = (...nutrients: object[]) => namesWhere({ nutrients });

  expect(await namesWithin({ nutrient: "CALCIUM", min: 120 })).toEqual(["Rich"]);
  expect(await namesWithin({ nutrient: "CALCIUM", max: 119 })).toEqual([]);
  expect(await namesWithin({ nutrient: "VITAMIN_B12", min: 0.38, max: 0.38 })).toEqual(["Rich"]);
  expect(await namesWithin({ nutrient: "CAFFEINE", max: 5 })).toEqual(["Slip"]);
  expect(await namesWhere({ failedChecks: ["EXTRA_OUT_OF_RANGE"], isDoubtful: false })).toEqual([
    "Slip",
  ]);
});

test("a comparison ends with those that any product states", async ({ product, other, admin }) => {
  await product.importRow("retailer", { ...SWEET, added_sugars: 50, iron_mg: 2.1 });
  await other.importRow("retailer", { ...LEAN, added_sugars: 0 });
  const { rows } = await admin.get(
    "query ($ids: [ID!]!) { comparison(productIds: $ids) { rows { key texts bestIndexes } } }",
    { ids: [await product.id(), await other.id()] },
  );
  expect(rows.slice(-3)).toEqual([
    { key: "salt", texts: ["1 g", "1 g"], bestIndexes: [] },
    { key: "addedSugars", texts: ["50 g", "0 g"], bestIndexes: [1] },
    { key: "iron", texts: ["2.1 mg", null], bestIndexes: [] },
  ]);
});

test("the journal adds them up, and says how complete each total is", async ({
  product,
  shopper,
}) => {
  const eatenAt = "2026-03-04T12:00:00Z";
  const extras = { calcium: 0.12, "vitamin-b12": 3.8e-7, iron: 14 };
  await product.importRecord(daysAgo(1), recordWith(extras));
  await logMeal(shopper, { productId: await product.id(), grams: 2, eatenAt });
  const nutrition = { calcium: 277.6, caffeine: 80, zinc: 1 };
  const { meal } = await logMeal(shopper, { name: "Latte", nutrition, eatenAt });
  // A client that knows only the main nutrients sends only those.
  await updateMeal(shopper, meal.id, { nutrition: { sugars: 7.8, zinc: null } });

  const fields = "nutrient amount unknownEntries dailyReferencePercent";
  const selection = `totals { ${fields} } extraTotals { ${fields} unit }`;
  const day = await readDay(shopper, "2026-03-04", selection);
  const week = await readViewerField(shopper, `week(date: "2026-03-04") { ${selection} }`);
  const totalOf = (totals: Json[], name: string) =>
    Object.values(totals.find(({ nutrient }) => nutrient === name)).slice(1);

  expect([day.totals.length, day.extraTotals.length]).toEqual([8, 30]);
  expect(totalOf(day.totals, "SUGARS")).toEqual([9, 0, 10]);
  expect(totalOf(day.extraTotals, "CALCIUM")).toEqual([280, 0, 35, "mg"]);
  expect(totalOf(week.extraTotals, "CALCIUM")).toEqual([280, 0, 5, "mg"]);
  expect(totalOf(day.extraTotals, "VITAMIN_B12")).toEqual([0.0076, 1, 0.3, "µg"]);
  expect(totalOf(day.extraTotals, "CAFFEINE")).toEqual([80, 1, null, "mg"]);
  expect(totalOf(day.extraTotals, "IRON")).toEqual([null, 2, null, "mg"]);
  expect(totalOf(day.extraTotals, "ZINC")).toEqual([null, 2, null, "mg"]);
});
