import { expect } from "vitest";
import { daysAgo } from "../../support/sources.ts";
import { mutate, test } from "./fixtures.ts";

test("a weak source cannot retire what a stronger one lists, whichever came first", async ({
  product,
  other,
}) => {
  await product.importRow("manufacturer");
  await product.importRow("user", { retired: "true" });
  await other.importRow("user", { retired: "true" });
  await other.importRow("manufacturer");
  expect(await product.lookUp("isRetired")).toEqual({ isRetired: false });
  expect(await other.lookUp("isRetired")).toEqual({ isRetired: false });
});

test("Open Food Facts' `obsolete` hides a product only once no stronger source lists it", async ({
  product,
  admin,
}) => {
  const id = await product.importRow("manufacturer");
  await product.importRecord(daysAgo(1), { obsolete: "on" });
  expect(await product.lookUp("isRetired")).toEqual({ isRetired: false });
  await mutate(admin, "importUndo", { id });
  expect(await product.lookUp("isRetired")).toBeNull();
});

test("a strong source retires what a weaker one lists", async ({ product }) => {
  await product.importRow("manufacturer", { retired: "true" });
  await product.importRow("retailer");
  expect(await product.lookUp("isRetired")).toBeNull();
});

test("a weak source cannot retire what a stronger one lists under a merged barcode", async ({
  product,
  other,
}) => {
  await product.importRow("retailer");
  await other.importRow("manufacturer");
  await other.mergeInto(product);
  await product.importRow("retailer", { retired: "true" });
  expect(await other.lookUp("name")).toEqual({ name: "Rice cakes" });

  await product.importRow("manufacturer", { retired: "true" });
  expect(await other.lookUp("name")).toBeNull();
});

test("retiring a merged duplicate's barcode does not retire the kept product", async ({
  product,
  other,
}) => {
  await product.importRow("retailer");
  await other.importRow("manufacturer");
  await other.mergeInto(product);
  await other.importRow("manufacturer", { retired: "true" });
  expect(await product.lookUp("name")).toEqual({ name: "Rice cakes" });
});

test("a retired variant does not leave its country with the common recipe", async ({ product }) => {
  await product.importRow("manufacturer", { country: "PL;DE" });
  await product.split("DE", { allergens: ["PEANUTS"] });
  await product.importRow("manufacturer", { country: "DE", retired: "true" });
  expect(await product.lookUp("name", "DE")).toBeNull();
  expect(await product.lookUp("name", "PL")).toEqual({ name: "Rice cakes" });
});

const SHORT_RECORD = {
  ingredients_text: "Rice, emulsifier (E471).",
  countries_tags: ["en:poland"],
  labels_tags: [],
  nutriments: { fat_100g: 2 },
};
const FULL_RECORD = {
  ...SHORT_RECORD,
  brands: "Wren",
  countries_tags: ["en:poland", "en:germany"],
  labels_tags: ["en:vegan"],
  nutriments: { fat_100g: 2, fiber_100g: 3 },
};

const SELECTION = "brand countries labels nutrition { fibre } ingredients { vegan }";
const NOTHING_WITHDRAWN = {
  brand: "Wren",
  countries: ["DE", "PL"],
  labels: ["en:vegan"],
  nutrition: { fibre: 3 },
  ingredients: { vegan: "YES" },
};

test("a newer complete record withdraws what it lacks, until it is undone", async ({
  product,
  admin,
}) => {
  await product.importRecord(daysAgo(9), FULL_RECORD);
  const id = await product.importRecord(daysAgo(1), SHORT_RECORD);
  expect(await product.lookUp(SELECTION)).toEqual({
    brand: null,
    countries: ["PL"],
    labels: [],
    nutrition: { fibre: null },
    ingredients: { vegan: "MAYBE" },
  });
  await mutate(admin, "importUndo", { id });
  expect(await product.lookUp(SELECTION)).toEqual(NOTHING_WITHDRAWN);
});

test("an older record that arrives late brings back nothing that was withdrawn", async ({
  product,
}) => {
  await product.importRecord(daysAgo(1), SHORT_RECORD);
  await product.importRecord(daysAgo(9), FULL_RECORD);
  expect(await product.lookUp("labels nutrition { fibre }")).toEqual({
    labels: [],
    nutrition: { fibre: null },
  });
});

test("an older complete record, and a selection of columns, withdraw nothing", async ({
  app,
  product,
}) => {
  await product.importRecord(daysAgo(5), FULL_RECORD);
  await product.importRecord(daysAgo(9), SHORT_RECORD);
  const selection = `code\tproduct_name\tlabels_tags\tfat_100g\n${product.barcode}\tRice cakes\t\t2`;
  expect(await app.importText(selection, { source: "open_food_facts" })).toMatchObject({
    read: 1,
    problems: [],
  });
  expect(await product.lookUp(SELECTION)).toEqual(NOTHING_WITHDRAWN);
});

test("a complete record withdraws its own source's allergens, and no other's", async ({
  product,
}) => {
  await product.importRow("user", { allergens: "peanuts" });
  await product.importRecord(daysAgo(9), { allergens_tags: ["en:milk", "en:peanuts"] });
  await product.importRecord(daysAgo(1), { allergens_tags: [] });
  expect(await product.presence("MILK")).toBe("NOT_DETECTED");
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
});
