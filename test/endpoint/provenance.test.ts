import { expect, vi } from "vitest";
import { DAY_MS } from "../../lib/base/index.ts";
import { resolveDueProducts } from "../../subgraphs/provenance/write-path/resolve-due-products.ts";
import { test } from "../support/fixtures.ts";
import {
  CEREAL,
  csvOf,
  daysAgo,
  importFromSource,
  newBarcode,
  readProduct,
} from "../support/sources.ts";

test("a 160-day-old nutrition field from a label photo has a confidence of 0.475", async ({
  app,
  anonymous,
}) => {
  const id = await importFromSource(app, "label_scan", {
    barcode: newBarcode(),
    fat: 3,
    observed_at: daysAgo(160),
  });
  const field = "field ageDays confidence freshness";
  const { provenance } = await readProduct(
    anonymous,
    id,
    `provenance { trustScore freshness fields { ${field} } weakestArea { field } }`,
  );
  expect(provenance).toEqual({
    trustScore: 0.475,
    freshness: "CRITICAL",
    fields: [{ field: "nutrition.fat", ageDays: 160, confidence: 0.475, freshness: "CRITICAL" }],
    weakestArea: { field: "nutrition.fat" },
  });
});

test("each field shows all its claims, and the product its licences", async ({
  app,
  anonymous,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "open_food_facts", { barcode, name: "Oat rings", sugars: "<0.5" });
  await importFromSource(app, "retailer", { barcode, basis: "serving", sugars: 4 });
  const id = await importFromSource(app, "lab_test", { barcode, sugars: 0.3 });
  const { provenance } = await readProduct(
    anonymous,
    id,
    "provenance { sources { key licence } fields { field source { key } claims { source { key } text isServed isComparable } } }",
  );
  expect(provenance.sources).toContainEqual({ key: "open_food_facts", licence: "ODbL-1.0" });
  expect(provenance.fields[1]).toEqual({
    field: "nutrition.sugars",
    source: { key: "lab_test" },
    claims: [
      { source: { key: "lab_test" }, text: "0.3 g per 100 g", isServed: true, isComparable: true },
      {
        source: { key: "open_food_facts" },
        text: "<0.5 g per 100 g",
        isServed: false,
        isComparable: true,
      },
      {
        source: { key: "retailer" },
        text: "4 g per serving",
        isServed: false,
        isComparable: false,
      },
    ],
  });
});

test("this year's label photo beats a manufacturer's old file, whose author is told", async ({
  app,
  anonymous,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "open_food_facts", {
    barcode,
    fat: 9,
    observed_at: daysAgo(5),
  });
  const report = await app.importText(csvOf({ barcode, fat: 3, observed_at: daysAgo(900) }), {
    source: "manufacturer",
  });
  expect(await readProduct(anonymous, id, "nutrition { fat }")).toEqual({ nutrition: { fat: 9 } });
  expect(report.warnings).toEqual([
    {
      line: 2,
      product: barcode,
      message: 'Fat is not served: Open Food Facts says "9 g per 100 g".',
    },
  ]);
});

test("a source's newer record replaces its own, an older one does not, and omitted fields stay", async ({
  app,
  curator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "retailer", {
    barcode,
    fat: 3,
    protein: 8,
    observed_at: daysAgo(20),
  });
  await importFromSource(app, "retailer", { barcode, fat: 9, observed_at: daysAgo(10) });
  await importFromSource(app, "retailer", { barcode, fat: 20, observed_at: daysAgo(15) });
  expect(await readProduct(curator, id, "nutrition { fat protein }")).toEqual({
    nutrition: { fat: 9, protein: 8 },
  });
  expect(
    await curator.get(
      `query ($id: ID) { conflicts(productId: $id, status: null) { totalCount } }`,
      { id },
    ),
  ).toEqual({ totalCount: 0 });
});

test("readiness needs trust, a local name and, in strict countries, known allergens", async ({
  app,
  anonymous,
}) => {
  const row = {
    barcode: newBarcode(),
    name: "Płatki",
    language: "pl",
    fat: 2,
    observed_at: daysAgo(125),
  };
  const id = await importFromSource(app, "manufacturer", row);
  const findings = "{ isReady findings { code isBlocking } }";
  const { provenance } = await readProduct(
    anonymous,
    id,
    `provenance { pl: readiness(country: "PL") ${findings} de: readiness(country: "DE") ${findings} }`,
  );
  expect(provenance.pl).toEqual({
    isReady: true,
    findings: [{ code: "STALE", isBlocking: false }],
  });
  expect(provenance.de.isReady).toBe(false);
  expect(provenance.de.findings.map(({ code }: { code: string }) => code)).toEqual([
    "NO_LOCAL_NAME",
    "ALLERGENS_UNKNOWN",
    "STALE",
  ]);

  const weak = await importFromSource(app, "user", { ...row, barcode: newBarcode() });
  const { readiness } = (
    await readProduct(anonymous, weak, `provenance { readiness(country: "PL") ${findings} }`)
  ).provenance;
  expect(readiness).toMatchObject({
    isReady: false,
    findings: [{ code: "LOW_TRUST" }, { code: "STALE" }],
  });
});

test("the health overview and the stale list count each product by its stalest field", async ({
  app,
  moderator,
}) => {
  const ids = [];
  for (const age of [1, 130, 160, 200]) {
    ids.push(
      await importFromSource(app, "lab_test", {
        barcode: newBarcode(),
        country: "SE",
        fat: 3,
        observed_at: daysAgo(age),
      }),
    );
  }
  const everywhere = (
    await moderator.get(`{ dataHealth(country: "NO") { productCount freshCount expiredCount } }`)
  )[0];
  const [health] = await moderator.get(
    `{ dataHealth(country: "SE") { productCount freshCount expiredCount } }`,
  );
  expect(health).toEqual({
    productCount: everywhere.productCount + 4,
    freshCount: everywhere.freshCount + 1,
    expiredCount: everywhere.expiredCount + 1,
  });
  const stale = await moderator.get(
    `{ staleProducts(country: "SE", atLeast: CRITICAL) { nodes { id countries } } }`,
  );
  expect(
    stale.nodes.filter(({ countries }: { countries: string[] }) => countries.length > 0),
  ).toEqual([
    { id: ids[3], countries: ["SE"] },
    { id: ids[2], countries: ["SE"] },
  ]);
});

test("an admin adds a source and changes its rank, which re-resolves its products", async ({
  app,
  admin,
}) => {
  const save = `mutation ($input: SourceInput!) { sourceSave(key: "corner_shop", input: $input) { source { name } userErrors { field } } }`;
  expect((await admin.get(save, { input: { name: "Corner shop" } })).userErrors).toEqual([
    { field: ["input", "baseConfidence"] },
  ]);
  await admin.query(save, { input: { name: "Corner shop", baseConfidence: 0.5 } });
  const barcode = newBarcode();
  await importFromSource(app, "corner_shop", { barcode, brand: "Robin" });
  const id = await importFromSource(app, "retailer", { barcode, ...CEREAL });

  expect((await admin.get(save, { input: { baseConfidence: 0.99 } })).source).toEqual({
    name: "Corner shop",
  });
  await resolveDueProducts(app.services);
  expect(await readProduct(admin, id, "brand history(first: 1) { nodes { cause } }")).toEqual({
    brand: "Robin",
    history: { nodes: [{ cause: "REVIEW" }] },
  });
});

test("a country's own policy holds for its products until it is deleted", async ({
  app,
  admin,
}) => {
  const id = await importFromSource(app, "lab_test", {
    barcode: newBarcode(),
    country: "FI",
    fat: 3,
    observed_at: daysAgo(20),
  });
  const freshness = async () =>
    (await readProduct(admin, id, "provenance { freshness }")).provenance.freshness;
  const save = `mutation ($input: FieldPolicyInput!) {
    fieldPolicySave(country: "FI", group: NUTRITION, input: $input) { userErrors { field } } }`;
  expect((await admin.get(save, { input: { expiredDays: 10 } })).userErrors).toEqual([
    { field: ["input", "expiredDays"] },
  ]);
  await admin.query(save, { input: { warningDays: 10 } });
  expect(await freshness()).toBe("WARNING");
  await admin.query(
    `mutation { fieldPolicyDelete(country: "FI", group: NUTRITION) { userErrors { code } } }`,
  );
  expect(await freshness()).toBe("FRESH");
});

test("the background job serves a fresher claim once the best one has aged", async ({
  app,
  anonymous,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "manufacturer", { barcode, fat: 3, observed_at: daysAgo(119) });
  const id = await importFromSource(app, "retailer", { barcode, fat: 9, observed_at: daysAgo(1) });
  expect(await readProduct(anonymous, id, "nutrition { fat }")).toEqual({ nutrition: { fat: 3 } });

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * DAY_MS });
  await resolveDueProducts(app.services).finally(() => vi.useRealTimers());
  expect(await readProduct(anonymous, id, "nutrition { fat }")).toEqual({ nutrition: { fat: 9 } });
});

test("a field's served value combines the lists of all its sources", async ({ app, anonymous }) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", {
    barcode,
    name: "Rye bread",
    country: "PL",
    salt: "<0.5",
  });
  const id = await importFromSource(app, "manufacturer", {
    barcode,
    name: "Rye bread",
    country: "DE",
  });
  const { provenance } = await readProduct(
    anonymous,
    id,
    "provenance { fields { served { field text } } }",
  );
  expect(provenance.fields).toContainEqual({ served: { field: "countries", text: "DE, PL" } });
  expect(provenance.fields).toContainEqual({
    served: { field: "nutrition.salt", text: "<0.5 g per 100 g" },
  });
});
