import { expect } from "vitest";
import { setPreferences } from "../../support/catalog.ts";
import type { ApiClient } from "../../support/client.ts";
import { mutate, PEANUT_EVIDENCE, type Product, test } from "./fixtures.ts";

async function peanutsByCountry(product: Product) {
  return {
    PL: await product.presence("PEANUTS", "PL"),
    DE: await product.presence("PEANUTS", "DE"),
    CZ: await product.presence("PEANUTS", "CZ"),
  };
}

test.for(PEANUT_EVIDENCE)(
  "%s in a row of several countries reaches the variant of each, and no other",
  async ([, evidence, presence], { product }) => {
    await product.importRow("retailer", { country: "PL;DE;CZ", allergens: "milk" });
    await product.split("DE");
    await product.split("CZ");
    await product.importRow("retailer", { country: "PL;DE", ...evidence });
    expect(await peanutsByCountry(product)).toEqual({
      PL: presence,
      DE: presence,
      CZ: "NOT_DETECTED",
    });
  },
);

test.for([
  ["only countries with variants", "DE;CZ", { PL: "NOT_DETECTED", DE: "CONTAINS", CZ: "CONTAINS" }],
  ["no country", "", { PL: "CONTAINS", DE: "NOT_DETECTED", CZ: "NOT_DETECTED" }],
] as const)(
  "a row that names %s reaches no other product",
  async ([, country, expected], { product }) => {
    await product.importRow("retailer", { country: "PL;DE;CZ" });
    await product.split("DE");
    await product.split("CZ");
    await product.importRow("retailer", { country, allergens: "peanuts" });
    expect(await peanutsByCountry(product)).toEqual(expected);
  },
);

test.for(PEANUT_EVIDENCE)(
  "a source's row for Poland does not withdraw %s that it gave for Germany",
  async ([, evidence, presence], { product }) => {
    await product.importRow("retailer", { country: "DE", ...evidence });
    await product.importRow("retailer", { country: "PL", allergens: "none", traces: "none" });
    expect(await product.presence("PEANUTS", "DE")).toBe(presence);

    await product.importRow("retailer", { country: "DE", allergens: "none", traces: "none" });
    expect(await product.presence("PEANUTS", "DE")).toBe("NOT_DETECTED");
  },
);

test.for(PEANUT_EVIDENCE)(
  "a source's row for Poland does not withdraw %s that it gave for all countries",
  async ([, evidence, presence], { product }) => {
    await product.importRow("manufacturer", { country: "DE" });
    await product.importRow("retailer", evidence);
    await product.importRow("retailer", { country: "PL", allergens: "none", traces: "none" });
    expect(await product.presence("PEANUTS", "DE")).toBe(presence);
  },
);

test("the allergens that a person gave a variant outlast it", async ({ product, admin }) => {
  const id = await product.importRow("retailer", { country: "PL;DE" });
  await product.split("DE", { ingredients: "Rice, peanuts." });
  await mutate(admin, "importUndo", { id });
  await product.importRow("manufacturer", { country: "DE;CZ" });
  expect(await product.presence("PEANUTS", "DE")).toBe("CONTAINS");
});

test("an ended variant's allergens reach the product that its common product was merged into", async ({
  product,
  other,
  admin,
}) => {
  const id = await product.importRow("retailer", { country: "PL;DE" });
  await other.importRow("retailer", { country: "PL;DE" });
  await product.split("DE", { allergens: ["PEANUTS"] });
  await product.mergeInto(other);
  await mutate(admin, "importUndo", { id });
  expect(await product.presence("PEANUTS", "DE")).toBe("CONTAINS");
});

test("a variant ends with its last record, and its country goes back to the common product", async ({
  product,
  admin,
}) => {
  const id = await product.importRow("retailer", { country: "PL;DE" });
  await product.split("DE");
  await mutate(admin, "importUndo", { id });
  await product.importRow("manufacturer", { country: "DE;CZ" });
  expect(await product.lookUp("countries variantCountry", "DE")).toEqual({
    countries: ["CZ", "DE"],
    variantCountry: null,
  });
});

test.for([
  [{ allergens: "peanuts" }, { allergens: [] }, "CONTAINS"],
  [{ traces: "peanuts" }, { traces: [] }, "MAY_CONTAIN"],
  [{ ingredients: "Rice, peanuts." }, { ingredients: "Rice." }, "CONTAINS"],
] as const)(
  "a kept product loses neither its name nor %j to the duplicate's decisions",
  async ([evidence, removal, presence], { product, other }) => {
    await product.importRow("retailer", evidence);
    await other.importRow("retailer", evidence);
    await other.edit({ name: "DUPLICATE", ...removal });
    await other.mergeInto(product);
    expect(await product.presence("PEANUTS")).toBe(presence);
    expect(await product.lookUp("name")).toEqual({ name: "Rice cakes" });
  },
);

test("a duplicate's barcode loses no allergen to the kept product's decisions", async ({
  product,
  other,
}) => {
  await product.importRow("retailer", { allergens: "peanuts" });
  await other.importRow("retailer", { allergens: "peanuts" });
  await product.edit({ allergens: [] });
  await other.mergeInto(product);
  expect(await other.presence("PEANUTS")).toBe("CONTAINS");
});

test("a common product loses no allergen when its variant is merged back", async ({
  product,
  admin,
}) => {
  await product.importRow("retailer", { country: "PL;DE", allergens: "peanuts" });
  await product.split("DE", { allergens: [] });
  await mutate(admin, "productMerge", { id: await product.id("DE"), intoId: await product.id() });
  expect(await product.presence("PEANUTS", "PL")).toBe("CONTAINS");
});

test("a removal in a variant does not reach the common product when both are merged", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { country: "PL;DE", allergens: "peanuts" });
  await product.split("DE", { allergens: [] });
  await other.importRow("retailer");
  await mutate(admin, "productMerge", { id: await product.id("DE"), intoId: await other.id() });
  await product.mergeInto(other);
  expect(await product.presence("PEANUTS", "PL")).toBe("CONTAINS");
});

test("one source that describes two merged products differently opens a conflict", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { sugars: 12 });
  await other.importRow("retailer", { sugars: 30 });
  await other.mergeInto(product);
  expect(await product.conflicts()).toMatchObject([{ field: "nutrition.sugars" }]);

  const { id } = await product.conflictOn("nutrition.sugars");
  const query = "query ($id: ID!) { conflict(id: $id) { claims { barcode value } } }";
  expect((await admin.get(query, { id })).claims).toEqual(
    expect.arrayContaining([
      { barcode: null, value: 12 },
      { barcode: other.barcode, value: 30 },
    ]),
  );
  await mutate(admin, "conflictResolve", { id, source: "retailer", barcode: other.barcode });
  expect(await product.lookUp("nutrition { sugars }")).toEqual({ nutrition: { sugars: 30 } });
});

/** Watches the product for someone who avoids peanuts, and gives what they have received so far. */
async function watch(shopper: ApiClient, product: Product, country: string) {
  await setPreferences(shopper, { avoidAllergens: ["PEANUTS"], country });
  const { results } = await shopper.subscribe(
    `subscription ($id: ID!) { productChanged(productIds: [$id]) {
      gainedAllergens product { id suitability { verdict } } } }`,
    { id: await product.id() },
  );
  return () => results.map(({ data }) => data.productChanged);
}

function peanutWarning(id: string) {
  return { gainedAllergens: ["PEANUTS"], product: { id, suitability: { verdict: "NO" } } };
}

test("a watcher is warned when the product is merged into one with peanuts", async ({
  product,
  other,
  shopper,
}) => {
  await product.importRow("retailer", { allergens: "milk" });
  await other.importRow("retailer", { allergens: "milk;peanuts" });
  const received = await watch(shopper, product, "PL");
  const watchedId = await product.id();
  await product.mergeInto(other);
  await expect.poll(received).toContainEqual(peanutWarning(watchedId));
});

test("a watcher of a merged duplicate is warned when the kept product gains peanuts", async ({
  product,
  other,
  shopper,
}) => {
  await product.importRow("retailer", { allergens: "milk" });
  await other.importRow("retailer", { allergens: "milk" });
  const received = await watch(shopper, product, "PL");
  await product.mergeInto(other);
  await other.importRow("retailer", { allergens: "milk;peanuts" });
  await expect.poll(received).toContainEqual(peanutWarning(await other.id()));
});

test("a watcher is warned when their country is split off with peanuts", async ({
  product,
  shopper,
}) => {
  await product.importRow("retailer", { country: "PL;DE", allergens: "milk" });
  const received = await watch(shopper, product, "DE");
  await product.split("DE", { allergens: ["MILK", "PEANUTS"] });
  await expect.poll(received).toContainEqual(peanutWarning(await product.id("DE")));
});

test("a watcher is warned when their country's variant gains peanuts, and others are not", async ({
  app,
  product,
  shopper,
}) => {
  await product.importRow("retailer", { country: "PL;DE", allergens: "milk" });
  const inGermany = await watch(shopper, product, "DE");
  const inPoland = await watch(await app.userWith(), product, "PL");
  await product.split("DE");
  await product.importRow("retailer", { country: "DE", allergens: "milk;peanuts" });
  await product.importRow("retailer", { country: "PL", allergens: "milk;sesame" });

  await expect.poll(inGermany).toContainEqual(peanutWarning(await product.id("DE")));
  await expect
    .poll(() => inPoland().flatMap(({ gainedAllergens }) => gainedAllergens))
    .toEqual(["SESAME"]);
});
