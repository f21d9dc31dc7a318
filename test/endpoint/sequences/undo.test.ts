import { expect } from "vitest";
import { setPreferences } from "../../support/catalog.ts";
import { daysAgo, readProduct } from "../../support/sources.ts";
import { attempt, mutate, PEANUT_EVIDENCE, SWEET, test } from "./fixtures.ts";

test.for(PEANUT_EVIDENCE)(
  "an undo keeps %s that a later import repeated",
  async ([, evidence, presence], { product, admin, shopper }) => {
    await setPreferences(shopper, { avoidAllergens: ["PEANUTS"], avoidTraces: true });
    await product.importRow("retailer");
    const first = await product.importRow("manufacturer", evidence);
    const second = await product.importRow("manufacturer", { ...evidence, quantity: "100 g" });

    await mutate(admin, "importUndo", { id: first });
    expect(await product.presence("PEANUTS")).toBe(presence);
    const { suitability } = await product.lookUp("suitability { verdict }", "PL", shopper);
    expect(suitability.verdict).not.toBe("YES");

    await mutate(admin, "importUndo", { id: second });
    expect(await product.presence("PEANUTS")).toBe("NOT_DETECTED");
  },
);

test.for([
  ["first", 0, 1],
  ["second", 1, 0],
] as const)(
  "a product that two files bring stays when the %s is undone, and goes with the other",
  async ([, undoneFirst, undoneLast], { product, admin }) => {
    const ids = [await product.importRow("retailer"), await product.importRow("retailer")];
    await mutate(admin, "importUndo", { id: ids[undoneFirst] });
    expect(await product.lookUp("name")).toEqual({ name: "Rice cakes" });
    await mutate(admin, "importUndo", { id: ids[undoneLast] });
    expect(await product.lookUp("name")).toBeNull();
  },
);

test("an older record that arrived late is served once the newer one is undone", async ({
  product,
  admin,
}) => {
  const newer = await product.importRow("retailer", { allergens: "milk", observed_at: daysAgo(1) });
  await product.importRow("retailer", { allergens: "peanuts", observed_at: daysAgo(9) });
  await mutate(admin, "importUndo", { id: newer });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.presence("MILK")).toBe("NOT_DETECTED");
});

test("an undo takes away a country that only its import named", async ({ product, admin }) => {
  await product.importRow("retailer", { country: "PL" });
  const wrong = await product.importRow("retailer", { country: "DE" });
  await product.importRow("retailer", { country: "CZ" });
  await mutate(admin, "importUndo", { id: wrong });
  expect(await product.lookUp("countries")).toEqual({ countries: ["CZ", "PL"] });
});

test("a picked value goes with its import, and the answer names the decision", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { ...SWEET, sugars: 12 });
  const id = await product.importRow("retailer", { ...SWEET, sugars: 30 });
  const conflict = await product.conflictOn("nutrition.sugars");
  await mutate(admin, "conflictResolve", { id: conflict.id, source: "retailer" });

  const reopened = "reopenedDecisionCount reopenedDecisions { product { id } field label }";
  const answer = await mutate(admin, "importUndo", { id }, `notices import { ${reopened} }`);
  expect(await product.lookUp("nutrition { sugars } provenance { decidedFields }")).toEqual({
    nutrition: { sugars: 12 },
    provenance: { decidedFields: [] },
  });
  expect(answer).toEqual({
    notices: [expect.stringMatching(/decision|sugars/i)],
    import: {
      reopenedDecisionCount: 1,
      reopenedDecisions: [
        { product: { id: await product.id() }, field: "nutrition.sugars", label: "Sugars" },
      ],
    },
  });
});

test("a picked value stays when a later import repeated it", async ({ product, admin }) => {
  await product.importRow("manufacturer", { ...SWEET, sugars: 12 });
  const id = await product.importRow("retailer", { ...SWEET, sugars: 30 });
  const conflict = await product.conflictOn("nutrition.sugars");
  await mutate(admin, "conflictResolve", { id: conflict.id, source: "retailer" });
  await product.importRow("retailer", { ...SWEET, sugars: 30, quantity: "100 g" });

  const answer = await mutate(admin, "importUndo", { id }, "import { reopenedDecisionCount }");
  expect(await product.lookUp("nutrition { sugars }")).toEqual({ nutrition: { sugars: 30 } });
  expect(answer).toEqual({ import: { reopenedDecisionCount: 0 } });
});

test("an entered value stays when the import that it overruled is undone", async ({
  product,
  admin,
}) => {
  await product.importRow("retailer", { brand: "Wren" });
  const id = await product.importRow("manufacturer", { brand: "Finch" });
  await product.edit({ brand: "Robin" });
  await mutate(admin, "importUndo", { id });
  expect(await product.lookUp("brand")).toEqual({ brand: "Robin" });
});

test.for([
  ["comes back where it fits", 10, 20],
  ["stays ended where it would break the table", 45, 50],
] as const)(
  "after an undo, the decision that its pick replaced %s",
  async ([, sugars, carbohydrates], { product, admin }) => {
    async function pickCarbohydrates(source: string) {
      const { id } = await product.conflictOn("nutrition.carbohydrates");
      await mutate(admin, "conflictResolve", { id, source });
    }
    await product.importRow("manufacturer", { carbohydrates: 50 });
    await product.importRow("usda", { carbohydrates: 20 });
    await pickCarbohydrates("usda");
    const id = await product.importRow("retailer", { carbohydrates: 70 });
    await pickCarbohydrates("retailer");
    await product.edit({ nutrition: { sugars } });

    await mutate(admin, "importUndo", { id });
    expect(await product.lookUp("isDoubtful nutrition { carbohydrates sugars }")).toEqual({
      isDoubtful: false,
      nutrition: { carbohydrates, sugars },
    });
  },
);

test("an undo reaches a variant that was split off since", async ({ product, admin }) => {
  await product.importRow("retailer", { country: "PL;DE", energy_kcal: 371 });
  const wrong = await product.importRow("manufacturer", { country: "PL;DE", energy_kcal: 554 });
  await product.split("DE");
  await mutate(admin, "importUndo", { id: wrong });
  expect(await product.lookUp("variantCountry nutrition { energyKcal }", "DE")).toEqual({
    variantCountry: "DE",
    nutrition: { energyKcal: 371 },
  });
});

test("an undo reaches a duplicate that was merged since, and the kept product's variant", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { country: "PL;DE", energy_kcal: 371 });
  await other.importRow("retailer", { country: "PL;DE" });
  const wrong = await other.importRow("manufacturer", { energy_kcal: 554 });
  await other.mergeInto(product);
  await product.split("DE");
  await mutate(admin, "importUndo", { id: wrong });

  const right = { nutrition: { energyKcal: 371 } };
  expect(await other.lookUp("nutrition { energyKcal }", "PL")).toEqual(right);
  expect(await product.lookUp("nutrition { energyKcal }", "DE")).toEqual(right);
});

test("an undo's history entry cannot be reverted, and a later import is served", async ({
  product,
  admin,
}) => {
  const wrong = await product.importRow("retailer", { ...SWEET, brand: "Wrong" });
  const id = await product.id();
  await mutate(admin, "importUndo", { id: wrong });
  const { history } = await readProduct(admin, id, "history { nodes { id cause isRevertible } }");

  const { userErrors } = await attempt(admin, "productChangeRevert", { id: history.nodes[0].id });
  expect(userErrors).toMatchObject([{ code: "INVALID_INPUT" }]);
  expect(history.nodes).toMatchObject([
    { cause: "IMPORT_UNDO", isRevertible: false },
    { cause: "IMPORT", isRevertible: false },
  ]);

  await product.importRow("retailer", { brand: "Wren" });
  expect(await product.lookUp("brand provenance { decidedFields }")).toEqual({
    brand: "Wren",
    provenance: { decidedFields: [] },
  });
});

test("a revert pins none of the fields that it does not change", async ({ product, admin }) => {
  await product.importRow("retailer", { brand: "Wren", quantity: "100 g" });
  await product.importRow("retailer", { brand: "Robin", quantity: "9 kg" });
  const [entry] = (await product.lookUp("history { nodes { id } }")).history.nodes;
  await product.importRow("retailer", { brand: "Wren" });

  await mutate(admin, "productChangeRevert", { id: entry.id });
  expect(await product.lookUp("brand quantity { text } provenance { decidedFields }")).toEqual({
    brand: "Wren",
    quantity: { text: "100 g" },
    provenance: { decidedFields: ["quantity"] },
  });
});

test("an allergen that a person added outlives a revert to a value whose import is undone", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { allergens: "none" });
  const undone = await product.importRow("retailer", { allergens: "peanuts, milk" });
  await product.edit({ allergens: [] });
  const [removal] = (await product.lookUp("history { nodes { id } }")).history.nodes;
  await product.edit({ allergens: ["MILK"] });
  await mutate(admin, "productChangeRevert", { id: removal.id });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");

  await mutate(admin, "importUndo", { id: undone });
  expect(await product.presence("MILK")).toBe("CONTAINS");
  expect(await product.presence("PEANUTS")).toBe("NOT_DETECTED");
});

test("what was removed from a variant is not removed from an older record of the common product", async ({
  product,
  admin,
}) => {
  await product.importRow("retailer", { country: "DE", allergens: "sesame" });
  await product.split("PL");
  const undone = await product.importRow("retailer", { country: "DE", allergens: "peanuts" });
  const [id, intoId] = [await product.id("PL"), await product.id("DE")];
  await mutate(admin, "productEdit", { id, input: { allergens: [] } });
  await mutate(admin, "productMerge", { id, intoId });

  await mutate(admin, "importUndo", { id: undone });
  expect(await product.presence("SESAME", "DE")).toBe("CONTAINS");
});
