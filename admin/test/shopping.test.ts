import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { drawLabel } from "../../test/support/label-photos/drawn-label.ts";
import { barcodeOf, changeSettings, importPrices, plainFile } from "../../test/support/shopping.ts";
import { download, textOfPdf } from "./support/downloads.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";

const PRODUCTS = plainFile(
  "name,brand,category,country,quantity,energy_kcal,fat,saturated_fat,carbohydrates,sugars,fibre,protein,salt",
  `1,Chleb żytni ze słonecznikiem,=1+1;@SUM(A1),bread,PL,500 g,230,3,0.4,42,2,8,7,0.9
   2,Bułka pszenna,Złoty Kłos,bread,PL,500 g,270,2,0.4,54,3,2,8,1.2
   3,Płatki owsiane,Złoty Kłos,cereals,PL,500 g,370,7,1.3,59,1,10,13,0.02`,
);

const SUBMIT = `mutation ($input: SubmissionInput!) { submissionCreate(input: $input) { userErrors { message } } }`;

test("a curator prices a store, and a basket is planned, changed and exported", async ({
  app,
  open,
  curator,
}) => {
  await app.importText(PRODUCTS);
  await importPrices(app, "2,Lidl,PL,3.00,PLN,\n3,Lidl,PL,4.00,PLN,");
  const page = await open("/stores/", curator);
  const dialog = page.getByRole("dialog");

  await button(page, "New store").click();
  await field(dialog, "Name").fill("Żuczek");
  await field(dialog, "Website").fill("not a site");
  await button(dialog, "Add store").click();
  await expectText(dialog.getByRole("alert")).toContain("http");
  await field(dialog, "Website").fill("https://zuczek.example");
  await button(dialog, "Add store").click();
  await page.getByRole("link", { name: "Żuczek" }).click();
  await button(page, "Add a price").click();
  await field(dialog, "Find a product").fill("zytni");
  await button(dialog, /^Choose Chleb/).click();
  await field(dialog, "Price of a pack").fill("5,50");
  await button(dialog, "Record price").click();
  await expectText(dialog.getByRole("table")).toContain("PLN 5.50 PLN 11.00/kg");
  await page.keyboard.press("Escape");

  await page.getByRole("link", { name: "Basket planner" }).click();
  await page.getByText("Products to keep or leave out").click();
  await field(page, "Find a product").fill("pszenna");
  await button(page, "Keep Bułka pszenna").click();
  await field(page, "Packs").fill("2");
  await field(page, "Shop at").selectOption("Any stores");
  await field(page, "Budget (PLN)").fill("0");
  await button(page, "Plan basket").click();
  await expect.poll(() => field(page, "Budget (PLN)").getAttribute("aria-invalid")).toBe("true");
  await field(page, "Budget (PLN)").fill("5,99");
  await button(page, "Plan basket").click();
  await expectText(page.getByRole("main")).toContain("with the products to keep costs 6.00 PLN");
  await button(page, /^Plan for PLN\s6.00/).click();
  await expectText(page.locator(".basket-summary output")).toBe(
    "PLN 6.00 of PLN 6.00, PLN 0.00 left",
  );
  await expectText(page.getByRole("figure").first()).toContain("386 kcal (≈ 2,000), short");

  await button(page, "One more of Bułka pszenna").click();
  await expectText(page.locator(".basket-summary output")).toBe(
    "PLN 9.00 of PLN 6.00, over budget",
  );
  await button(page, "Undo changes").click();
  await button(page, "One less of Bułka pszenna").click();
  await button(page, "Swap Bułka pszenna").click();
  await button(dialog, /^Choose Chleb/).click();
  await expectText(announcement(page)).toContain("Swapped Bułka pszenna for Chleb");
  await expectText(page.locator(".basket-summary output")).toBe(
    "PLN 5.50 of PLN 6.00, PLN 0.50 left",
  );

  const csv = await download(page, "Export CSV");
  expect(csv.toString()).toMatch(/^\uFEFFFood group,/);
  expect(parse(csv, { bom: true, columns: true })).toMatchObject([
    {
      Product: "Chleb żytni ze słonecznikiem",
      Brand: "'=1+1;'@SUM(A1)",
      Store: "Żuczek",
      Cost: "5.50",
    },
  ]);
  expect(textOfPdf(await download(page, "Export PDF"))).toMatch(
    /Żuczek.*Chleb żytni ze słonecznikiem.*Total PLN\s5.50.*not medical advice/,
  );
});

test("a photo fills in the calculator, and the gaps of a submission", async ({
  app,
  open,
  shopper,
  moderator,
}) => {
  changeSettings(app, { LABEL_TIME_LIMIT_MS: 600_000 });
  const rows = [
    "Wartość odżywcza|w 100 g",
    "Energia|193 kJ/46 kcal",
    "Tłuszcz|1,5 g",
    "Węglowodany|4,7 g",
    "w tym cukry|4,7 g",
    "Białko|3,4 g",
  ];
  const buffer = await drawLabel(rows);
  const page = await open("/calculator/", shopper);
  const scores = page.getByRole("region", { name: "Scores and checks" });

  await field(page, /^Photo of/).setInputFiles({
    name: "milk.jpg",
    mimeType: "image/jpeg",
    buffer,
  });
  await page.getByText("Read 6 values per 100 g.").waitFor({ timeout: 60_000 });
  expect(await field(page, "Fat (g)").inputValue()).toBe("1.5");
  await expectText(scores).toContain("No Nutri-Score");

  await field(page, "Saturates (g)").fill("0,9");
  await field(page, "Salt (g)").fill("0.1");
  await expectText(scores).toContain("Nutri-Score A");
  await field(page, "Salt (g)").fill("2.5");
  await expectText(scores).toContain("Nutri-Score D");

  const headers = { authorization: `Bearer ${shopper.token}` };
  const upload = await fetch(`${app.url}/photos`, {
    method: "POST",
    headers,
    body: new Uint8Array(buffer),
  });
  const photos = [{ id: ((await upload.json()) as { id: string }).id }];
  await shopper.get(SUBMIT, {
    input: { barcode: barcodeOf(9), name: "Mleko", nutrition: { fat: 15 }, photos },
  });
  const review = await open("/submissions/", moderator);
  await button(review, "Read from photo").click();
  await review.getByText("Photo: 1.5").waitFor({ timeout: 60_000 });
  expect(await field(review, "Fat (g)").inputValue()).toBe("15");
  await expect.poll(() => field(review, "Protein (g)").inputValue()).toBe("3.4");
});
