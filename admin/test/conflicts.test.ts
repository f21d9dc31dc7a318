import { expect } from "vitest";
import { CEREAL, importFromSource, newBarcode, readProduct } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import {
  createConflict,
  decide,
  focused,
  itemTitle,
  press,
  rowTitles,
  tabTo,
} from "./support/queues.ts";

const RICHER_CEREAL = {
  ...CEREAL,
  energy_kcal: 510,
  fat: 30,
  saturated_fat: 15,
  carbohydrates: 47,
};
const CLOSED = `query ($id: ID) { conflicts(productId: $id, status: null) { nodes { status note } } }`;

test("a curator goes from the overview to a clear queue by keyboard alone", async ({
  app,
  curator,
  open,
}) => {
  const allergens = await createConflict(
    app,
    { name: "Muesli", allergens: "milk" },
    { allergens: "milk, sesame" },
  );
  const sugars = await createConflict(app, { name: "Flakes" }, { sugars: 30 });
  const protein = await createConflict(app, { name: "Puffs" }, { protein: 12 });

  const page = await open("/", curator);
  await page.getByRole("link", { name: "1 critical conflict" }).waitFor();
  await expectText(page.getByRole("navigation")).not.toMatch(/Submissions|Flags/);
  await page.getByRole("link", { name: /^Open conflicts 3/ }).press("Enter");
  await expectText(itemTitle(page)).toBe("Allergens of Muesli");
  await expectText(page.locator("mark")).toBe("sesame");

  await decide(page, "v");
  await tabTo(page, "Peanuts");
  await press(page, "Space");
  await expectText(page.getByRole("dialog")).toMatch(/Peanuts: .* to contains/);
  await press(page, "Control+Enter");
  await expectText(focused(page)).toBe("Sugars of Flakes");
  await expectText(page.getByRole("list", { name: "Claims" })).toMatch(
    /Served now 12 g.*Confidence 90%.*30 g.*Confidence 80%.*Nutri-Score: C to D/,
  );

  await press(page, "e");
  await page.keyboard.type("Checked 2 packs");
  await press(page, "Escape");
  await decide(page, "2");
  await expectText(focused(page)).toBe("Protein of Puffs");
  await expectText(announcement(page)).toContain("Nutri-Score: C to D");

  await press(page, "?");
  await expectText(page.getByRole("dialog")).toMatch(/2 Pick Retailer.*j Next conflict/);
  await press(page, "Space", "Escape");
  await expectText(focused(page)).toBe("Protein of Puffs");
  await button(page, "Dismiss").click({ trial: true });
  await press(page, "1");
  await tabTo(page, "Note for the history");
  await press(page, "Tab", "Tab", "Enter");
  await expectText(focused(page)).toBe("No open conflicts here.");

  const findings = (await readProduct(curator, allergens.id, "allergens { allergen presence }"))
    .allergens;
  expect(findings).toEqual(
    expect.arrayContaining(
      ["MILK", "PEANUTS", "SESAME"].map((allergen) => ({ allergen, presence: "CONTAINS" })),
    ),
  );
  expect(await readProduct(curator, sugars.id, "nutrition { sugars }")).toEqual({
    nutrition: { sugars: 30 },
  });
  expect((await curator.get(CLOSED, sugars)).nodes).toEqual([
    { status: "RESOLVED", note: "Checked 2 packs" },
  ]);
  // With shortcuts off, pressing 1 picked nothing.
  expect((await curator.get(CLOSED, protein)).nodes).toEqual([{ status: "DISMISSED", note: null }]);
});

test("news of a conflict is announced and not slipped in, and auto-resolving shows its work first", async ({
  app,
  curator,
  admin,
  open,
}) => {
  const { id, barcode } = await createConflict(app, { name: "Loops" }, { sugars: 30 });
  const other = await createConflict(app, { name: "Bran" }, { protein: 12 });
  const page = await open("/conflicts/", curator);
  const sources = page.getByRole("list", { name: "Claims" }).getByRole("heading");
  const alert = page.getByRole("article").getByRole("alert");
  await expectText(sources).toBe("Manufacturer Retailer");
  await button(page, "Dismiss").click({ trial: true });

  await importFromSource(app, "lab_test", { barcode, sugars: 20 });
  await expectText(alert).toContain("A source has said something new");
  await expectText(sources).toBe("Manufacturer Retailer");
  await button(page, "Show the new claims").click();
  await expectText(sources).toMatch(/^Lab.* Manufacturer Retailer$/);
  await button(page, "Dismiss").click({ trial: true });

  const [conflict] = (await admin.get(`{ conflicts(productId: "${id}") { nodes { id } } }`)).nodes;
  await admin.get(`mutation { conflictDismiss(id: "${conflict.id}") { userErrors { code } } }`);
  await expectText(alert).toContain(`Someone else decided first. Dismissed by ${admin.email}`);

  await button(page, "Auto-resolve").click();
  const dialog = page.getByRole("dialog");
  await expectText(dialog).toMatch(/1 conflict would close.*Bran Protein 10 g per 100 g/);
  await field(dialog, "Up to severity").selectOption("Low");
  await expectText(dialog).toContain("0 conflicts would close");
  expect((await curator.get(CLOSED, other)).nodes).toMatchObject([{ status: "OPEN" }]);
  await field(dialog, "Up to severity").selectOption("High");
  await expectText(dialog).toContain("1 conflict would close");
  await button(dialog, "Auto-resolve").click();
  await expectText(page.getByRole("main")).toContain("No open conflicts here.");
  expect((await curator.get(CLOSED, other)).nodes).toMatchObject([{ status: "AUTO_RESOLVED" }]);
});

test("claims say why they lost, and that of a merged duplicate can be picked", async ({
  app,
  curator,
  open,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "retailer", { ...CEREAL, barcode: newBarcode() });
  const duplicate = await importFromSource(app, "retailer", { ...CEREAL, barcode, sugars: 30 });
  await curator.get(`mutation { productMerge(id: "${duplicate}", intoId: "${id}") { notices } }`);
  const reasons = new RegExp(
    `Retailer Served.*12 g.*Its table is served whole.*Retailer, for the duplicate ${barcode} 30 g.*Not served: .*merged duplicate`,
  );

  const page = await open(`/product/?id=${id}`, curator);
  await button(page, /^Source of Sugars/).click();
  await expectText(page.getByRole("dialog")).toMatch(reasons);
  await page.getByRole("link", { name: "Open the conflict" }).click();
  await expectText(page.getByRole("list", { name: "Claims" })).toMatch(reasons);
  await button(page, /^Pick this.*duplicate/).click();
  await expectText(announcement(page)).toContain("Resolved: Sugars of Oat rings.");
  expect((await readProduct(curator, id, "nutrition { sugars }")).nutrition.sugars).toBe(30);
});

test("a pick that takes a whole table says so, and its siblings leave the queue", async ({
  app,
  curator,
  open,
}) => {
  const { id } = await createConflict(app, {}, RICHER_CEREAL);
  const { nodes } = await curator.get("{ conflicts { nodes { id field } } }");
  const fat = nodes.find((each: { field: string }) => each.field === "nutrition.fat");
  expect(nodes).toHaveLength(4);

  const page = await open(`/conflicts/?id=${fat.id}`, curator);
  await button(page, /^Pick this.*Retailer/).click();
  await expectText(announcement(page)).toContain("the whole table from Retailer is served");
  await expectText(page.getByRole("main")).toContain("No open conflicts here.");
  expect((await readProduct(curator, id, "nutrition { energyKcal }")).nutrition.energyKcal).toBe(
    510,
  );
});

test.for([
  [
    "Pick a source",
    "Resolve",
    /^Resolved 4 conflicts\. Left .*has changed.*whole table from Retailer/,
  ],
  ["Dismiss the selected", "Dismiss", /^Dismissed 4 conflicts\. Left .*has changed/],
] as const)(
  "“%s” leaves a conflict that has changed since it was ticked",
  async ([action, verb, outcome], { app, curator, open }) => {
    const name = `Muesli to ${verb}`;
    const { id, barcode } = await createConflict(
      app,
      { name, allergens: "milk" },
      { allergens: "milk, sesame" },
    );
    await createConflict(app, {}, RICHER_CEREAL);
    const page = await open("/conflicts/", curator);
    await field(page, "Select all").check();
    await button(page, "Dismiss").click({ trial: true });

    await importFromSource(app, "lab_test", { barcode, allergens: "peanuts" });
    await button(page, "Show the new claims").waitFor();
    await button(page, action).click();
    const dialog = page.getByRole("dialog");
    if (verb === "Resolve") {
      await expectText(dialog).toMatch(/Manufacturer: milk Retailer: milk, sesame Resolve/);
      await field(dialog, "Source").selectOption("retailer");
    }
    await button(dialog, verb).click();

    await expectText(announcement(page)).toMatch(outcome);
    await expectText(rowTitles(page)).toBe(name);
    const { allergens } = await readProduct(curator, id, "allergens { allergen presence }");
    expect(allergens).toContainEqual({ allergen: "PEANUTS", presence: "CONTAINS" });
    await curator.get(`mutation { productRetire(id: "${id}") { notices } }`);
  },
);
