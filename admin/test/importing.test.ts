import { readFile } from "node:fs/promises";
import { expect } from "vitest";
import { lookUp } from "../../test/support/catalog.ts";
import { CEREAL, csvOf, importFromSource, newBarcode } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import { columnOf, csvFile, supplierWorkbook } from "./support/import-files.ts";

test("a new user loads a supplier's workbook, and its next one needs no help", async ({
  curator,
  open,
}) => {
  const [first, second] = [newBarcode(), newBarcode()];
  const page = await open("/data/", curator);
  const bodies: string[] = [];
  page.on("request", (request) => {
    if (request.method() === "POST" && request.url().includes("/imports")) {
      bodies.push(request.url().includes("upload=") ? "none" : "file");
    }
  });
  await page.getByRole("link", { name: "Import a file" }).click();
  await field(page, "File").setInputFiles(supplierWorkbook(first));
  await field(page, "Source").selectOption("manufacturer");
  await expectText(columnOf(page, "Gr. 3")).toContain("Not read");

  await field(columnOf(page, "Goods"), "Read as").selectOption("Name");
  await field(columnOf(page, "Gr. 3"), "Read as").selectOption("Sodium");
  await field(columnOf(page, "Gr. 3"), "Unit").selectOption("mg");
  await field(columnOf(page, "Made of"), "Read as").selectOption("Ingredient list");
  await field(columnOf(page, "Helping"), "Read as").selectOption("Serving size");
  await field(columnOf(page, "Ours"), "Read as").selectOption("Price of the pack");
  await field(page, "Nutrients are per").selectOption("A serving");
  await field(page, "Store").fill("Wren Wholesale");
  await field(page, "Country").selectOption("India");
  const stored = page.getByRole("table", { name: "First rows" });
  await expectText(stored.getByRole("row", { name: /^Sodium/ })).toBe("Sodium 0.4 g per 100 g");
  await expectText(stored).toContain("Wren Wholesale, IN");

  await button(page, "Import").click();
  await expectText(page.getByRole("dialog")).toMatch(/Finished.*New 1 .*New prices 1/);
  expect(bodies.filter((body) => body === "file")).toHaveLength(1);
  const selection =
    "name nutrition { energyKcal sodium } ingredients { text } priceHistory { nodes { value { amount currency } } }";
  const product = {
    name: "Oat rings",
    nutrition: { energyKcal: 380, sodium: 0.4 },
    ingredients: { text: "Oats, sugar, salt." },
  };
  expect(await lookUp(curator, first, selection)).toEqual({
    ...product,
    priceHistory: { nodes: [{ value: { amount: "149.00", currency: "INR" } }] },
  });

  const next = await open("/data/import/", curator);
  await field(next, "File").setInputFiles(supplierWorkbook(second));
  await field(next, "Source").selectOption("manufacturer");
  await expectText(columnOf(next, "Gr. 3")).toContain("Remembered");
  await button(next, "Import").click();
  await expectText(next.getByRole("dialog")).toContain("The mapping remembered for this source");
  expect(await lookUp(curator, second, selection)).toMatchObject(product);
});

test("a file that can be read in two ways asks about its columns", async ({ curator, open }) => {
  const page = await open("/data/import/", curator);
  await field(page, "File").setInputFiles(
    csvFile(`barcode,name,fat,fat\n${newBarcode()},Rusks,9,3`),
  );
  await expectText(page.getByRole("main").getByRole("alert")).toContain("Say below");
  await expectText(page.getByRole("main")).not.toContain("--map");
  expect(await button(page, "Import").isDisabled()).toBe(true);

  const second = columnOf(page, "fat").last();
  await expectText(second).toContain("What is this?");
  await field(second, "Read as").selectOption("Saturates");
  await expectText(page.getByRole("table", { name: "First rows" })).toMatch(
    /Fat 9 g.*Saturates 3 g/,
  );
});

test("a check holds only for its inputs, and a report leads on", async ({ app, curator, open }) => {
  const barcode = newBarcode();
  await importFromSource(app, "open_food_facts", { ...CEREAL, barcode, sugars: 2 });
  const file = csvOf({ ...CEREAL, barcode }, { ...CEREAL, barcode: "5.9E+12" });
  const page = await open("/data/import/", curator);
  await field(page, "File").setInputFiles(csvFile(file));
  await button(page, "Check every row").click();
  await expectText(page.getByRole("main")).toContain(
    "Rows read 2 New 0 Updated 1 Unchanged 0 Refused 1",
  );
  await field(page, "Source").selectOption("retailer");
  await expectText(page.getByRole("main")).not.toContain("Rows read");

  await button(page, "Import").click();
  const dialog = page.getByRole("dialog").last();
  await expectText(dialog).toMatch(/Finished.*Retailer.*Line Why 3 Oat rings: .*barcode/);
  expect(await dialog.getByRole("link", { name: /conflict/ }).getAttribute("href")).toMatch(
    /\/conflicts\/?\?import=\d+$/,
  );
  const saved = page.waitForEvent("download");
  await button(dialog, "Download 1 refused row").click();
  expect((await saved).suggestedFilename()).toBe("range-refused.csv");
  const [header, , refused] = file.split("\n");
  expect(await readFile(await (await saved).path(), "utf8")).toBe(`\ufeff${header}\n${refused}\n`);

  await button(dialog, "Undo this import").click();
  await button(dialog, "Undo").click();
  await expectText(announcement(page)).toBe("Undid range.csv.");
  expect(await lookUp(curator, barcode, "nutrition { sugars }")).toEqual({
    nutrition: { sugars: 2 },
  });
});
