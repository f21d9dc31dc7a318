import { expect } from "vitest";
import type { App } from "../support/app.ts";
import type { ApiClient } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import {
  CEREAL,
  csvOf,
  daysAgo,
  newBarcode,
  readProduct,
  importFromSource,
} from "../support/sources.ts";

const CONFLICTS = `query ($id: ID, $status: ConflictStatus = OPEN) {
  conflicts(productId: $id, status: $status) {
    nodes { id field severity status revision isDecided served { value }
      claims { source { key } value isServed impact { message } } }
  }
}`;
const RESOLVE = `mutation ($id: ID!, $source: String, $value: JSON, $revision: Int) {
  conflictResolve(id: $id, source: $source, value: $value, revision: $revision, note: "Checked the pack") {
    conflict { status note } effects { message } notices userErrors { code message }
  }
}`;
const DISMISS = `mutation ($id: ID!) { conflictDismiss(id: $id) { conflict { status } userErrors { code } } }`;
const SERVED = "nutrition { sugars } scores { nutriScore { grade } unhealthiness { value } }";

async function conflictsOf(curator: ApiClient, id: string, status?: string) {
  return (await curator.get(CONFLICTS, { id, status })).nodes;
}

/** Imports a cereal from a manufacturer, and then other values for it from a retailer. */
async function createConflict(
  app: App,
  curator: ApiClient,
  retailer: Record<string, string | number>,
  label = {},
) {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", { barcode, ...CEREAL, ...label });
  await importFromSource(app, "retailer", { barcode, ...retailer });
  const [conflict] = await conflictsOf(curator, id);
  return { barcode, id, conflict };
}

async function presenceOf(client: ApiClient, id: string, allergen: string) {
  const { allergens } = await readProduct(client, id, "allergens { allergen presence }");
  return allergens.find((each: { allergen: string }) => each.allergen === allergen).presence;
}

test("a decision survives a re-import, reopens on a new claim, and can be reverted", async ({
  app,
  curator,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", {
    barcode,
    ...CEREAL,
    brand: "Storybrand",
  });
  const retailerFile = csvOf({ barcode, sugars: 30 });
  expect(await app.importText(retailerFile, { source: "retailer" })).toMatchObject({
    updated: 1,
    conflicts: 1,
  });
  const earlier = await readProduct(curator, id, SERVED);
  expect(earlier).toMatchObject({
    nutrition: { sugars: 12 },
    scores: { nutriScore: { grade: "C" } },
  });

  const [conflict] = await conflictsOf(curator, id);
  expect(conflict).toMatchObject({
    field: "nutrition.sugars",
    severity: "HIGH",
    claims: [
      { source: { key: "manufacturer" }, value: 12, isServed: true, impact: [] },
      { source: { key: "retailer" }, value: 30, isServed: false },
    ],
  });
  expect(conflict.claims[1].impact).toContainEqual({ message: "Nutri-Score: C to D" });

  const decided = await curator.get(RESOLVE, { id: conflict.id, source: "retailer" });
  expect(decided.conflict).toEqual({ status: "RESOLVED", note: "Checked the pack" });
  expect(decided.effects).toEqual(conflict.claims[1].impact);
  const search = `{ search(query: "storybrand", filter: { nutriScore: [D] }) { nodes { id } } }`;
  expect((await curator.get(search)).nodes).toEqual([{ id }]);

  const everything = `${SERVED} updatedAt history { nodes { id cause } }`;
  const afterDecision = await readProduct(curator, id, everything);
  const label = csvOf({ barcode, ...CEREAL, brand: "Storybrand" });
  expect(await app.importText(label, { source: "manufacturer" })).toMatchObject({
    unchanged: 1,
    conflicts: 0,
  });
  expect(await app.importText(retailerFile, { source: "retailer" })).toMatchObject({
    unchanged: 1,
    conflicts: 0,
  });
  expect(await readProduct(curator, id, everything)).toEqual(afterDecision);
  expect(await conflictsOf(curator, id)).toEqual([]);

  await importFromSource(app, "manufacturer", { barcode, sugars: 12.4 });
  expect(await conflictsOf(curator, id)).toMatchObject([
    { id: conflict.id, isDecided: true, served: { value: 30 } },
  ]);

  const [entry] = afterDecision.history.nodes;
  expect(entry.cause).toBe("CONFLICT_DECISION");
  await curator.query(
    `mutation ($id: ID!) { productChangeRevert(id: $id) { userErrors { code } } }`,
    { id: entry.id },
  );
  expect(await readProduct(curator, id, SERVED)).toEqual(earlier);
  expect((await readProduct(curator, id, "history { nodes { cause } }")).history.nodes).toEqual([
    { cause: "REVERT" },
    { cause: "CONFLICT_DECISION" },
    { cause: "IMPORT" },
  ]);
});

test.for([
  ["within 10%", { sugars: 13.3 }],
  ["within label rounding", { saturated_fat: 1.5, salt: 0.75 }],
  ["the same salt as sodium", { sodium: 0.28 }],
  ["in case, accents and punctuation", { name: "OAT-RÍNGS!", language: "en" }],
  ["in language", { name: "Kółka owsiane", language: "pl" }],
  ["in basis", { basis: "100ml", sugars: 30 }],
  ["in countries and stores", { country: "DE", stores: "Lidl" }],
] as const)(
  "values that differ only %s are no conflict",
  async ([, retailer], { app, curator }) => {
    const { id } = await createConflict(app, curator, retailer);
    expect((await curator.get(CONFLICTS, { id, status: null })).nodes).toEqual([]);
  },
);

test("salt and sodium make one conflict, and an entered value moves both", async ({
  app,
  curator,
}) => {
  const { id, conflict } = await createConflict(app, curator, { salt: 2 });
  expect(await conflictsOf(curator, id)).toHaveLength(1);
  await curator.query(RESOLVE, { id: conflict.id, value: 1.5 });
  const product = await readProduct(
    curator,
    id,
    "nutrition { salt sodium } provenance { fields { field isDecided source { key } } }",
  );
  expect(product.nutrition).toEqual({ salt: 1.5, sodium: 0.6 });
  expect(product.provenance.fields).toContainEqual({
    field: "nutrition.salt",
    isDecided: true,
    source: { key: "manual" },
  });
});

test("a low conflict resolves itself, and a curator may still overrule it", async ({
  app,
  curator,
}) => {
  const { id, conflict } = await createConflict(app, curator, { brand: "Robin" });
  expect(conflict).toBeUndefined();
  const [autoResolved] = await conflictsOf(curator, id, "AUTO_RESOLVED");
  expect(autoResolved).toMatchObject({
    field: "brand",
    severity: "LOW",
    served: { value: "Wren" },
  });
  await curator.query(RESOLVE, { id: autoResolved.id, source: "retailer" });
  expect(await readProduct(curator, id, "brand")).toEqual({ brand: "Robin" });
});

test("while allergens are disputed the cautious finding is served", async ({ app, curator }) => {
  const { id, conflict } = await createConflict(
    app,
    curator,
    { allergens: "gluten, peanuts" },
    { allergens: "gluten" },
  );
  expect(conflict).toMatchObject({ field: "allergens", severity: "CRITICAL" });
  expect(await presenceOf(curator, id, "PEANUTS")).toBe("CONTAINS");
  expect(conflict.claims[0].impact).toEqual([{ message: "Peanuts: contains to not detected" }]);

  const { notices } = await curator.get(RESOLVE, { id: conflict.id, value: ["TREE_NUTS"] });
  expect(notices).toEqual(['Gluten is still found: an ingredient list says "Oats".']);
  expect(await presenceOf(curator, id, "PEANUTS")).toBe("NOT_DETECTED");
  expect(await presenceOf(curator, id, "TREE_NUTS")).toBe("CONTAINS");
});

test("an allergen that a source newly declares is served even after a decision", async ({
  app,
  curator,
}) => {
  const { id, barcode, conflict } = await createConflict(
    app,
    curator,
    { allergens: "gluten, peanuts" },
    { allergens: "gluten" },
  );
  await curator.query(RESOLVE, { id: conflict.id, source: "manufacturer" });
  await importFromSource(app, "manufacturer", { barcode, allergens: "gluten, milk" });
  expect(await presenceOf(curator, id, "MILK")).toBe("CONTAINS");
  expect(await conflictsOf(curator, id)).toHaveLength(1);
});

test("a conflict closes itself when the sources come to agree", async ({ app, curator }) => {
  const { id, barcode, conflict } = await createConflict(app, curator, { sugars: 30 });
  await importFromSource(app, "retailer", { barcode, sugars: 12 });
  expect(await conflictsOf(curator, id)).toEqual([]);
  const { userErrors } = await curator.get(RESOLVE, { id: conflict.id, source: "retailer" });
  expect(userErrors).toEqual([
    { code: "ALREADY_DECIDED", message: "This conflict has closed by itself." },
  ]);
  const read = "query ($id: ID!) { conflict(id: $id) { status isMoot } }";
  expect(await curator.get(read, { id: conflict.id })).toEqual({
    status: "AUTO_RESOLVED",
    isMoot: true,
  });
});

test("a dismissed conflict stays closed until a source says something new", async ({
  app,
  curator,
}) => {
  const { id, barcode, conflict } = await createConflict(app, curator, { sugars: 30 });
  expect((await curator.get(DISMISS, { id: conflict.id })).conflict.status).toBe("DISMISSED");
  await importFromSource(app, "retailer", { barcode, sugars: 30, quantity: "250 g" });
  expect(await conflictsOf(curator, id)).toEqual([]);
  await importFromSource(app, "retailer", { barcode, sugars: 35 });
  expect(await conflictsOf(curator, id)).toMatchObject([{ id: conflict.id, revision: 2 }]);
});

test("bad decisions are refused with their cause, and change nothing", async ({ app, curator }) => {
  const { id, conflict } = await createConflict(app, curator, { sugars: 30 });
  for (const [args, cause] of [
    [{}, "either a source or a value"],
    [{ source: "retailer", value: 3 }, "either a source or a value"],
    [{ source: "usda" }, "manufacturer and retailer have"],
    [{ value: "lots" }, "must be a number"],
    [{ value: -1 }, "must be from 0"],
    [{ source: "retailer", revision: 7 }, "read the claims again"],
    [{ id: "x' OR 1=1", source: "retailer" }, "No conflict has this id"],
  ] as const) {
    const { userErrors } = await curator.get(RESOLVE, { id: conflict.id, ...args });
    expect(userErrors[0].message).toContain(cause);
  }
  expect(await conflictsOf(curator, id)).toEqual([conflict]);
});

test("of several curators who decide at once, exactly one wins", async ({
  app,
  curator,
  admin,
}) => {
  const { conflict } = await createConflict(app, curator, { sugars: 30 });
  const answers = await Promise.all(
    Array.from({ length: 14 }, (_, index) =>
      index % 3 === 0
        ? curator.get(DISMISS, { id: conflict.id })
        : admin.get(RESOLVE, { id: conflict.id, value: index }),
    ),
  );
  const codes: string[] = answers.map(({ userErrors }) => userErrors[0]?.code ?? "WON");
  expect(codes.sort()).toEqual([...Array(13).fill("ALREADY_DECIDED"), "WON"]);
  const trail = `query ($id: ID) { auditTrail(subjectType: "conflict", subjectId: $id) { nodes { action } } }`;
  expect((await admin.get(trail, { id: conflict.id })).nodes).toHaveLength(1);
});

test("concurrent imports and edits lose no update", async ({ app, curator }) => {
  const barcodes = Array.from({ length: 5 }, newBarcode);
  const id = await importFromSource(app, "manufacturer", {
    barcode: barcodes[0] ?? "",
    name: "Contended",
  });
  const nutrients = { usda: "fat", retailer: "sugars", lab_test: "protein", derived: "fibre" };
  const edit = `mutation ($id: ID!, $input: ProductInput) { productEdit(id: $id, input: $input) { userErrors { code } } }`;
  await Promise.all([
    ...Object.entries(nutrients).map(([source, nutrient]) =>
      app.importText(csvOf(...barcodes.map((barcode) => ({ barcode, [nutrient]: 7 }))), { source }),
    ),
    curator.query(edit, { id, input: { brand: "Wren" } }),
    curator.query(edit, { id, input: { quantity: "1 kg" } }),
  ]);
  const lookup = `query ($barcodes: [String!]!) {
    productsByBarcodes(barcodes: $barcodes) { product { nutrition { fat sugars protein fibre } } } }`;
  const complete = { product: { nutrition: { fat: 7, sugars: 7, protein: 7, fibre: 7 } } };
  expect(await curator.get(lookup, { barcodes })).toEqual(barcodes.map(() => complete));
  expect(await readProduct(curator, id, "brand quantity { text }")).toEqual({
    brand: "Wren",
    quantity: { text: "1 kg" },
  });
});

test("the queue is ordered by severity, impact and scans, and auto-resolution skips allergens", async ({
  app,
  curator,
}) => {
  const label = { country: "CZ", allergens: "gluten" };
  const scannedOnce = await createConflict(app, curator, { carbohydrates: 60 }, label);
  const scannedTwice = await createConflict(app, curator, { carbohydrates: 60 }, label);
  const neverScanned = await createConflict(app, curator, { carbohydrates: 60 }, label);
  const highImpact = await createConflict(app, curator, { sugars: 30 }, label);
  const critical = await createConflict(app, curator, { allergens: "milk" }, label);
  for (const { barcode } of [scannedTwice, scannedTwice, scannedOnce]) {
    await curator.query(
      `mutation ($barcode: String!) { scanRecord(barcode: $barcode) { scan { id } } }`,
      { barcode },
    );
  }

  const queue = `query ($after: String) {
    conflicts(country: "CZ", first: 3, after: $after) { totalCount nodes { id } pageInfo { endCursor } } }`;
  const queuedIds = async () => {
    const first = await curator.get(queue);
    const second = await curator.get(queue, { after: first.pageInfo.endCursor });
    return [...first.nodes, ...second.nodes].map((each) => each.id);
  };
  const expected = [critical, highImpact, scannedTwice, scannedOnce, neverScanned].map(
    ({ conflict }) => conflict.id,
  );
  expect(await queuedIds()).toEqual(expected);

  const auto = `mutation ($dryRun: Boolean) {
    conflictsAutoResolve(upTo: CRITICAL, country: "CZ", dryRun: $dryRun) { resolvedCount remainingCount } }`;
  expect(await curator.get(auto, { dryRun: true })).toEqual({
    resolvedCount: 4,
    remainingCount: 1,
  });
  expect(await queuedIds()).toEqual(expected);
  expect(await curator.get(auto, { dryRun: false })).toEqual({
    resolvedCount: 4,
    remainingCount: 1,
  });
  expect(await queuedIds()).toEqual([critical.conflict.id]);
});

test("a bulk decision goes on past the conflicts that it cannot decide", async ({
  app,
  curator,
}) => {
  const [one, other] = [
    await createConflict(app, curator, { sugars: 30 }),
    await createConflict(app, curator, { fat: 9 }),
  ];
  const bulk = `mutation ($ids: [ID!]!) {
    conflictsResolve(ids: $ids, source: "retailer") { conflicts { served { value } } userErrors { code field } } }`;
  expect(await curator.get(bulk, { ids: [one.conflict.id, "0", other.conflict.id] })).toEqual({
    conflicts: [{ served: { value: 30 } }, { served: { value: 9 } }],
    userErrors: [{ code: "NOT_FOUND", field: ["ids", "1"] }],
  });
});

test("curators are notified when conflicts join and leave the queue", async ({ app, curator }) => {
  const subscription = await curator.subscribe(
    "subscription { conflictChanged { status product { name } } }",
  );
  const { conflict } = await createConflict(app, curator, { sugars: 30, observed_at: daysAgo(1) });
  await expect.poll(() => subscription.results).toHaveLength(1);
  await curator.query(DISMISS, { id: conflict.id });
  await expect
    .poll(() => subscription.results.map(({ data }) => data.conflictChanged))
    .toEqual([
      { status: "OPEN", product: { name: "Oat rings" } },
      { status: "DISMISSED", product: { name: "Oat rings" } },
    ]);
});

test("a value's impact can be previewed before it is entered", async ({ app, curator }) => {
  const TRY = `query ($id: ID!, $value: JSON!) {
    conflict(id: $id) { status served { allergens } impactOf(value: $value) { message } } }`;
  const { id } = (await createConflict(app, curator, { sugars: 15 })).conflict;

  const tried = await curator.get(TRY, { id, value: 30 });
  expect(tried).toMatchObject({ status: "OPEN", served: { allergens: null } });
  expect(tried.impactOf).toContainEqual({ message: "Nutri-Score: C to D" });
  expect(await curator.failure(TRY, { id, value: "lots" })).toEqual({
    code: "BAD_USER_INPUT",
    message: "A value for nutrition.sugars must be a number.",
  });
  expect((await curator.get(RESOLVE, { id, value: 30 })).effects).toEqual(tried.impactOf);

  const { conflict } = await createConflict(
    app,
    curator,
    { allergens: "sesame" },
    { allergens: "milk" },
  );
  const { served, impactOf } = await curator.get(TRY, { id: conflict.id, value: ["MILK"] });
  expect(served.allergens.toSorted()).toEqual(["MILK", "SESAME"]);
  expect(impactOf).toEqual([{ message: expect.stringMatching(/^Sesame: contains to /) }]);
});
