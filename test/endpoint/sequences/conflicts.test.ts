import { expect } from "vitest";
import type { Json } from "../../support/client.ts";
import { csvOf, daysAgo } from "../../support/sources.ts";
import { mutate, type Product, SWEET, test } from "./fixtures.ts";

test("a dismissed conflict reopens when another value comes to be served", async ({
  product,
  admin,
}) => {
  const input = { name: "Corner shop", baseConfidence: 0.9 };
  await mutate(admin, "sourceSave", { key: "corner_shop", input });
  await product.importRow("corner_shop", { salt: 0.5 });
  await product.importRow("retailer", { salt: 2 });
  const { id } = await product.conflictOn("nutrition.salt");
  await mutate(admin, "conflictDismiss", { id });

  await mutate(admin, "sourceSave", { key: "corner_shop", input: { baseConfidence: 0.85 } });
  expect(await product.conflicts()).toEqual([]);
  await mutate(admin, "sourceSave", { key: "corner_shop", input: { baseConfidence: 0.5 } });
  expect(await product.lookUp("nutrition { salt }")).toEqual({ nutrition: { salt: 2 } });
  expect(await product.conflicts()).toMatchObject([{ id }]);
});

test("a policy's new severity applies to existing conflicts", async ({ product, admin }) => {
  await product.importRow("manufacturer", { country: "FI", salt: 0.5, brand: "Wren" });
  await product.importRow("retailer", { country: "FI", salt: 2, brand: "Robin" });
  for (const [group, severity] of [
    ["NUTRITION", "CRITICAL"],
    ["IDENTITY", "HIGH"],
  ]) {
    await mutate(admin, "fieldPolicySave", { country: "FI", group, input: { severity } });
  }
  expect(await product.conflicts()).toMatchObject([
    { field: "nutrition.salt", severity: "CRITICAL" },
    { field: "brand", severity: "HIGH" },
  ]);
});

test.for([
  ["brand", "WREN FOODS", "Wren Foods"],
  ["brand", "wren foods", "Wren Foods"],
  ["name", "RICE CAKES", "Rice cakes"],
] as const)(
  "a better source's %s %j gives way to %j, with no conflict",
  async ([field, miscased, cased], { product }) => {
    await product.importRow("open_food_facts", { [field]: cased });
    await product.importRow("manufacturer", { [field]: miscased });
    expect(await product.lookUp(field)).toEqual({ [field]: cased });
    expect(await product.conflicts(null)).toEqual([]);
  },
);

test("a better source's text in capitals wins when it is another text", async ({ product }) => {
  await product.importRow("open_food_facts", { brand: "Wren" });
  await product.importRow("manufacturer", { brand: "ROBIN" });
  expect(await product.lookUp("brand")).toEqual({ brand: "ROBIN" });
});

test.for([
  ["an allergen that the served ingredient list names", "allergens", "milk;peanuts", "milk", []],
  ["a trace of an allergen that it contains", "traces", "peanuts;sesame", "sesame", []],
  ["only in words", "allergens", "en:milk", "mleko", []],
  ["an allergen that nothing else names", "allergens", "milk;celery", "milk", ["allergens"]],
] as const)(
  "lists that differ in %s conflict only if the finding would differ",
  async ([, list, first, second, expected], { product }) => {
    const ingredients = "Rice, peanuts.";
    await product.importRow("manufacturer", { ingredients, [list]: first });
    await product.importRow("retailer", { ingredients, [list]: second });
    expect((await product.conflicts(null)).map(({ field }) => field)).toEqual(expected);
  },
);

test("importing the same file again changes nothing at all", async ({ app, product, admin }) => {
  const { barcode } = product;
  const file = csvOf(
    { barcode, country: "PL;DE", allergens: "milk", ...SWEET, sugars: 30, observed_at: daysAgo(2) },
    {
      barcode,
      country: "PL;DE",
      allergens: "milk;sesame",
      ...SWEET,
      sugars: 40,
      observed_at: daysAgo(1),
    },
  );
  await product.importRow("manufacturer", { country: "PL;DE", allergens: "milk", ...SWEET });
  await app.importText(file, { source: "retailer" });
  await product.split("DE");
  await product.edit({ allergens: ["MILK"] });
  await mutate(admin, "conflictDismiss", { id: (await product.conflictOn("nutrition.sugars")).id });

  const everything = `updatedAt allergens { presence } history { nodes { id } }
    provenance { revision decidedFields fields { served { text } claims { text observedAt } } }`;
  const readAll = async () => [
    await product.lookUp(everything, "PL"),
    await product.lookUp(everything, "DE"),
    await product.conflicts(null),
  ];
  const before = await readAll();
  const report = await app.importText(file, { source: "retailer" });
  expect(report).toMatchObject({ unchanged: 2, conflicts: 0 });
  expect(await readAll()).toEqual(before);
});

/** The field's own reason, and that of each claim by its source. */
async function reasonsFor(product: Product, field: string) {
  const { provenance } = await product.lookUp(
    "provenance { fields { field reason claims { source { key } reason } } }",
  );
  const { reason, claims } = provenance.fields.find((each: Json) => each.field === field);
  const bySource = claims.map((claim: Json) => [claim.source.key, claim.reason]);
  return { field: reason, ...Object.fromEntries(bySource) };
}

test("each claim says why it won or lost: by confidence, or by a failed check", async ({
  product,
}) => {
  await product.importRow("manufacturer", { ...SWEET, energy_kcal: 2500 });
  await product.importRow("retailer", SWEET);
  await product.importRow("user", { ...SWEET, energy_kcal: 375 });
  const reasons = await reasonsFor(product, "nutrition.energyKcal");
  expect(reasons).toEqual({
    field: reasons.retailer,
    manufacturer: expect.stringMatching(/fails.*check/i),
    retailer: expect.stringMatching(/confidence|check/i),
    user: expect.stringMatching(/confidence/i),
  });
  expect(new Set(Object.values(reasons)).size).toBe(3);
});

test("a claim says that it lost by age or to a person, or is served with other capitals", async ({
  product,
}) => {
  await product.importRow("manufacturer", { salt: 1, observed_at: daysAgo(200) });
  await product.importRow("retailer", { salt: 2, brand: "WREN", quantity: "9 kg" });
  await product.importRow("user", { brand: "Wren" });
  await product.edit({ quantity: "100 g" });

  const byPerson = expect.stringMatching(/person|curator|deci/i);
  expect((await reasonsFor(product, "nutrition.salt")).manufacturer).toMatch(/\b(age|old|days)/i);
  expect((await reasonsFor(product, "brand")).retailer).toMatch(/capitalisation/);
  expect(await reasonsFor(product, "quantity")).toEqual({ field: byPerson, retailer: byPerson });
});
