import { expect } from "vitest";
import { resolveDueProducts } from "../../subgraphs/provenance/write-path/resolve-due-products.ts";
import { startApp } from "../support/app.ts";
import { importOffProducts, importProducts, lookUp } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";

const SCORES = `
  nutriScore { grade points foodGroup missing components { key points } stepsToNextGrade { message } }
  unhealthiness { value band modelVersion headline factors { key points } signalConflicts { rule } }
  older: unhealthiness(model: V3_2) { modelVersion bonus { points } }
  risk { value level penalties { key points } disagreement }
  warnings { code }`;

const LABEL = `query ($input: LabelInput!) { scoreLabel(input: $input) { ${SCORES} } }`;

const COLA = {
  name: "Cola",
  category: "drinks",
  ingredients: "Water, sugar, colour (E150d), acid (E338).",
};
const COLA_ROW = { ...COLA, basis: "100ml", energy_kj: 180, fat: 0, saturated_fat: 0 };
const AMOUNTS = { carbohydrates: 10.6, sugars: 10.6, protein: 0, salt: 0, fibre: 0 };

test("a cola's scores explain themselves, and their disagreement", async ({ app, anonymous }) => {
  const [barcode] = await importProducts(app, { ...COLA_ROW, ...AMOUNTS });
  const confidence = "confidence { value band missing components { completeness } }";
  const { scores } = await lookUp(anonymous, barcode, `scores { ${SCORES} ${confidence} }`);

  expect(scores).toMatchObject({
    nutriScore: { grade: "E", points: 12, foodGroup: "BEVERAGE", missing: [] },
    unhealthiness: {
      value: 16,
      band: "LOW",
      modelVersion: "v3.3",
      headline: expect.stringContaining("Other signals disagree"),
      signalConflicts: [{ rule: "M1" }, { rule: "M2" }, { rule: "M6" }],
    },
    older: { modelVersion: "v3.2", bonus: null },
    risk: { value: 84, level: "GOOD", disagreement: expect.stringContaining("kinder") },
    warnings: [{ code: "HIGH_SUGARS" }, { code: "ULTRA_PROCESSED" }],
    confidence: { value: 92, band: "HIGH", missing: ["servingSize"] },
  });
  expect(scores.nutriScore.components).toContainEqual({ key: "SUGARS", points: 9 });
  expect(scores.nutriScore.stepsToNextGrade[0].message).toBe(
    "Lowering sugars to 8 g would earn D.",
  );
  expect(scores.unhealthiness.factors[0]).toEqual({ key: "SUGARS", points: 6.67 });
  expect(scores.confidence.components.map(({ completeness }) => completeness).join()).toBe(
    "COMPLETE,COMPLETE,PARTIAL,COMPLETE,COMPLETE,MISSING",
  );
});

test("typed-in values score as the product does, and nothing is stored", async ({
  app,
  anonymous,
}) => {
  const [barcode] = await importProducts(app, { ...COLA_ROW, ...AMOUNTS });
  const products = await app.services.db.product.count();
  const nutrition = { basis: "PER_100ML", energyKj: 180, fat: 0, saturatedFat: 0, ...AMOUNTS };

  expect(await anonymous.get(LABEL, { input: { ...COLA, nutrition } })).toEqual(
    (await lookUp(anonymous, barcode, `scores { ${SCORES} }`)).scores,
  );
  expect(await app.services.db.product.count()).toBe(products);
});

test("a typed-in serving is converted, and a stated food group is used", async ({ anonymous }) => {
  const nutrition = { energyKj: 425, saturatedFat: 5.25, sugars: 0, salt: 0.45, protein: 6.25 };
  const input = {
    nutrition: { ...nutrition, basis: "PER_SERVING" },
    servingSize: "25 g",
    foodGroup: "CHEESE",
  };
  expect((await anonymous.get(LABEL, { input })).nutriScore).toMatchObject({
    grade: "D",
    points: 16,
  });
});

test.for([
  { nutrition: { fat: -1 } },
  { nutrition: {}, novaGroup: 5 },
  { nutrition: {}, category: "gravel" },
  { nutrition: {}, additives: ["salt"] },
])("the label %j is refused", async (input, { anonymous }) => {
  expect((await anonymous.failure(LABEL, { input })).code).toBe("BAD_USER_INPUT");
});

test("no data earns no score, and a published grade is not copied", async ({ app, anonymous }) => {
  const [barcode] = await importOffProducts(app, {
    product_name: "Mystery",
    nutriscore_grade: "a",
  });
  const selection = `scores { unhealthiness { value } risk { value } confidence { band }
    nutriScore { grade publishedGrade bestGrade worstGrade } }`;

  expect((await lookUp(anonymous, barcode, selection)).scores).toEqual({
    unhealthiness: null,
    risk: null,
    confidence: { band: "LOW" },
    nutriScore: { grade: null, publishedGrade: "A", bestGrade: "A", worstGrade: "E" },
  });
});

test("an instant drink is graded only on its prepared values", async ({ app, anonymous }) => {
  const nutriments = (infix: string, ...amounts: number[]) =>
    Object.fromEntries(
      ["energy-kj", "sugars", "saturated-fat", "salt", "proteins"].map((id, index) => [
        `${id}${infix}_100g`,
        amounts[index],
      ]),
    );
  const powder = { product_name: "Choco", categories_tags: ["en:instant-beverages"] };
  const asSold = nutriments("", 1600, 75, 1.5, 0.3, 5);
  const [dry, prepared] = await importOffProducts(
    app,
    { ...powder, nutriments: asSold },
    { ...powder, nutriments: { ...asSold, ...nutriments("_prepared", 290, 9, 1, 0.1, 3.4) } },
  );
  const selection = "scores { nutriScore { grade isForPrepared missing note } }";

  expect((await lookUp(anonymous, dry, selection)).scores.nutriScore).toMatchObject({
    grade: null,
    missing: ["preparedNutrition"],
    note: expect.stringContaining("as prepared"),
  });
  expect((await lookUp(anonymous, prepared, selection)).scores.nutriScore).toMatchObject({
    grade: "C",
    isForPrepared: true,
  });
});

test("a change of model rescores stored products and their lists", async ({ app }) => {
  const beans = { energy_kcal: 300, saturated_fat: 0, sugars: 0, salt: 3, protein: 20, fibre: 8 };
  await importProducts(app, { name: "Beans", country: "IT", category: "canned-goods", ...beans });
  await using older = await startApp({
    DATABASE_URL: app.databaseUrl,
    UNHEALTHINESS_MODEL: "v3.2",
  });
  const list = `{ products(country: "IT", filter: { categories: ["canned-goods"], maxUnhealthiness: 20 }) { totalCount } }`;
  expect(await app.clientFor().get(list)).toEqual({ totalCount: 1 });

  await resolveDueProducts(older.services);
  expect(await older.clientFor().get(list)).toEqual({ totalCount: 0 });
});
