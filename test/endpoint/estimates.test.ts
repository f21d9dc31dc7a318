import { expect } from "vitest";
import { lookUp, importProducts, importOffProducts } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";

const LABEL = {
  "energy-kcal_100g": 60,
  "saturated-fat_100g": 0.1,
  sugars_100g: 4,
  proteins_100g: 2,
  salt_100g: 0.5,
};

test("an estimated nutrient is served apart, and no score or filter uses it", async ({
  app,
  anonymous,
}) => {
  const [barcode] = await importOffProducts(app, {
    product_name: "Soup",
    nutriments: { ...LABEL, fiber_100g: 9 },
    misc_tags: ["en:nutriscore-estimated-fiber", "en:nutriscore-estimated-sodium"],
  });
  const selection = `nutrition { sugars fibre salt sodium } estimatedNutrition { sugars fibre salt sodium }
    scores { nutriScore { grade } }`;
  expect(await lookUp(anonymous, barcode, selection)).toEqual({
    nutrition: { sugars: 4, fibre: null, salt: null, sodium: null },
    estimatedNutrition: { sugars: null, fibre: 9, salt: 0.5, sodium: 0.2 },
    scores: { nutriScore: { grade: null } },
  });
  const filtered = `{ products(filter: { nutrients: [{ nutrient: FIBRE, min: 1 }] }) { totalCount } }`;
  expect(await anonymous.get(filtered)).toEqual({ totalCount: 0 });
});

test("an estimated fruit share counts, marked, until a source states the share", async ({
  app,
  anonymous,
}) => {
  const [barcode] = await importOffProducts(app, {
    product_name: "Soup",
    nutriments: { ...LABEL, "fruits-vegetables-legumes-estimate-from-ingredients_100g": 90 },
  });
  const selection = `ingredients { fruitVegetablesLegumes fruitVegetablesLegumesEstimate }
    scores { nutriScore { points isFruitShareEstimated } }`;
  expect(await lookUp(anonymous, barcode, selection)).toEqual({
    ingredients: { fruitVegetablesLegumes: null, fruitVegetablesLegumesEstimate: 90 },
    scores: { nutriScore: { points: -2, isFruitShareEstimated: true } },
  });

  await importProducts(app, { barcode, fruit_vegetables_legumes: 10 });
  expect(await lookUp(anonymous, barcode, selection)).toEqual({
    ingredients: { fruitVegetablesLegumes: 10, fruitVegetablesLegumesEstimate: 90 },
    scores: { nutriScore: { points: 3, isFruitShareEstimated: false } },
  });
  const { rows } = await app.services.pool.query("SELECT field FROM provenance.conflict");
  expect(rows).toEqual([]);
});
