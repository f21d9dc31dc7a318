import { expect } from "vitest";
import { CEREAL, newBarcode, readProduct, importFromSource } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";

const MARKUP = '<img src="x" onerror="alert(1)"> rings';
const SERVED = "name nutrition { sugars salt } provenance { decidedFields }";

test("a curator finds a product, edits it through a slip and a reload, and reverts one field", async ({
  app,
  curator,
  admin,
  open,
}) => {
  const id = await importFromSource(app, "manufacturer", { ...CEREAL, barcode: newBarcode() });
  await importFromSource(app, "manufacturer", {
    ...CEREAL,
    name: "Plain rice",
    barcode: newBarcode(),
  });
  const page = await open("/products/", curator);
  await expectText(page.locator("header output")).toBe("2 products in Poland");
  await field(page, "Search").fill("oat ring");
  await expectText(page.locator("header output")).toBe("1 product in Poland");
  expect(page.url()).toContain("q=oat+ring");
  await page.getByRole("link", { name: "Oat rings" }).click();
  await expectText(page.getByRole("row", { name: /^Sugars/ })).toMatch(/12 g .*Manufacturer/);
  await expectText(page.getByRole("row", { name: /^Gluten/ })).toMatch(
    /Contains “Oats” In the ingredients/i,
  );

  const dialog = page.getByRole("dialog");
  const sugars = field(dialog, "Sugars (g)").first();
  await button(page, "Edit").click();
  await field(dialog, "Name").fill(MARKUP);
  await field(dialog, "Salt (g)").first().fill("<0,7");
  await sugars.fill("thirty");
  await button(dialog, "Save").click();
  await expectText(dialog.getByRole("alert")).toBe("Sugars: “thirty” is not a number.");
  await page.reload();
  await button(page, "Resume editing").click();
  await sugars.fill("30");
  await expectText(dialog).toContain("Nutri-Score: C to D");
  expect((await readProduct(curator, id, SERVED)).nutrition.sugars).toBe(12);
  await field(dialog, "Reason").fill("New recipe");
  await button(dialog, "Save").click();
  await expectText(page.locator("h1")).toBe(MARKUP);
  await expectText(page.getByRole("row", { name: /^Salt <0.7 g Source/ })).toContain("decided");

  await button(page, "Revert").click();
  await field(dialog, "Name").uncheck();
  await field(dialog, "Salt").uncheck();
  await expectText(dialog.getByRole("rowheader")).toBe("Sugars");
  await expectText(dialog).toContain("Nutri-Score: D to C");
  await button(dialog, "Revert").click();
  await expectText(announcement(page)).toBe("Reverted 1 field.");
  expect(await readProduct(curator, id, SERVED)).toEqual({
    name: MARKUP,
    nutrition: { sugars: 12, salt: 0.7 },
    provenance: { decidedFields: ["name", "nutrition.salt", "nutrition.sodium"] },
  });

  const trail = await open("/audit/?action=productEdit", admin);
  await expectText(trail.locator("tbody")).toContain(
    `${curator.email} Edited a product ${MARKUP} “New recipe”`,
  );
  await expectText(trail.locator("tbody")).toContain("Sugars: 12 g → 30 g");
});

test("a curator splits off a recipe, retires a product and merges a duplicate", async ({
  app,
  curator,
  open,
}) => {
  const row = { ...CEREAL, name: "Spelt flakes", country: "DE" };
  const barcode = newBarcode();
  const kept = await importFromSource(app, "retailer", { ...row, barcode });
  await importFromSource(app, "manufacturer", { ...row, barcode, country: "PL" });
  const duplicate = await importFromSource(app, "retailer", { ...row, barcode: newBarcode() });
  const page = await open(`/product/?id=${duplicate}`, curator);
  const dialog = page.getByRole("dialog");

  await button(page, "Merge").click();
  await dialog.getByRole("radio", { name: /Spelt flakes/ }).check();
  await button(dialog, "Merge").click();
  await page.waitForURL(new RegExp(`id=${kept}$`));
  await expectText(page.locator(".page-header")).toContain(barcode);
  expect(await readProduct(curator, duplicate, "id")).toEqual({ id: kept });

  await button(page, "Split").click();
  await field(dialog, "Country").selectOption("Germany");
  await button(dialog, "Split").click();
  await page.getByText("Recipe for Germany", { exact: true }).waitFor();
  await button(page, "Retire").click();
  await button(dialog, "Retire").click();
  await button(page, "Restore").waitFor();
  expect(await readProduct(curator, kept, "isRetired")).toEqual({ isRetired: false });
});

test("every nutrient that the API takes can be typed into the edit form, and is then shown", async ({
  app,
  curator,
  open,
}) => {
  const { inputFields } = await curator.get(
    `{ __type(name: "NutritionInput") { inputFields { name type { name } } } }`,
  );
  const nutrients = (inputFields as { name: string; type: { name: string } }[])
    .filter(({ type }) => type.name === "Float")
    .map(({ name }) => name);
  const id = await importFromSource(app, "manufacturer", { name: "Water", barcode: newBarcode() });
  const page = await open(`/product/?id=${id}`, curator);
  const dialog = page.getByRole("dialog");

  await button(page, "Edit").click();
  await button(dialog, "More nutrients").click();
  for (const name of nutrients) {
    await dialog.locator(`input[name=${name}]:visible`).fill("0");
  }
  await button(dialog, "Save").click();

  const amounts = page.getByRole("table", { name: "Nutrition" }).getByRole("cell", { name: /^0 / });
  await expect.poll(() => amounts.count()).toBe(nutrients.length);
  expect(nutrients).toContain("erythritol");
});
