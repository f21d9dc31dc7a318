import { expect } from "vitest";
import { exportAsText } from "../command/support/round-trip.ts";
import { startApp } from "../support/app.ts";
import { BASE_NUTRIENTS, importProducts, lookUp } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";

const SOUP = {
  name: "Tomato soup",
  source_categories: "en:soups",
  ingredients: "Tomatoes 85%, water, glucose syrup, salt.",
  sugars: 4,
  ...BASE_NUTRIENTS,
};
const SERVED = `category { slug } isDrink ingredients { fruitVegetablesLegumes }
  scores { novaGroup } derivedValues { field value basis evidence }`;

const IS_DRINK = { field: "isDrink", value: false, basis: "CATEGORY", evidence: ["soups"] };
const DERIVED_SOUP = {
  category: { slug: "soups" },
  isDrink: false,
  ingredients: { fruitVegetablesLegumes: 85 },
  scores: { novaGroup: 4 },
  derivedValues: [
    { field: "category", value: "soups", basis: "SOURCE_CATEGORIES", evidence: ["en:soups"] },
    IS_DRINK,
    { field: "scores.novaGroup", value: 4, basis: "INGREDIENTS", evidence: ["glucose syrup"] },
    {
      field: "ingredients.fruitVegetablesLegumes",
      value: 85,
      basis: "INGREDIENTS",
      evidence: ["Tomatoes 85%"],
    },
  ],
};

test("derived values are served and filtered on, until a source states them", async ({
  app,
  anonymous,
}) => {
  const countInGroup = async (group: number) =>
    (await anonymous.get(`{ products(filter: { novaGroups: [${group}] }) { totalCount } }`))
      .totalCount;
  const [barcode] = await importProducts(app, SOUP);
  expect(await lookUp(anonymous, barcode, SERVED)).toEqual(DERIVED_SOUP);
  expect(await countInGroup(4)).toBe(1);

  await importProducts(app, {
    barcode,
    category: "soups",
    nova_group: 3,
    fruit_vegetables_legumes: 0,
  });
  expect(await lookUp(anonymous, barcode, SERVED)).toMatchObject({
    ingredients: { fruitVegetablesLegumes: 0 },
    scores: { novaGroup: 3 },
    derivedValues: [IS_DRINK],
  });
  expect([await countInGroup(3), await countInGroup(4)]).toEqual([1, 0]);
});

test("a derived preparation method is served, and moves no score", async ({ app, anonymous }) => {
  const [barcode] = await importProducts(app, {
    name: "Smoked salmon",
    sugars: 0,
    ...BASE_NUTRIENTS,
  });
  const selection = "preparationMethod scores { unhealthiness { missing } }";
  expect(await lookUp(anonymous, barcode, selection)).toEqual({
    preparationMethod: "SMOKED",
    scores: { unhealthiness: { missing: expect.arrayContaining(["preparationMethod"]) } },
  });
});

test("after an export and an import they are still derived, unless one was edited", async () => {
  await using first = await startApp();
  await using second = await startApp();
  const [barcode] = await importProducts(first, SOUP);
  const exported = await exportAsText(first, "csv");
  await second.importText(exported);
  expect(await lookUp(second.clientFor(), barcode, SERVED)).toEqual(DERIVED_SOUP);

  await second.importText(exported.replace(",soups,", ",sauces,"));
  expect((await lookUp(second.clientFor(), barcode, SERVED)).category.slug).toBe("sauces");
});

test("a profile from before values were derived is still served", async ({ app, anonymous }) => {
  const [barcode] = await importProducts(app, SOUP);
  await app.services.pool.query(
    `UPDATE catalog.product SET profile =
       jsonb_set(profile - 'derived', '{shares,fruitVegetablesLegumes}', '85') WHERE barcode = $1`,
    [barcode],
  );
  expect(await lookUp(anonymous, barcode, SERVED)).toMatchObject({
    isDrink: null,
    ingredients: { fruitVegetablesLegumes: 85 },
    derivedValues: [],
  });
});
