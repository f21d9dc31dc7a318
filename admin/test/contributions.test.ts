import { expect } from "vitest";
import type { ApiClient } from "../../test/support/client.ts";
import { drawLabel } from "../../test/support/label-photos/drawn-label.ts";
import { CEREAL, importFromSource, newBarcode } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";

async function latestOf(author: ApiClient) {
  const { submissions } = await author.get(`{ viewer { submissions(first: 1) {
    nodes { id allergens photos { kind } values { field value } } } } }`);
  return submissions.nodes[0];
}

test("a shopper submits an unknown product, learns why it was rejected, and sends it again", async ({
  shopper,
  moderator,
  open,
}) => {
  const barcode = newBarcode();
  const page = await open(`/scans/?barcode=${barcode}`, shopper);
  await page.getByRole("link", { name: "Submit it" }).click();
  await field(page, "Name").fill("Plum butter");
  await field(page, "Sugars (g)").fill("41,5");
  await page.getByRole("group", { name: "Contains", exact: true }).getByLabel("Sulphites").check();
  const buffer = await drawLabel(["Plum butter|300 g"]);
  await field(page, "Add photos").setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer });
  await field(page, "Photo 1 shows").waitFor();
  await page.reload();
  await button(page, "Send for review").click();

  await expectText(page.locator("tbody")).toContain("Waiting for a moderator");
  const { id, ...sent } = await latestOf(shopper);
  expect(sent).toMatchObject({ allergens: ["SULPHITES"], photos: [{ kind: "FRONT" }] });
  await moderator.get(
    `mutation { submissionReject(id: ${id}, reason: "It has no brand.") { userErrors { code } } }`,
  );
  await expectText(page.locator("tbody")).toContain("Rejected It has no brand.");

  await button(page, "Details of Plum butter").click();
  await page.getByRole("link", { name: "Change it and send it again" }).click();
  await field(page, "Brand").fill("Orchard");
  await expectText(announcement(page)).toBe("");
  expect(await field(page, "Sugars (g)").inputValue()).toBe("41.5");
  await button(page, "Send for review").click();
  await expectText(page.locator("tbody tr").first()).toContain("Waiting for a moderator");
});

test("a correction sends only what was changed, and its author sees which part went in", async ({
  app,
  shopper,
  moderator,
  open,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { ...CEREAL, barcode });
  const product = await shopper.get(`{ productByBarcode(barcode: "${barcode}") { id } }`);
  const page = await open(`/product/?id=${product.id}`, shopper);
  await page.getByRole("link", { name: "Suggest a correction" }).click();
  await field(page, "Name").fill("Oat hoops");
  await field(page, "Brand").fill("Wrenn");
  await button(page, "Send for review").click();
  await page.getByText("Waiting for a moderator").waitFor();

  const { id, values } = await latestOf(shopper);
  expect(values.map((each: { field: string }) => each.field)).toEqual(["name", "brand"]);
  await moderator.get(
    `mutation { submissionApprove(id: ${id}, edits: { brand: "Wren Mill" }) { userErrors { code } } }`,
  );
  await expectText(page.locator("tbody")).toContain("Partly approved");
  await button(page, /^Details of/).click();
  await expectText(page.getByRole("row", { name: /^Brand/ })).toContain("Wren Mill");
});
