import { expect } from "vitest";
import type { Json } from "../../support/client.ts";
import { attempt, LEAN, mutate, SWEET, TABLE, test } from "./fixtures.ts";

const SWEET_SERVED = { energyKcal: 330, carbohydrates: 70, sugars: 60, salt: 1, failedChecks: [] };
const LEAN_SERVED = { energyKcal: 130, carbohydrates: 20, sugars: 5, salt: 1, failedChecks: [] };

test.for([
  ["2,500 kcal", { energy_kcal: 2500 }],
  ["0 kcal", { energy_kcal: 0 }],
  ["more sugars than carbohydrates", { sugars: 90 }],
] as const)(
  "a plausible table beats a better source's with %s, whichever came first",
  async ([, error], { product, other }) => {
    await product.importRow("retailer", SWEET);
    await product.importRow("manufacturer", { ...SWEET, salt: 3, ...error });
    await other.importRow("manufacturer", { ...SWEET, salt: 3, ...error });
    await other.importRow("retailer", SWEET);
    expect(await product.lookUp(TABLE)).toEqual({ nutrition: SWEET_SERVED });
    expect(await other.lookUp(TABLE)).toEqual({ nutrition: SWEET_SERVED });
  },
);

test("an impossible value that lost stays visible as a claim, and costs no score", async ({
  product,
}) => {
  const label = { ...SWEET, saturated_fat: 1, category: "cereals" };
  await product.importRow("retailer", label);
  await product.importRow("manufacturer", { ...label, energy_kcal: 2500 });
  const { scores, provenance } = await product.lookUp(`scores { nutriScore { status } }
    provenance { fields { field claims { source { key } value isServed } } }`);

  expect(scores).toEqual({ nutriScore: { status: "COMPUTED" } });
  expect(provenance.fields).toContainEqual({
    field: "nutrition.energyKcal",
    claims: [
      { source: { key: "retailer" }, value: 330, isServed: true },
      { source: { key: "manufacturer" }, value: 2500, isServed: false },
    ],
  });
});

test("an impossible table is served, and marked, when there is nothing else", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", { ...SWEET, energy_kcal: 0 });
  await mutate(admin, "importUndo", { id: await product.importRow("retailer", SWEET) });
  expect((await product.lookUp(TABLE)).nutrition).toMatchObject({
    energyKcal: 0,
    failedChecks: [{ code: "ENERGY_UNLIKE_NUTRIENTS" }],
  });
});

test("a laboratory's lone figure lies over a full table only where it fits", async ({
  product,
  other,
}) => {
  await product.importRow("retailer", LEAN);
  await product.importRow("lab_test", { salt: 2 });
  expect(await product.lookUp(TABLE)).toEqual({ nutrition: { ...LEAN_SERVED, salt: 2 } });

  // The best table is served whole, and the next fills no gap that would make it fail.
  await other.importRow("retailer", LEAN);
  await other.importRow("lab_test", { sugars: 45 });
  expect((await other.lookUp(TABLE)).nutrition).toMatchObject({
    sugars: 45,
    carbohydrates: null,
    failedChecks: [],
  });
});

test.for([
  ["fills", 4, 4],
  ["does not fill", 60, null],
] as const)(
  "a weaker table %s a gap with %i g of sugars beside 20 g of carbohydrates",
  async ([, sugars, served], { product }) => {
    await product.importRow("manufacturer", { ...LEAN, sugars: "" });
    await product.importRow("retailer", { sugars });
    expect(await product.lookUp(TABLE)).toEqual({ nutrition: { ...LEAN_SERVED, sugars: served } });
  },
);

test("a source's own two possible rows do not make an impossible table", async ({ product }) => {
  await product.importRow("retailer", LEAN);
  await product.importRow("retailer", { sugars: 45 });
  expect((await product.lookUp(TABLE)).nutrition).toMatchObject({ sugars: 45, failedChecks: [] });
});

test.for(["conflictResolve", "conflictsResolve"] as const)(
  "%s of a nutrient that does not fit takes its whole table, closes the siblings, and says so",
  async (mutation, { product, admin }) => {
    await product.importRow("retailer", SWEET);
    await product.importRow("manufacturer", LEAN);
    const { id } = await product.conflictOn("nutrition.sugars");
    const pick = { id, ids: [id], source: "retailer" };
    const { notices } = await mutate(admin, mutation, pick, "notices");

    expect(await product.lookUp(TABLE)).toEqual({ nutrition: SWEET_SERVED });
    expect(await product.conflicts()).toEqual([]);
    expect(notices).toEqual([expect.stringMatching(/table/i)]);
  },
);

test("a table with an error can be picked on its own, with a notice, but not in bulk", async ({
  product,
  admin,
}) => {
  await product.importRow("retailer", SWEET);
  await product.importRow("manufacturer", { ...LEAN, sugars: 90 });
  const { id } = await product.conflictOn("nutrition.sugars");
  const pick = { id, ids: [id], source: "manufacturer" };

  const { userErrors } = await attempt(admin, "conflictsResolve", pick);
  expect(userErrors).toMatchObject([{ message: expect.stringMatching(/fails a check/) }]);
  expect(await product.lookUp(TABLE)).toEqual({ nutrition: SWEET_SERVED });
  const { notices } = await mutate(admin, "conflictResolve", pick, "notices");
  expect(notices).toContainEqual(expect.stringMatching(/doubtful/));
});

test("a pick without a barcode takes the product's own claim, not its duplicate's", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("retailer", { ...LEAN, saturated_fat: 9 });
  await other.importRow("retailer", SWEET);
  await other.mergeInto(product);
  const { id } = await product.conflictOn("nutrition.sugars");
  await mutate(admin, "conflictResolve", { id, source: "retailer" });
  expect((await product.lookUp(TABLE)).nutrition.sugars).toBe(LEAN_SERVED.sugars);
});

test("a picked nutrient that fits is taken alone", async ({ product, admin }) => {
  await product.importRow("retailer", { ...SWEET, salt: 3 });
  await product.importRow("manufacturer", LEAN);
  const { id } = await product.conflictOn("nutrition.salt");
  await mutate(admin, "conflictResolve", { id, source: "retailer" });
  expect(await product.lookUp(TABLE)).toEqual({ nutrition: { ...LEAN_SERVED, salt: 3 } });
});

test("an entered nutrient that would break the table is refused with the reason", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", LEAN);
  await product.importRow("retailer", { sugars: 15 });
  const conflict = await product.conflictOn("nutrition.sugars");
  const input = { nutrition: { sugars: 60 } };

  const answers: Json[] = [
    await attempt(admin, "productEdit", { id: await product.id(), input }),
    await attempt(admin, "conflictResolve", { id: conflict.id, value: 60 }),
  ];
  const refusal = { userErrors: [{ message: expect.stringContaining("carbohydrates") }] };
  expect(answers).toMatchObject([refusal, refusal]);
  expect(await product.lookUp(TABLE)).toEqual({ nutrition: LEAN_SERVED });
});

test("a decided nutrient and a later table do not make an impossible one", async ({ product }) => {
  await product.importRow("manufacturer", SWEET);
  await product.edit({ nutrition: { sugars: 50 } });
  await product.importRow("manufacturer", LEAN);
  expect((await product.lookUp(TABLE)).nutrition).toMatchObject({ sugars: 50, failedChecks: [] });
});

test("a revert that would break the table is refused with the reason", async ({
  product,
  admin,
}) => {
  await product.importRow("manufacturer", SWEET);
  await product.importRow("manufacturer", { sugars: 5 });
  const [entry] = (await product.lookUp("history { nodes { id } }")).history.nodes;
  await product.importRow("manufacturer", LEAN);

  const { userErrors } = await attempt(admin, "productChangeRevert", { id: entry.id });
  expect(userErrors).toMatchObject([{ message: expect.stringContaining("carbohydrates") }]);
  expect(await product.lookUp(TABLE)).toEqual({ nutrition: LEAN_SERVED });
});

test("auto-resolution closes no conflict in favour of a table that fails a check", async ({
  product,
  other,
  admin,
}) => {
  await product.importRow("manufacturer", { ...SWEET, country: "SE", energy_kcal: 2500 });
  await product.importRow("retailer", { ...SWEET, energy_kcal: 0 });
  await other.importRow("manufacturer", { ...SWEET, country: "SE" });
  await other.importRow("retailer", { ...SWEET, sugars: 30 });

  await mutate(admin, "conflictsAutoResolve", { country: "SE" });
  expect(await product.conflicts()).toMatchObject([{ field: "nutrition.energyKcal" }]);
  expect(await other.conflicts()).toEqual([]);
});
