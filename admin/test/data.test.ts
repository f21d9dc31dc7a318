import { expect } from "vitest";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import { createPickedImport } from "./support/queues.ts";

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
