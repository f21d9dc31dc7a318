import { parse } from "csv-parse/sync";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { importPrices, plainFile } from "../../test/support/shopping.ts";
import { download, textOfPdf } from "./support/downloads.ts";
import { button, expectText, field, test } from "./support/fixtures.ts";

const PRODUCTS = plainFile(
  "name,category,country,quantity,energy_kcal,fat,saturated_fat,carbohydrates,sugars,fibre,protein,salt,ingredients",
  `1,Rye bread,bread,PL,500 g,230,3,0.4,42,2,8,7,0.9,"rye flour, water, salt"
   2,Skyr,dairy,PL,400 g,62,0.2,0.1,4,4,0,11,0.1,"milk, cultures"
   3,Rolled oats,cereals,PL,500 g,370,7,1.3,59,1,10,13,0.02,"oats. May contain milk."
   4,Brown rice,pasta-rice,PL,500 g,350,2,0.5,73,1,3,8,0.01,rice
   5,Basmati rice,pasta-rice,PL,500 g,350,1,0.2,77,0,1,8,0.01,`,
);

test.beforeAll(async ({ app }) => {
  await app.importText(PRODUCTS);
  await importPrices(
    app,
    `1,Lidl,PL,5.00,PLN,
     2,Lidl,PL,4.00,PLN,
     3,Lidl,PL,3.00,PLN,
     4,Lidl,PL,4.00,PLN,
     5,Lidl,PL,9.00,PLN,
     1,Dino,PL,4.00,PLN,`,
  );
});

const main = (page: Page) => page.getByRole("main");
const total = (page: Page) => page.locator(".basket-summary output");
const list = (page: Page) => page.getByRole("table", { name: "Shopping list for Lidl" });

async function plan(page: Page, budget = "100") {
  await field(page, "Budget (PLN)").fill(budget);
  await button(page, "Plan basket").click();
  await list(page).waitFor();
}

async function tickMilk(page: Page) {
  await page.getByText("Allergens and ingredients").click();
  await field(page, "Milk").check();
}

test("a basket goes when an allergen is ticked, and the next leaves out every risk", async ({
  open,
  shopper,
}) => {
  const page = await open("/basket/", shopper);
  await plan(page);
  await expectText(list(page)).toContain("Skyr");
  await expectText(page.getByRole("table", { name: /each store/ })).toMatch(
    /Dino No price for \d of \d.* less/,
  );

  await tickMilk(page);
  await expectText(main(page)).toContain("The form has changed");
  expect(await button(page, "Export PDF").count()).toBe(0);
  await button(page, "Go back to that basket").click();
  await expectText(list(page)).toContain("Skyr");

  await field(page, "Milk").check();
  await plan(page);
  await expectText(list(page)).toContain("Brown rice");
  await expectText(list(page)).not.toMatch(/Skyr|oats|Basmati/);
});

test("an allowed risk is marked in lines, swaps, the picker and both files", async ({
  open,
  shopper,
}) => {
  const page = await open("/basket/", shopper);
  await tickMilk(page);
  await field(page, "Products that may contain traces").check();
  await field(page, "Products whose allergens are unknown").check();
  await plan(page);
  await expectText(list(page)).toContain("Rolled oats May contain milk");

  await button(page, "Swap Brown rice").click();
  await expectText(page.getByRole("dialog")).toContain("Basmati rice Unknown if it contains milk");
  await button(page, "Choose Basmati rice").click();
  await expectText(list(page)).toContain("Basmati rice Unknown if it contains milk");

  const rows = parse(await download(page, "Export CSV"), { bom: true, columns: true });
  expect(rows).toContainEqual(
    expect.objectContaining({
      Product: "Rolled oats",
      "Allergy risk": "May contain milk",
      Restrictions: expect.stringContaining("Avoids milk"),
    }),
  );
  expect(textOfPdf(await download(page, "Export PDF"))).toMatch(
    /Avoids milk.*Lidl.*Rolled oats.*May contain milk.*Basmati rice.*Unknown if it contains milk.*Dino/,
  );

  await page.getByText("Products to keep or leave out").click();
  await field(page, "Find a product").fill("skyr");
  await expectText(page.getByRole("group", { name: "Matching products" })).toContain(
    "Skyr Contains milk",
  );
  await button(page, "Keep Skyr").click();
  await expectText(page.getByRole("group", { name: "Skyr" })).toContain("Contains milk");
});

test("a saved allergy applies, and outdates a basket that was planned without it", async ({
  open,
  shopper,
}) => {
  const page = await open("/basket/", shopper);
  await plan(page);
  await page.getByRole("link", { name: "Save yours" }).click();
  await field(page, "Milk").check();
  await button(page, "Save").click();
  await expectText(main(page)).not.toContain("Not saved yet");

  await page.goBack();
  await expectText(main(page)).toContain("Your saved diet has changed");
  await plan(page);
  await expectText(main(page)).toContain("Avoids milk (traces left out, unknowns left out)");
  await expectText(list(page)).not.toMatch(/Skyr|oats|Basmati/);
});

test("an edited basket survives Back, reload and a larger budget, and follows prices", async ({
  app,
  open,
  shopper,
}) => {
  const page = await open("/basket/", shopper);
  await page.getByText("Products to keep or leave out").click();
  await field(page, "Find a product").fill("brown");
  await button(page, "Keep Brown rice").click();
  await plan(page, "4");
  await button(page, "One more of Brown rice").click();
  await expectText(total(page)).toBe("PLN 8.00 of PLN 4.00, over budget");

  await list(page).getByRole("link", { name: "Brown rice" }).click();
  await page.getByRole("heading", { name: "Brown rice" }).waitFor();
  await page.goBack();
  await page.reload();
  await button(page, /^Plan for PLN\s8.00/).click();
  await expectText(total(page)).toBe("PLN 8.00 of PLN 8.00, PLN 0.00 left");
  await expectText(main(page)).toContain("Changed by you");

  await importPrices(app, "4,Lidl,PL,3.50,PLN,");
  await page.evaluate(`dispatchEvent(new Event("focus"))`);
  await expectText(list(page)).toMatch(/PLN 3.50 − 2 \+ PLN 7.00/);
});
