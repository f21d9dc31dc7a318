import { expect } from "vitest";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, csvOf, newBarcode, readProduct, importFromSource } from "../support/sources.ts";

const PAYLOAD =
  "{ product { id } changes { field before { value } after { value } } notices userErrors { code field } }";
const EDIT = `mutation ($id: ID!, $input: ProductInput, $release: [String!], $dryRun: Boolean) {
  productEdit(id: $id, input: $input, release: $release, dryRun: $dryRun, reason: "From the pack") ${PAYLOAD} }`;
const REVERT = `mutation ($id: ID!, $fields: [String!], $dryRun: Boolean) {
  productChangeRevert(id: $id, fields: $fields, dryRun: $dryRun) ${PAYLOAD} }`;
const MERGE = `mutation ($id: ID!, $intoId: ID!) { productMerge(id: $id, intoId: $intoId) ${PAYLOAD} }`;
const SPLIT = `mutation ($id: ID!, $country: String!, $input: ProductInput) {
  productSplitVariant(id: $id, country: $country, input: $input) ${PAYLOAD} }`;

function scan(client: ApiClient, barcode: string, country?: string) {
  const query = `query ($barcode: String!, $country: String) { productByBarcode(barcode: $barcode, country: $country) { id } }`;
  return client.get(query, { barcode, country });
}

async function historyOf(client: ApiClient, id: string) {
  return (await readProduct(client, id, "history { nodes { id at cause } }")).history.nodes;
}

test("an edit survives imports until it is released, and history says who and why", async ({
  app,
  curator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "lab_test", { barcode, ...CEREAL });
  const { changes } = await curator.get(EDIT, {
    id,
    input: { brand: "Robin", nutrition: { fibre: null } },
  });
  expect(changes).toEqual([
    { field: "brand", before: { value: "Wren" }, after: { value: "Robin" } },
    { field: "nutrition.fibre", before: { value: 6 }, after: null },
  ]);
  await importFromSource(app, "lab_test", { barcode, brand: "Finch", fibre: 7 });
  const entry = `history(field: "brand", first: 1) { nodes { cause reason actor { email } fields { source { key } } } }`;
  expect(
    await readProduct(
      curator,
      id,
      `brand nutrition { fibre } provenance { decidedFields } ${entry}`,
    ),
  ).toEqual({
    brand: "Robin",
    nutrition: { fibre: null },
    provenance: { decidedFields: ["brand", "nutrition.fibre"] },
    history: {
      nodes: [
        {
          cause: "EDIT",
          reason: "From the pack",
          actor: { email: curator.email },
          fields: [{ source: { key: "manual" } }, { source: null }],
        },
      ],
    },
  });

  await curator.query(EDIT, { id, release: ["brand", "nutrition.fibre"] });
  expect(await readProduct(curator, id, "brand nutrition { fibre }")).toEqual({
    brand: "Finch",
    nutrition: { fibre: 7 },
  });
});

test("a save that changes nothing, and a dry run, leave no entry, event or decision", async ({
  app,
  curator,
}) => {
  const id = await importFromSource(app, "retailer", {
    barcode: newBarcode(),
    ...CEREAL,
    allergens: "en:gluten",
  });
  const subscription = await curator.subscribe(
    `subscription ($id: ID!) { productChanged(productIds: [$id]) { fields { field } } }`,
    { id },
  );
  const same = {
    name: "Oat rings",
    quantity: null,
    allergens: ["GLUTEN"],
    countries: ["pl"],
    nutrition: { sugars: 12, salt: 0.7 },
  };
  expect((await curator.get(EDIT, { id, input: same })).changes).toEqual([]);
  expect(
    (await curator.get(EDIT, { id, input: { brand: "Robin" }, dryRun: true })).changes,
  ).toHaveLength(1);
  expect(await historyOf(curator, id)).toHaveLength(1);
  expect(
    (await readProduct(curator, id, "provenance { decidedFields }")).provenance.decidedFields,
  ).toEqual([]);

  await curator.query(EDIT, { id, input: { quantity: "250 g" } });
  await expect
    .poll(() => subscription.results)
    .toEqual([{ data: { productChanged: { fields: [{ field: "quantity" }] } } }]);
});

test("an app that watches a product is notified when it gains an allergen", async ({
  app,
  anonymous,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "retailer", { barcode, ...CEREAL });
  const watch = `subscription ($id: ID!) { productChanged(productIds: [$id]) { gainedAllergens product { name } } }`;
  const subscription = await anonymous.subscribe(watch, { id });
  await importFromSource(app, "retailer", { barcode: newBarcode(), ...CEREAL });
  await importFromSource(app, "retailer", {
    barcode,
    ingredients: "Oats, sugar, milk powder. May contain peanuts.",
  });
  await expect
    .poll(() => subscription.results)
    .toEqual([
      {
        data: {
          productChanged: { gainedAllergens: ["PEANUTS", "MILK"], product: { name: "Oat rings" } },
        },
      },
    ]);
});

test("amounts per serving are converted, and a new language relabels the name", async ({
  app,
  curator,
}) => {
  const id = await importFromSource(app, "retailer", {
    barcode: newBarcode(),
    ...CEREAL,
    serving_size: "40 g",
  });
  await curator.query(EDIT, {
    id,
    input: { language: "de", nutrition: { basis: "PER_SERVING", fat: 4 } },
  });
  expect(await readProduct(curator, id, "name language nutrition { basis fat sugars }")).toEqual({
    name: "Oat rings",
    language: "de",
    nutrition: { basis: "PER_100G", fat: 10, sugars: 12 },
  });
});

test.for([
  [{ category: "gadgets" }, ["input", "category"]],
  [{ countries: ["Narnia"] }, ["input", "countries"]],
  [{ novaGroup: 5 }, ["input", "novaGroup"]],
  [{ nutrition: { fat: -1 } }, ["input", "nutrition", "fat"]],
  [{ nutrition: { basis: "PER_100ML" } }, ["input", "nutrition", "basis"]],
  [{ images: [{ kind: "FRONT", url: "javascript:alert(1)" }] }, ["input", "images"]],
] as const)("the edit %j is refused", async ([input, field], { app, curator }) => {
  const id = await importFromSource(app, "retailer", { barcode: newBarcode(), ...CEREAL });
  const { userErrors } = await curator.get(EDIT, { id, input: { brand: "Robin", ...input } });
  expect(userErrors).toEqual([{ code: "INVALID_INPUT", field }]);
  expect(await readProduct(curator, id, "brand")).toEqual({ brand: "Wren" });
});

test("one field of a bad edit is reverted, after a preview, and the past stays readable", async ({
  app,
  curator,
}) => {
  const id = await importFromSource(app, "retailer", { barcode: newBarcode(), ...CEREAL });
  await curator.query(EDIT, { id, input: { name: "Oat hoops", nutrition: { salt: 7 } } });
  const [edit, first] = await historyOf(curator, id);

  const preview = await curator.get(REVERT, {
    id: edit.id,
    fields: ["nutrition.salt"],
    dryRun: true,
  });
  expect(preview.changes).toEqual([
    { field: "nutrition.salt", before: { value: 7 }, after: { value: 0.7 } },
    { field: "nutrition.sodium", before: { value: 2.8 }, after: { value: 0.28 } },
  ]);
  expect(await historyOf(curator, id)).toHaveLength(2);
  expect(await curator.get(REVERT, { id: edit.id, fields: ["nutrition.salt"] })).toEqual(preview);
  expect(
    await readProduct(curator, id, "name nutrition { salt } provenance { decidedFields }"),
  ).toEqual({
    name: "Oat hoops",
    nutrition: { salt: 0.7 },
    provenance: { decidedFields: ["name"] },
  });

  const asOf = async (time: string) =>
    (
      await readProduct(
        curator,
        id,
        `asOf(time: "${time}") { name findings values { field value } }`,
      )
    ).asOf;
  expect(await asOf("2001-01-01T00:00:00Z")).toBeNull();
  expect(await asOf(first.at)).toMatchObject({
    name: "Oat rings",
    findings: { "scores.nutriScore.grade": "C" },
  });
  expect(await asOf(edit.at)).toMatchObject({
    name: "Oat hoops",
    findings: { "scores.nutriScore.grade": "E" },
  });
  expect((await asOf(edit.at)).values).toContainEqual({ field: "nutrition.salt", value: 7 });
  expect((await curator.get(REVERT, { id: first.id })).userErrors).toMatchObject([
    { code: "INVALID_INPUT" },
  ]);
  expect((await curator.get(REVERT, { id: edit.id, fields: ["brand"] })).userErrors).toEqual([
    { code: "INVALID_INPUT", field: ["fields"] },
  ]);
});

test("a reverted import stays reverted when the same file is imported again", async ({
  app,
  curator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "retailer", { barcode, ...CEREAL });
  await importFromSource(app, "retailer", { barcode, fat: 50, quantity: "9 kg" });
  await curator.query(REVERT, { id: (await historyOf(curator, id))[0].id });
  await importFromSource(app, "retailer", { barcode, fat: 50, quantity: "9 kg" });
  expect(await readProduct(curator, id, "quantity { text } nutrition { fat }")).toEqual({
    quantity: null,
    nutrition: { fat: 5 },
  });
});

test("a retired product leaves look-ups and lists, until it is restored", async ({
  app,
  curator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "retailer", { barcode, ...CEREAL, brand: "Retiree" });
  const found = async () =>
    (await curator.get(`{ search(query: "retiree") { nodes { id } } }`)).nodes;
  await curator.query(`mutation ($id: ID!) { productRetire(id: $id) ${PAYLOAD} }`, { id });
  await importFromSource(app, "retailer", { barcode, fat: 6 });
  expect([await scan(curator, barcode), await found()]).toEqual([null, []]);
  expect(await readProduct(curator, id, "isRetired")).toEqual({ isRetired: true });

  await curator.query(`mutation ($id: ID!) { productRestore(id: $id) ${PAYLOAD} }`, { id });
  expect([await scan(curator, barcode), await found()]).toEqual([{ id }, [{ id }]]);
});

test("a merged duplicate leads to the kept product, which gains its claims, decisions and prices", async ({
  app,
  curator,
}) => {
  const [barcode, other] = [newBarcode(), newBarcode()];
  const intoId = await importFromSource(app, "manufacturer", {
    barcode,
    ...CEREAL,
    brand: "Twinned",
  });
  const id = await importFromSource(app, "retailer", {
    barcode: other,
    name: "Oat rings",
    brand: "Twinned",
    country: "DE",
    traces: "peanuts",
    sugars: 30,
  });
  await curator.query(EDIT, { id, input: { quantity: "250 g" } });
  await app.importText(`barcode,store,country,price,currency\n${other},Lidl,DE,1.99,EUR`);

  expect(await curator.get(MERGE, { id, intoId })).toMatchObject({
    product: { id: intoId },
    userErrors: [],
  });
  expect(await scan(curator, other)).toEqual({ id: intoId });
  expect(
    (await curator.get(`{ search(query: "twinned", country: "DE") { nodes { id } } }`)).nodes,
  ).toEqual([{ id: intoId }]);
  const kept = await readProduct(
    curator,
    id,
    "id countries quantity { text } stores { price { amount } } allergens { allergen presence }",
  );
  expect(kept).toMatchObject({
    id: intoId,
    countries: ["DE", "PL"],
    quantity: { text: "250 g" },
    stores: [{ price: { amount: "1.99" } }],
  });
  expect(kept.allergens).toContainEqual({ allergen: "PEANUTS", presence: "MAY_CONTAIN" });
  const conflicts = await curator.get(
    `query ($intoId: ID) { conflicts(productId: $intoId) { nodes { field } } }`,
    { intoId },
  );
  expect(conflicts.nodes).toEqual([{ field: "nutrition.sugars" }]);

  expect(
    await app.importText(csvOf({ barcode: other, starch: 40 }), { source: "retailer" }),
  ).toMatchObject({ created: 0, updated: 1 });
  expect(await readProduct(curator, intoId, "nutrition { starch }")).toEqual({
    nutrition: { starch: 40 },
  });
  expect((await curator.get(MERGE, { id, intoId })).userErrors).toMatchObject([
    { code: "ALREADY_DECIDED" },
  ]);
  expect((await curator.get(MERGE, { id: intoId, intoId: id })).userErrors).toMatchObject([
    { code: "INVALID_INPUT" },
  ]);
});

test("a country's variant has its own recipe, look-ups and imports, until it is merged back", async ({
  app,
  curator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "retailer", { barcode, ...CEREAL, country: "PL, DE" });
  const split = await curator.get(SPLIT, {
    id,
    country: "DE",
    input: { nutrition: { sugars: 20 } },
  });
  const variantId = split.product.id;
  expect(split.changes).toEqual([
    { field: "nutrition.sugars", before: { value: 12 }, after: { value: 20 } },
  ]);
  expect([await scan(curator, barcode, "PL"), await scan(curator, barcode, "DE")]).toEqual([
    { id },
    { id: variantId },
  ]);

  await importFromSource(app, "retailer", { barcode, country: "DE", fat: 8 });
  const recipe = "countries nutrition { sugars fat } variants { id }";
  expect(await readProduct(curator, id, recipe)).toEqual({
    countries: ["PL"],
    nutrition: { sugars: 12, fat: 5 },
    variants: [{ id: variantId }],
  });
  expect(await readProduct(curator, variantId, recipe)).toEqual({
    countries: ["DE"],
    nutrition: { sugars: 20, fat: 8 },
    variants: [{ id }],
  });
  expect((await curator.get(SPLIT, { id, country: "DE" })).userErrors).toMatchObject([
    { code: "ALREADY_EXISTS" },
  ]);
  expect((await curator.get(SPLIT, { id, country: "PL" })).userErrors).toMatchObject([
    { code: "INVALID_INPUT" },
  ]);

  await curator.query(MERGE, { id: variantId, intoId: id });
  expect(await scan(curator, barcode, "DE")).toEqual({ id });
  expect(await readProduct(curator, id, "countries")).toEqual({ countries: ["DE", "PL"] });
});
