import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { button, expectText, field, test } from "./support/fixtures.ts";

const caseFile = (name: string) => readFileSync(`test/cases/files/${name}`);

test("someone imports their Takeout file, and a second time changes nothing", async ({
  open,
  shopper,
}) => {
  const takeout = zipSync({
    "Takeout/Fit/Daily activity metrics/Daily activity metrics.csv":
      caseFile("google-fit-daily.csv"),
    "Takeout/Fitbit/Global Export Data/steps-2026-03-14.json": caseFile("fitbit-steps.json"),
  });
  const page = await open("/day/", shopper, { expectedErrors: /status of 400/ });
  const dialog = page.getByRole("dialog");
  async function upload(name: string, content: Uint8Array) {
    const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
    await field(dialog, "File").setInputFiles(file);
    await button(dialog, "Import").click();
  }

  await button(page, "Import steps").click();
  await upload("jam.csv", caseFile("shopify.csv"));
  await expectText(dialog.getByRole("alert")).toContain("not one of Fitbit's or Google Fit's");

  await upload("takeout.zip", takeout);
  await expectText(dialog).toContain("Added 4 values. 1 row had no value.");
  await upload("again.zip", takeout);
  await expectText(dialog).toContain("Nothing was added. Your journal already had 4 values.");

  await button(dialog, /^Show /).click();
  await expectText(page.getByRole("figure", { name: "Steps by hour" })).toContain(
    "7,412 steps in all.",
  );
});
