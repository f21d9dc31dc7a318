import { expect } from "vitest";
import { importOffProducts } from "../../test/support/catalog.ts";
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
  await expectText(dialog.getByRole("alert")).toBe("Sugars “thirty” is not a number.");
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

  await page.getByText("Vitamins, minerals and more (30)").click();
  const tables = page.getByRole("table", { name: /^(?:Nutrition|Vitamins)/ });
  const amounts = tables.getByRole("cell", { name: /^0 / });
  await expect.poll(() => amounts.count()).toBe(nutrients.length);
  expect(nutrients).toContain("erythritol");
});

test("a doubtful product says why in the list, on its page and on the scan card", async ({
  app,
  curator,
  open,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "manufacturer", {
    ...CEREAL,
    barcode,
    name: "Odd rings",
    saturated_fat: 9,
  });
  await importFromSource(app, "manufacturer", { ...CEREAL, barcode: newBarcode() });
  const why = /Doubtful.*\(9 g\) cannot exceed/;
  const page = await open("/products/?check=error", curator);
  const rows = page.getByRole("rowheader");
  await expectText(rows).toMatch(why);
  await expectText(rows.getByRole("link")).toBe("Odd rings");
  await field(page, "Failed check").selectOption("Too much energy");
  await expectText(page.getByRole("main")).toContain("No product matches.");
  await field(page, "Failed check").selectOption("Saturates over fat");
  await expectText(rows).toMatch(why);
  await field(page, "Confidence").selectOption("High");
  await expectText(page.getByRole("main")).toContain("No product matches.");

  await page.goto(`${app.url}/admin/scans/?barcode=${barcode}`);
  await expectText(page.getByRole("main")).toMatch(why);
  await page.getByRole("link", { name: "Odd rings" }).click();
  await expectText(page.locator("h1")).toBe("Odd rings");
  await expectText(page.locator(".notice").first()).toMatch(why);
});

test("estimates stand apart from the label, and mark the grade that rests on one", async ({
  app,
  curator,
  open,
}) => {
  const [barcode] = await importOffProducts(app, {
    product_name: "Soup",
    nutriments: {
      "energy-kcal_100g": 60,
      "saturated-fat_100g": 0.1,
      sugars_100g: 4,
      proteins_100g: 2,
      salt_100g: 0.5,
      fiber_100g: 9,
      "fruits-vegetables-legumes-estimate-from-ingredients_100g": 90,
    },
    misc_tags: ["en:nutriscore-estimated-fiber"],
  });
  const { id } = await curator.get(`{ productByBarcode(barcode: "${barcode}") { id } }`);
  const page = await open(`/product/?id=${id}`, curator);
  const table = (name: string) => page.getByRole("table", { name, exact: true });

  await expectText(table("Nutrition")).toContain("Fibre Unknown");
  await expectText(table("Estimated nutrition").locator("tbody")).toMatch(
    /^Fibre 9 g .*Open Food Facts/,
  );
  await expectText(page.getByRole("region", { name: "Summary" })).toContain(
    "Fruit share estimated",
  );
});

test("the product page marks derived values, and gives their evidence", async ({
  app,
  curator,
  open,
}) => {
  const id = await importFromSource(app, "manufacturer", {
    barcode: newBarcode(),
    name: "Strawberry jam",
    ingredients: "Strawberries 45%, sugar, glucose syrup, gelling agent (pectin).",
  });
  const page = await open(`/product/?id=${id}`, curator);
  await expectText(page.getByRole("region", { name: "Summary" })).toMatch(
    /Ultra-processed.+derived/,
  );
  await expectText(page.getByRole("row", { name: /^NOVA group/ })).toContain("glucose syrup");
  await expectText(page.getByRole("row", { name: /^Fruit, veg/ })).toContain("Strawberries 45%");
});
