import { expect } from "vitest";
import { lookUp } from "../../test/support/catalog.ts";
import { CEREAL, csvOf, newBarcode } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import { createPickedImport } from "./support/queues.ts";

function fileOf(content: string) {
  return { name: "range.csv", mimeType: "text/csv", buffer: Buffer.from(content) };
}

test("a curator checks a file, imports it, reads why a row was refused, and undoes it", async ({
  curator,
  open,
}) => {
  const barcode = newBarcode();
  const page = await open("/data/", curator, { expectedErrors: /status of 400/ });
  const dialog = page.getByRole("dialog").last();
  await button(page, "Import a file").click();
  await field(dialog, "Source").selectOption("retailer");
  await field(dialog, "File").setInputFiles(fileOf("colour,shape\nred,round"));
  await button(dialog, "Import").click();
  await expectText(dialog.getByRole("alert")).toContain("barcode");

  await field(dialog, "File").setInputFiles(
    fileOf(csvOf({ ...CEREAL, barcode }, { ...CEREAL, barcode: "" })),
  );
  await field(dialog, /^Only check/).check();
  await button(dialog, "Check").click();
  await expectText(dialog).toContain("Rows read 2 New 1 Updated 0 Unchanged 0 Refused 1");
  expect(await lookUp(curator, barcode, "name")).toBeNull();

  await field(dialog, /^Only check/).uncheck();
  await button(dialog, "Import").click();
  await expectText(dialog).toMatch(/Finished.*Retailer.*Refused rows Line Why 3 .*barcode/);
  expect(await lookUp(curator, barcode, "name")).toEqual({ name: "Oat rings" });

  await button(dialog, "Undo this import").click();
  await button(dialog, "Undo").click();
  await expectText(announcement(page)).toBe("Undid range.csv.");
  expect(await lookUp(curator, barcode, "name")).toBeNull();
});

test("an undone import lists the decisions that it reopened, and cannot be reverted", async ({
  app,
  curator,
  open,
}) => {
  const { importId } = await createPickedImport(app, curator);
  const page = await open(`/data/?import=${importId}`, curator);
  await button(page, "Undo this import").click();
  await button(page, "Undo").click();
  await expectText(announcement(page)).toContain("and reopened 1 decision.");

  await page.reload();
  const reopened = page.getByRole("table", { name: "Reopened decisions" });
  await expectText(reopened).toBe("Product Field Honey loops Sugars");
  await reopened.getByRole("link").click();
  const entries = page.getByRole("list", { name: "History" }).locator("> li");
  await expectText(entries.first()).toMatch(/^Import undone.*See the import$/);
  await expectText(entries.nth(1)).toMatch(/^Conflict decided.*Revert$/);
});

test("an admin changes a source, a policy and a user's access", async ({
  app,
  admin,
  shopper,
  open,
}) => {
  const page = await open("/data/sources/", admin);
  const dialog = page.getByRole("dialog").last();
  await button(page, /^Edit Retailer/).click();
  await field(dialog, "Confidence (%)").fill("57");
  await button(dialog, "Save").click();
  await expectText(page.getByRole("row", { name: /^Retailer/ })).toContain("57%");

  await page.getByRole("link", { name: "Policies" }).click();
  await button(page, "Edit Images, General").click();
  await field(dialog, "Stale after (days)").fill("200");
  await button(dialog, "Save").click();
  await expectText(page.getByRole("row", { name: /^Images General/ })).toContain("200 days");

  await page.goto(`${app.url}/admin/users/?q=${shopper.email}`);
  await button(page, /^Manage/).click();
  await field(dialog, "Curator").check();
  await button(dialog, "Save roles").click();
  await dialog.getByText("Saved.").waitFor();
  expect(await shopper.get("{ viewer { roles } }")).toEqual({ roles: ["USER", "CURATOR"] });
  await button(dialog, "Disable the account").click();
  await button(dialog, "Disable").click();
  await expectText(announcement(page)).toBe(`Disabled ${shopper.email}.`);
  expect((await shopper.failure("{ viewer { id } }")).code).toBe("UNAUTHENTICATED");
});
