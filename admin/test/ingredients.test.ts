import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { CEREAL, importFromSource, newBarcode } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import { press, tabTo } from "./support/queues.ts";

test("a curator teaches a word by keyboard, moves it in a file, and undoes it", async ({
  app,
  curator,
  open,
}) => {
  const add = (ingredients: string) =>
    importFromSource(app, "retailer", { ...CEREAL, barcode: newBarcode(), ingredients });
  const id = await add("Rice, _Żórblax_ 5%, sugar, salt.");
  await add("Rice, water, zorblax, quexlin, sugar, salt.");

  const page = await open(`/product/?id=${id}`, curator);
  const [main, dialog] = [page.getByRole("main"), page.getByRole("dialog")];
  await expectText(page.locator("mark")).toBe("Żórblax");
  await expectText(main).toContain("“Żórblax” is not understood, so any of them may be present.");
  await page.getByRole("link", { name: "Żórblax" }).click();
  await expectText(page.getByRole("rowheader")).toBe("żórblax");

  await press(page, "t");
  await tabTo(page, "Find a food");
  await field(dialog, "A mollusc").waitFor();
  await page.keyboard.type("mollusc");
  await press(page, "Enter");
  await expectText(dialog).toContain("2 would change. 1 would have no allergen left unknown.");
  await expectText(dialog).toContain("Molluscs unknown to contains 2");
  await press(page, "Control+Enter");
  await expectText(announcement(page)).toContain("Taught “żórblax”.");
  await expectText(main).toContain("No term matches.");

  await button(page, "Teach a word").click();
  await field(dialog, "Word").fill("peanuts");
  await field(dialog, "A vegetable").check();
  await expectText(dialog.getByRole("alert")).toContain("is built in");
  await press(page, "Escape");

  await page.getByRole("link", { name: "Taught words" }).click();
  await expectText(main).toContain(`English A mollusc molluscs · not vegetarian ${curator.email}`);
  const download = page.waitForEvent("download");
  await button(page, "Export").click();
  const exported = readFileSync(await (await download).path(), "utf8");
  expect(exported).toContain("żórblax,en,mollusc");

  await button(page, "Undo żórblax").click();
  await expectText(dialog).toContain("Molluscs contains to unknown 2");
  await button(dialog, "Undo").click();
  await expectText(dialog.getByRole("alert")).toContain("Give a reason.");
  await field(dialog, "Reason").fill("Not sure");
  await button(dialog, "Undo").click();
  await expectText(main).toContain("No word has been taught yet.");

  await button(page, "Import").click();
  const buffer = Buffer.from(`${exported}milk,en,fish\n`);
  await field(dialog, "File").setInputFiles({ name: "words.csv", mimeType: "text/csv", buffer });
  await button(dialog, "Import").click();
  await expectText(dialog).toContain("1 new word, 0 changed, 0 unchanged, 1 refused.");
  await expectText(dialog.getByRole("table")).toContain('3 "milk" is built in');
});
