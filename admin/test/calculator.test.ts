import { expect } from "vitest";
import { drawLabel } from "../../test/support/label-photos/drawn-label.ts";
import { changeSettings } from "../../test/support/shopping.ts";
import { expectText, field, test } from "./support/fixtures.ts";
import { watchRequests } from "./support/requests.ts";

test("an unreadable photo leaves nothing of the last one, and a typed serving stays", async ({
  app,
  open,
  shopper,
}) => {
  changeSettings(app, { LABEL_TIME_LIMIT_MS: 600_000 });
  const page = await open("/calculator/", shopper, { expectedErrors: /status of 400/ });
  const choose = (buffer: Buffer) =>
    field(page, /^Photo of/).setInputFiles({ name: "label.jpg", mimeType: "image/jpeg", buffer });
  await field(page, "Serving size").fill("250 ml");

  await choose(await drawLabel(["Nutrition|per 100 g", "Energy|193 kJ/46 kcal", "Fat|1.5 g"]));
  await page.getByText(/^Read \d values/).waitFor({ timeout: 60_000 });
  expect(await field(page, "Fat (g)").inputValue()).toBe("1.5");

  await choose(Buffer.from("no picture"));
  await expectText(page.getByRole("main")).toContain("Type the amounts to see scores.");
  expect(await field(page, "Fat (g)").inputValue()).toBe("");
  expect(await field(page, "Serving size").inputValue()).toBe("250 ml");
});

test.for([
  ["100 ml", ""],
  ["A serving", "1 g"],
])(
  "no energy and a little carbohydrate per %s is no fault",
  async ([, serving], { open, shopper }) => {
    const page = await open("/calculator/", shopper);
    await field(page, "Serving size").fill(serving ?? "");
    await field(page, "Amounts per").selectOption(serving ? "PER_SERVING" : "PER_100ML");
    const amounts = { "Energy (kcal)": "0", "Fat (g)": "0", "Protein (g)": "0" };
    for (const [label, text] of Object.entries({ ...amounts, "Carbohydrates (g)": "<1" })) {
      await field(page, label).fill(text);
    }
    await watchRequests(page).settled();
    await page.getByText("Data confidence").first().waitFor();
    expect(await page.locator(".notice, .field-warning").allInnerTexts()).toEqual([]);
  },
);
