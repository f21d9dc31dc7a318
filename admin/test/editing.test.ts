import { expect } from "vitest";
import { CEREAL, importFromSource, newBarcode, readProduct } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";

const OUTDATED = "The product has changed since you opened this form.";

test("an edit keeps the allergen that an import added while its form was open", async ({
  app,
  curator,
  open,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", { ...CEREAL, barcode, allergens: "milk" });
  const page = await open(`/product/?id=${id}`, curator);
  const dialog = page.getByRole("dialog");
  await button(page, "Edit").click();
  await field(dialog.getByRole("group", { name: "Declared allergens" }), "Sesame").check();

  await importFromSource(app, "manufacturer", { barcode, allergens: "milk, peanuts" });
  await expectText(dialog).toContain(OUTDATED);
  await page.reload();
  await button(page, "Resume editing").click();
  await expectText(dialog).toMatch(/Sesame: .* to contains/);
  await expectText(dialog).not.toContain("Peanuts:");
  await button(dialog, "Save").click();

  await expectText(announcement(page)).toContain("Saved 1 field.");
  await expectText(
    page.getByRole("table", { name: "Allergens found" }).getByRole("rowheader"),
  ).toBe("Gluten Peanuts Milk Sesame");
});

test("a stale value is refused, and saved once its author has loaded the changes", async ({
  app,
  curator,
  open,
}) => {
  const barcode = newBarcode();
  const id = await importFromSource(app, "manufacturer", { ...CEREAL, barcode, allergens: "milk" });
  const page = await open(`/product/?id=${id}`, curator);
  const dialog = page.getByRole("dialog");
  const allergens = dialog.getByRole("group", { name: "Declared allergens" });
  await button(page, "Edit").click();

  await importFromSource(app, "manufacturer", {
    barcode,
    brand: "Lark",
    allergens: "milk, peanuts",
  });
  await expectText(dialog).toContain(OUTDATED);
  await field(dialog, "Brand").fill("Finch");
  await field(allergens, "Milk").uncheck();
  await button(dialog, "Save").click();
  await expectText(dialog.getByRole("alert")).toMatch(/^Brand has changed from .Wren. to .Lark./);

  await button(dialog, "Load the changes, and keep mine").click();
  await expectText(dialog).toContain("Brand Lark Finch");
  expect(await field(allergens, "Peanuts").isChecked()).toBe(true);
  await button(dialog, "Save").click();
  await expectText(announcement(page)).toContain("Saved 2 fields.");
  await expectText(
    page.getByRole("table", { name: "Allergens found" }).getByRole("rowheader"),
  ).toBe("Gluten Peanuts");
});

test("an amount that does not fit is refused, until the curator says that the label is wrong", async ({
  app,
  curator,
  open,
}) => {
  const id = await importFromSource(app, "manufacturer", { ...CEREAL, barcode: newBarcode() });
  const page = await open(`/product/?id=${id}`, curator);
  const dialog = page.getByRole("dialog");
  const confirmation = field(dialog, "The label really says this");
  await button(page, "Edit").click();
  await field(dialog, "Salt (g)").first().fill("1");
  await field(dialog, "Saturates (g)").first().fill("9");
  await expectText(dialog).toContain("That does not fit the product's table.");
  expect(await confirmation.count()).toBe(0);

  await button(dialog, "Save").click();
  await expectText(dialog.getByRole("alert")).toContain("That does not fit the product's table.");
  await confirmation.check();
  await button(dialog, "Save").click();

  await expectText(announcement(page)).toMatch(/^Saved/);
  const served = "nutrition { fat saturatedFat salt sodium failedChecks { level } }";
  expect((await readProduct(curator, id, served)).nutrition).toEqual({
    fat: 5,
    saturatedFat: 9,
    salt: 1,
    sodium: 0.4,
    failedChecks: [{ level: "ERROR" }],
  });
});

test("vitamins and minerals have a table and fields of their own", async ({
  app,
  curator,
  open,
}) => {
  const row = { ...CEREAL, barcode: newBarcode(), vitamin_b12_ug: 0.38, calcium_mg: 120 };
  const id = await importFromSource(app, "manufacturer", row);
  const page = await open(`/product/?id=${id}`, curator);
  const extras = page.getByRole("table", { name: "Vitamins, minerals and more" });
  await expectText(extras).toContain("Vitamin B12 0.38 µg 15%");
  await expectText(page.getByRole("table", { name: "Nutrition" })).not.toContain("Calcium");

  const dialog = page.getByRole("dialog");
  await button(page, "Edit").click();
  expect(await field(dialog, "Calcium (mg)").inputValue()).toBe("120");
  await button(dialog, "More nutrients").first().click();
  await field(dialog, "Iron (mg)").fill("2100");
  await button(dialog, "Save").click();
  await expectText(extras).toContain("Iron 2100 mg, impossible");
});
