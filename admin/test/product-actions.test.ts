import { expect } from "vitest";
import { setPreferences } from "../../test/support/catalog.ts";
import { CEREAL, importFromSource, newBarcode, readProduct } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";

test("a duplicate is merged into a product of another country, after its effect is shown", async ({
  app,
  curator,
  admin,
  open,
}) => {
  const [barcode, duplicateBarcode] = [newBarcode(), newBarcode()];
  const row = { ...CEREAL, name: "Spelt flakes" };
  const kept = await importFromSource(app, "manufacturer", { ...row, barcode, country: "PL" });
  const duplicate = await importFromSource(app, "retailer", {
    ...row,
    barcode: duplicateBarcode,
    country: "DE",
    allergens: "peanuts",
  });
  const page = await open(`/product/?id=${duplicate}`, curator);
  const dialog = page.getByRole("dialog");

  await button(page, "Merge").click();
  await button(dialog, `Keep Spelt flakes · ${barcode}`).click();
  await expectText(dialog).toContain("Peanuts: not detected to contains");
  await expectText(dialog).toContain("0 prices and 0 scans would move.");
  expect(await readProduct(curator, duplicate, "id")).toEqual({ id: duplicate });
  await button(dialog, "Merge").click();
  await page.waitForURL(new RegExp(`id=${kept}$`));
  expect(await readProduct(curator, duplicate, "id")).toEqual({ id: kept });

  const trail = await open("/audit/?action=productMerge", admin);
  await expect
    .poll(() => trail.locator("tbody").textContent())
    .toContain(`Spelt flakes (${duplicateBarcode})`);
});

test("a retired variant is found again and restored, and its split is taken back", async ({
  app,
  curator,
  open,
}) => {
  const row = { ...CEREAL, name: "Millet puffs", barcode: newBarcode(), country: "DE;PL" };
  const common = await importFromSource(app, "retailer", row);
  const page = await open(`/product/?id=${common}`, curator);
  const dialog = page.getByRole("dialog");
  await expectText(page.getByRole("table", { name: "Readiness" })).toContain(
    "Poland Not ready It has no name that is known to be in Polish.",
  );

  await button(page, "Split").click();
  await field(dialog, "Country").selectOption("Germany");
  await button(dialog, "Split").click();
  await page.getByText("Recipe for Germany", { exact: true }).waitFor();
  await button(page, "Edit").click();
  await field(dialog.getByRole("group", { name: "Declared allergens" }), "Sesame").check();
  await button(dialog, "Save").click();
  await expectText(announcement(page)).toContain("Saved");
  await button(page, "Retire").click();
  await button(dialog, "Retire").click();
  await button(page, "Restore").waitFor();

  await page.goto(`${app.url}/admin/products/?q=millet&country=DE`);
  await button(page, "Look among the retired").click();
  await expectText(page.locator("header output")).toBe("1 retired product in Germany");
  await page.getByRole("link", { name: "Millet puffs" }).click();
  await button(page, "Restore").click();
  await button(dialog, "Restore").click();
  await expectText(page.getByRole("list", { name: "History" })).toMatch(
    /^Restored .* Retired yes no/,
  );

  await button(page, "Take back the split").click();
  await expectText(dialog).toContain("Sesame: not detected to contains");
  await button(dialog, "Take it back").click();
  await page.waitForURL(new RegExp(`id=${common}$`));
  await expectText(page.getByRole("table", { name: "Allergens found" })).toContain("Sesame");
  expect(await readProduct(curator, common, "countries")).toEqual({ countries: ["DE", "PL"] });
});

test("the list and the picker find products of all countries, whatever the viewer avoids", async ({
  app,
  open,
}) => {
  const ids = [];
  for (const country of ["PL", ...Array<string>(10).fill("FR")]) {
    const row = { ...CEREAL, name: "Teff pops", barcode: newBarcode(), country, allergens: "milk" };
    ids.push(await importFromSource(app, "retailer", row));
  }
  const curator = await app.userWith("CURATOR");
  await setPreferences(curator, { avoidAllergens: ["MILK"] });
  const page = await open("/products/?q=teff&country=PL", curator);
  await expectText(page.locator("header output")).toBe("1 product in Poland");
  await field(page, "Country").selectOption("All countries");
  await expectText(page.locator("header output")).toBe("11 products in all countries");
  await expectText(page.locator("tbody tr").first()).toContain("Contains milk");

  await page.goto(`${app.url}/admin/product/?id=${ids[0]}`);
  const dialog = page.getByRole("dialog");
  await button(page, "Merge").click();
  await expectText(dialog).toContain("7 of 10 matches are shown.");
  await expectText(dialog.locator(".picker-match").first()).toMatch(/Contains milk .* France/);
  await button(dialog, "Show more").click();
  await expect.poll(() => button(dialog, /^Keep/).count()).toBe(10);
});

test("an alternative that may hold an avoided allergen is marked", async ({ app, open }) => {
  const row = { ...CEREAL, name: "Rye rings", category: "cereals", country: "SE" };
  const id = await importFromSource(app, "retailer", { ...row, barcode: newBarcode(), sugars: 30 });
  await importFromSource(app, "retailer", {
    ...row,
    barcode: newBarcode(),
    sugars: 1,
    traces: "peanuts",
  });
  const user = await app.userWith();
  await setPreferences(user, { avoidAllergens: ["PEANUTS"], avoidTraces: false });
  const page = await open(`/product/?id=${id}`, user);
  await expectText(page.getByRole("table", { name: "Healthier alternatives" })).toContain(
    "May contain peanuts",
  );
});

test("the edit form asks about a bare size, doubts an impossible amount, and takes UK", async ({
  app,
  curator,
  open,
}) => {
  const id = await importFromSource(app, "manufacturer", { ...CEREAL, barcode: newBarcode() });
  const page = await open(`/product/?id=${id}`, curator);
  const dialog = page.getByRole("dialog");
  await button(page, "Edit").click();

  const salt = field(dialog, "Salt (g)").first();
  const served = await salt.inputValue();
  await salt.fill("500");
  await expectText(dialog.getByRole("alert")).toBe("No food has this much per 100 g.");
  await salt.fill(served);

  await field(dialog, "Serving size").fill("121");
  await button(dialog, "121 g").click();
  await expectText(dialog).toContain("Read as 121 g.");

  await dialog.getByText("Languages, countries, stores and more").click();
  await field(dialog, "Sold in").fill("UK, Atlantis");
  await expectText(dialog.getByRole("alert")).toBe("“Atlantis” is no country.");
  await field(dialog, "Sold in").fill("UK");
  await button(dialog, "Save").click();
  await expectText(announcement(page)).toContain("Saved 2 fields.");
  expect(await readProduct(curator, id, "countries servingSize { amount }")).toEqual({
    countries: ["GB"],
    servingSize: { amount: 121 },
  });
});
