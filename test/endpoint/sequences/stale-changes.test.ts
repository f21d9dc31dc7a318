import { expect } from "vitest";
import { attempt, mutate, PEANUT_EVIDENCE, test } from "./fixtures.ts";

const LISTS = [
  ["allergens", "CONTAINS"],
  ["traces", "MAY_CONTAIN"],
] as const;

test.for(LISTS)(
  "a correction of the %s keeps one that arrived after it was written",
  async ([list, presence], { product, admin }) => {
    await product.importRow("manufacturer", { [list]: "milk;celery" });
    const id = await product.correct({ [list]: ["MILK", "SOYBEANS"] });
    await product.importRow("manufacturer", { [list]: "milk;celery;peanuts" });
    await mutate(admin, "submissionApprove", { id });
    for (const allergen of ["PEANUTS", "MILK", "SOYBEANS"]) {
      expect([allergen, await product.presence(allergen)]).toEqual([allergen, presence]);
    }
  },
);

test("a correction removes the allergen that its author saw, and no newer one", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { allergens: "milk" });
  const id = await product.correct({ allergens: ["SOYBEANS"] });
  await product.importRow("retailer", { allergens: "peanuts" });
  await mutate(admin, "submissionApprove", { id });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.presence("MILK")).toBe("NOT_DETECTED");
});

test("a correction leaves alone a value that has changed since, and says so", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer");
  const id = await product.correct({ ingredients: "Rice, sugar, salt.", quantity: "100 g" });
  await product.importRow("manufacturer", { ingredients: "Rice, peanuts." });
  const { submission } = await mutate(admin, "submissionApprove", { id }, "submission { notices }");

  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.lookUp("ingredients { text } quantity { text }")).toEqual({
    ingredients: { text: "Rice, peanuts." },
    quantity: { text: "100 g" },
  });
  expect(submission.notices).toEqual([expect.stringMatching(/ingredient/i)]);
});

test.for(PEANUT_EVIDENCE)(
  "an edit keeps %s that was imported while its form was open",
  async ([, evidence, presence], { product }) => {
    await product.importRow("manufacturer", { allergens: "milk" });
    const revision = await product.revision();
    await product.importRow("manufacturer", evidence);
    const form = { allergens: ["MILK", "SESAME"], traces: [], ingredients: "Rice, sugar." };
    await product.edit(form, revision);
    expect(await product.presence("PEANUTS")).toBe(presence);
    expect(await product.presence("SESAME")).toBe("CONTAINS");
  },
);

test("an edit keeps an allergen that a colleague added while its form was open", async ({
  product,
}) => {
  await product.importRow("manufacturer", { allergens: "milk" });
  const revision = await product.revision();
  await product.edit({ allergens: ["MILK", "PEANUTS"] }, revision);
  await product.edit({ allergens: ["SESAME"] }, revision);
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.presence("SESAME")).toBe("CONTAINS");
  expect(await product.presence("MILK")).toBe("NOT_DETECTED");
});

test("unticking an allergen does not overrule a source that declared it since", async ({
  product,
}) => {
  await product.importRow("retailer", { allergens: "peanuts" });
  const revision = await product.revision();
  await product.importRow("manufacturer", { allergens: "peanuts" });
  await product.edit({ allergens: [] }, revision);
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
});

test("an edit of a value that has changed since is refused with the difference", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { brand: "Wren" });
  const revision = await product.revision();
  await product.importRow("manufacturer", { brand: "Finch" });
  const edit = { id: await product.id(), revision, input: { brand: "Robin", quantity: "100 g" } };

  const { userErrors } = await attempt(admin, "productEdit", edit);
  expect(userErrors).toMatchObject([{ message: expect.stringContaining("Finch") }]);
  expect(await product.lookUp("brand quantity { text }")).toEqual({
    brand: "Finch",
    quantity: null,
  });
});

test("a revert keeps a person's later allergen, which a source only repeats", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer");
  await product.edit({ allergens: ["SESAME"] });
  const { history } = await product.lookUp("history(first: 1) { nodes { id } }");
  await product.edit({ allergens: ["SESAME", "MILK"] });
  const repeat = await product.importRow("retailer", { allergens: "milk" });
  await mutate(admin, "productChangeRevert", { id: history.nodes[0].id });
  await mutate(admin, "importUndo", { id: repeat });
  expect(await product.presence("MILK")).toBe("CONTAINS");
  expect(await product.presence("SESAME")).toBe("NOT_DETECTED");
});

test("a revert keeps an allergen that arrived after its entry", async ({ product, admin }) => {
  await product.importRow("manufacturer", { allergens: "milk" });
  await product.edit({ allergens: ["MILK", "SESAME"] });
  const [entry] = (await product.lookUp("history { nodes { id } }")).history.nodes;
  await product.importRow("retailer", { allergens: "peanuts" });
  await mutate(admin, "productChangeRevert", { id: entry.id });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.presence("SESAME")).toBe("NOT_DETECTED");
});

test.for([
  ["with", true],
  ["without", false],
] as const)(
  "a bulk pick %s revisions refuses the conflict that gained peanuts, and decides the other",
  async ([, hasRevisions], { product, other, admin }) => {
    for (const each of [product, other]) {
      await each.importRow("manufacturer", { allergens: "milk" });
      await each.importRow("retailer", { allergens: "milk;sesame" });
    }
    const ticked = [await product.conflictOn("allergens"), await other.conflictOn("allergens")];
    await product.importRow("usda", { allergens: "peanuts" });

    const { userErrors } = await attempt(admin, "conflictsResolve", {
      ids: ticked.map(({ id }) => id),
      revisions: hasRevisions ? ticked.map(({ revision }) => revision) : undefined,
      source: "manufacturer",
    });
    expect(await product.presence("PEANUTS")).toBe("CONTAINS");
    expect(userErrors).toMatchObject([{ field: ["ids", "0"] }]);
    expect(await other.presence("SESAME")).toBe("NOT_DETECTED");
  },
);

test("a bulk dismissal refuses a conflict that has a new claim", async ({ product, admin }) => {
  await product.importRow("manufacturer", { allergens: "milk" });
  await product.importRow("retailer", { allergens: "sesame" });
  const { id, revision } = await product.conflictOn("allergens");
  await product.importRow("usda", { allergens: "peanuts" });

  const dismissal = { ids: [id], revisions: [revision] };
  const { userErrors } = await attempt(admin, "conflictsDismiss", dismissal);
  expect(userErrors).toMatchObject([{ field: ["ids", "0"] }]);
  expect(await product.conflicts()).toMatchObject([{ id }]);
});

test("a bulk pick of an ingredient list lowers no allergen, and a single pick does", async ({
  product,
  other,
  admin,
}) => {
  for (const each of [product, other]) {
    await each.importRow("manufacturer", { ingredients: "Rice, peanuts." });
    await each.importRow("retailer", { ingredients: "Rice, sugar." });
  }
  const inBulk = await product.conflictOn("ingredients.text");
  await attempt(admin, "conflictsResolve", { ids: [inBulk.id], source: "retailer" });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");

  const alone = await other.conflictOn("ingredients.text");
  await mutate(admin, "conflictResolve", { id: alone.id, source: "retailer" });
  expect(await other.presence("PEANUTS")).toBe("NOT_DETECTED");
});

test("editing the ingredient list keeps the allergens of a list that was not shown", async ({
  product,
}) => {
  await product.importRow("manufacturer", { ingredients: "Rice, milk powder." });
  await product.importRow("retailer", { ingredients: "Rice, peanuts." });
  await product.edit({ ingredients: "Rice, sugar." });
  expect(await product.presence("PEANUTS")).toBe("CONTAINS");
  expect(await product.presence("MILK")).toBe("NOT_DETECTED");
});

test("a trimmed list gains what a source adds later, and what was cut stays out", async ({
  product,
}) => {
  await product.importRow("retailer", {
    country: "PL;DE",
    stores: "Lidl;Aldi",
    labels: "en:organic;en:vegan",
  });
  await product.edit({ countries: ["PL"], stores: ["Lidl"], labels: ["en:organic"] });
  await product.importRow("retailer", {
    country: "PL;CZ",
    stores: "Lidl;Netto",
    labels: "en:organic;en:vegan;en:fair-trade",
  });

  const { provenance, ...lists } = await product.lookUp(
    "countries labels provenance { fields { served { field value } } }",
  );
  expect(lists).toEqual({ countries: ["CZ", "PL"], labels: ["en:fair-trade", "en:organic"] });
  expect(provenance.fields).toContainEqual({
    served: { field: "stores", value: ["Lidl", "Netto"] },
  });
});

test("a list that a curator added to gains what a source adds later", async ({ product }) => {
  await product.importRow("retailer", { country: "PL" });
  await product.edit({ countries: ["PL", "SK"] });
  await product.importRow("manufacturer", { country: "CZ" });
  expect(await product.lookUp("countries")).toEqual({ countries: ["CZ", "PL", "SK"] });
});
