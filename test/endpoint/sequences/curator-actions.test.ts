import { expect } from "vitest";
import type { ApiClient } from "../../support/client.ts";
import { scan } from "../../support/lookups.ts";
import { attempt, LEAN, mutate, PEANUT_EVIDENCE, SWEET, test } from "./fixtures.ts";

const OUTCOME = `changes { field } effects { message } notices
  merge { priceCount scanCount duplicateChanges { field } duplicateEffects { message } }`;

function read(client: ApiClient, id: string, selection: string) {
  return client.get(`query ($id: ID!) { product(id: $id) { ${selection} } }`, { id });
}

async function historyOf(client: ApiClient, id: string): Promise<string[][]> {
  const { history } = await read(
    client,
    id,
    "history { nodes { fields { label before { text } after { text } } } }",
  );
  return history.nodes
    .slice(0, -1)
    .map(({ fields }) =>
      fields.map(({ label, before, after }) => `${label}: ${before?.text} > ${after?.text}`),
    );
}

test("a merge's dry run writes nothing, and says what the merge then does", async ({
  product,
  other,
  admin,
}) => {
  await other.importRow("manufacturer", { country: "PL;DE", quantity: "1 kg", ...LEAN });
  await other.split("DE");
  await product.importRow("retailer", {
    name: "Nut cakes",
    country: "PL;DE",
    quantity: "100 g",
    allergens: "peanuts",
    ...SWEET,
  });
  await scan(admin, product.barcode);
  const [id, intoId] = [await product.id(), await other.id()];
  const { store } = await admin.get(
    `mutation { storeCreate(country: "PL", input: { name: "Kram" }) { store { id } } }`,
  );
  await admin.get(
    `mutation { priceRecord(input: { productId: ${id}, storeId: ${store.id}, amount: "2.50" }) { userErrors { code } } }`,
  );
  const trail = () =>
    admin.get(`{ auditTrail(action: "productMerge", subjectId: ${intoId}) { nodes { after } } }`);

  const dryRun = await mutate(admin, "productMerge", { id, intoId, dryRun: true }, OUTCOME);
  expect(dryRun.effects).toContainEqual({ message: "Peanuts: not detected to contains" });
  expect(dryRun.merge).toMatchObject({ priceCount: 1, scanCount: 1 });
  expect(dryRun.merge.duplicateChanges).toContainEqual({ field: "nutrition.sugars" });
  expect(dryRun.notices).toEqual([
    'The pack sizes differ: "100 g" is merged into "1 kg".',
    expect.stringContaining(
      "The recipe for Germany changes too. Peanuts: not detected to contains",
    ),
  ]);
  expect(await product.id()).toBe(id);
  expect(await other.presence("PEANUTS", "DE")).toBe("NOT_DETECTED");
  expect((await trail()).nodes).toEqual([]);

  expect(await mutate(admin, "productMerge", { id, intoId }, OUTCOME)).toEqual(dryRun);
  expect(await other.lookUp("mergedBarcodes")).toEqual({ mergedBarcodes: [product.barcode] });
  expect((await trail()).nodes).toMatchObject([
    {
      after: { duplicate: `Nut cakes (${product.barcode})`, kept: `Rice cakes (${other.barcode})` },
    },
  ]);
});

test.for([
  "productRetire",
  "productMerge",
  "productSplitVariant",
  "productChangeRevert",
  "productEdit",
] as const)(
  "%s is refused with the difference when the revision is stale",
  async (name, { product, other, admin }) => {
    await product.importRow("retailer", { country: "PL;DE", brand: "Wren" });
    await other.importRow("retailer");
    await product.edit({ name: "Rice rounds" });
    const productId = await product.id();
    const [entry] = (await read(admin, productId, "history { nodes { id } }")).history.nodes;
    const id = name === "productChangeRevert" ? entry.id : productId;
    const variables = { id, intoId: await other.id(), country: "DE", release: ["name"] };
    const revision = await product.revision();
    await product.importRow("retailer", {
      country: "PL;DE",
      brand: "Lark",
      ingredients: "Rice, peanuts.",
    });

    expect((await attempt(admin, name, { ...variables, revision })).userErrors).toEqual([
      {
        code: "OUT_OF_DATE",
        field: ["revision"],
        message: expect.stringContaining(
          'Peanuts: not detected to contains; Brand: "Wren" to "Lark"',
        ),
      },
    ]);
    await mutate(admin, name, { ...variables, revision: await product.revision() });
  },
);

test("a merge is refused when the product to keep has changed", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer");
  await other.importRow("retailer");
  const variables = {
    id: await product.id(),
    intoId: await other.id(),
    intoRevision: await other.revision(),
  };
  await other.edit({ name: "Corn cakes" });
  expect((await attempt(admin, "productMerge", variables)).userErrors).toMatchObject([
    {
      code: "OUT_OF_DATE",
      field: ["intoRevision"],
      message: expect.stringContaining("Corn cakes"),
    },
  ]);
});

test("retiring a product that has been merged since does not retire the kept one", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer");
  await other.importRow("retailer");
  const seen = { id: await product.id(), revision: await product.revision() };
  await product.mergeInto(other);
  expect((await attempt(admin, "productRetire", seen)).userErrors).toMatchObject([
    {
      code: "OUT_OF_DATE",
      message: expect.stringContaining(`merged into Rice cakes (${other.barcode})`),
    },
  ]);
});

test.for(PEANUT_EVIDENCE)(
  "%s of a variant outlasts taking the split back, and splitting again",
  async ([, evidence, presence], { product, admin }) => {
    await product.importRow("retailer", { country: "PL;DE" });
    await product.split("DE", { allergens: ["SESAME"] });
    await product.importRow("retailer", { country: "DE", ...evidence });
    const [variantId, commonId] = [await product.id("DE"), await product.id("PL")];
    const inGermany = async () => [
      await product.id("DE"),
      await product.presence("PEANUTS", "DE"),
      await product.presence("SESAME", "DE"),
    ];

    await mutate(admin, "productMerge", { id: variantId, intoId: commonId });
    expect(await inGermany()).toEqual([commonId, presence, "CONTAINS"]);

    await product.split("DE");
    expect(await inGermany()).toEqual([variantId, presence, "CONTAINS"]);
    expect(await product.lookUp("countries")).toEqual({ countries: ["PL"] });
    expect(await product.presence("PEANUTS", "PL")).toBe("NOT_DETECTED");
  },
);

test("a recipe that is split off again unchanged is listed again", async ({ product, admin }) => {
  await product.importRow("retailer", { country: "PL;DE" });
  await product.split("DE");
  const id = await product.id("DE");
  await mutate(admin, "productMerge", { id, intoId: await product.id("PL") });
  await product.split("DE");
  const found = await admin.get(
    `{ search(query: "${product.barcode}", country: "DE") { nodes { id } } }`,
  );
  expect(found.nodes).toEqual([{ id }]);
});

test("history reads a retirement and a restore as yes and no", async ({ product, admin }) => {
  await product.importRow("retailer");
  const id = await product.id();
  await mutate(admin, "productRetire", { id });
  await mutate(admin, "productRestore", { id });
  expect(await historyOf(admin, id)).toEqual([["Retired: yes > no"], ["Retired: no > yes"]]);
});

test("history leaves out values that read as before", async ({ product, admin }) => {
  await product.importRecord("2026-01-01", {
    allergens_tags: ["en:milk", "en:sesame-seeds"],
    brands: "Wren",
  });
  await product.importRow("retailer", {
    allergens: "sesame, milk",
    brand: "Lark",
    ingredients: "",
  });
  await product.importRow("retailer", { name: "Rice  cakes", ingredients: "" });
  expect(await historyOf(admin, await product.id())).toEqual([["Brand: Wren > Lark"]]);
});

test("readiness is given for each of a product's countries", async ({ product }) => {
  await product.importRow("manufacturer", { country: "GB;PL" });
  const { provenance } = await product.lookUp(
    "provenance { readinessByCountry { country isReady findings { code } } }",
  );
  expect(provenance.readinessByCountry).toEqual([
    { country: "GB", isReady: true, findings: [] },
    { country: "PL", isReady: false, findings: [{ code: "NO_LOCAL_NAME" }] },
  ]);
});

test("what is said of a merged barcode after a split is taken back reaches the next split", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { country: "PL;DE" });
  await other.importRow("retailer", { country: "PL;DE" });
  await other.mergeInto(product);
  await product.split("DE");
  await mutate(admin, "productMerge", { id: await product.id("DE"), intoId: await product.id() });
  await other.importRow("manufacturer", { allergens: "peanuts" });
  await product.split("DE");
  expect(await other.presence("PEANUTS", "DE")).toBe("CONTAINS");
});
