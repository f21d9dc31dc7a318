import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { App } from "../../test/support/app.ts";
import type { ApiClient } from "../../test/support/client.ts";
import {
  CEREAL,
  csvOf,
  importFromSource,
  newBarcode,
  readProduct,
} from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import {
  correct,
  createConflict,
  decide,
  itemTitle,
  press,
  rowTitles,
  submit,
} from "./support/queues.ts";

function read(client: ApiClient, id: string, selection = "status") {
  return client.get(`query ($id: ID!) { submission(id: $id) { ${selection} } }`, { id });
}

/** Gives that many new products a conflict on sugars, and returns the path of that import's queue. */
async function importConflicts(app: App, curator: ApiClient, count: number) {
  const rows = Array.from({ length: count }, (_, index) => ({
    ...CEREAL,
    barcode: newBarcode(),
    name: `Cereal ${index + 1}`,
  }));
  await app.importText(csvOf(...rows), { source: "manufacturer" });
  await app.importText(csvOf(...rows.map((row) => ({ ...row, sugars: 30 }))), {
    source: "retailer",
  });
  const [{ id }] = (await curator.get("{ imports(first: 1) { nodes { id } } }")).nodes;
  return `/conflicts/?import=${id}`;
}

/** Presses the key, and again the moment that the next item is on the screen. */
async function pressTwice(page: Page, key: string) {
  await page.evaluate(`new MutationObserver((_, observer) => {
    if (document.querySelector("footer output").innerText) {
      observer.disconnect();
      setTimeout(() => {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "${key}", bubbles: true }));
      }, 100);
    }
  }).observe(document.body, { childList: true, subtree: true })`);
  await decide(page, key);
}

test("a second press does not approve the next submission, and one key undoes the first", async ({
  app,
  moderator,
  open,
}) => {
  const first = await submit(app, { name: "Plum jam", country: "CZ" });
  const second = await submit(app, { name: "Rye bread", country: "CZ" });
  const page = await open("/submissions/?country=CZ", moderator);
  await field(page, "Brand").fill("Wren");
  await field(page, "Note to the submitter").fill("Thank you");
  await press(page, "Escape");

  await pressTwice(page, "a");
  await expectText(itemTitle(page)).toBe("Rye bread");
  await button(page, "Approve").click({ trial: true });
  expect(await read(moderator, first, "status reason")).toEqual({
    status: "APPROVED",
    reason: "Thank you",
  });
  expect(await read(moderator, second)).toEqual({ status: "PENDING" });

  await decide(page, "u");
  await expectText(announcement(page)).toBe("Undid the approval of Plum jam.");
  await expectText(rowTitles(page)).toBe("Plum jam Rye bread");
  expect(await field(page, "Brand").inputValue()).toBe("Wren");
  expect(await read(moderator, first, "status submitter { trust }")).toEqual({
    status: "PENDING",
    submitter: { trust: 50 },
  });
});

test.for(["2", "d"])(
  "a second press of %s leaves the next conflict, and an undo outlasts a reload",
  async (key, { app, curator, open }) => {
    const page = await open(`${await importConflicts(app, curator, 2)}&status=OPEN`, curator);
    await expectText(rowTitles(page)).toBe("Cereal 2 Cereal 1");
    await pressTwice(page, key);
    await expectText(itemTitle(page)).toBe("Sugars of Cereal 1");
    await button(page, "Dismiss").click({ trial: true });
    await page.reload();
    await expectText(rowTitles(page)).toBe("Cereal 1");

    await decide(page, "u");
    await expectText(itemTitle(page)).toBe("Sugars of Cereal 2");
    await expectText(page.getByRole("list", { name: "Claims" })).toContain("Served now 12 g");
    await button(page, "Dismiss").click({ trial: true });
  },
);

test("a bulk dismissal and an auto-resolution are undone, and a dismissed conflict is reopened", async ({
  app,
  curator,
  open,
}) => {
  await createConflict(app, { name: "Not of this import" }, { sugars: 30 });
  const path = await importConflicts(app, curator, 3);
  const page = await open(`${path}&status=OPEN`, curator, {
    viewport: { width: 1280, height: 720 },
  });
  const all = "Cereal 3 Cereal 2 Cereal 1";

  await field(page, "Select all").check();
  const count = page.getByText("3 of 3 selected");
  expect(await count.evaluate((span) => span.scrollWidth <= span.clientWidth)).toBe(true);
  await button(page, "Dismiss the selected").click();
  await button(page.getByRole("dialog"), "Dismiss").click();
  await button(page, "Undo dismissal").click();
  await expectText(rowTitles(page)).toBe(all);

  await button(page, "Auto-resolve").click();
  await expectText(page.getByRole("dialog")).toContain("3 conflicts would close");
  await button(page.getByRole("dialog"), "Auto-resolve").click();
  await expectText(page.getByRole("main")).toContain("No open conflicts here.");
  await button(page, "Undo auto-resolution").click();
  await expectText(rowTitles(page)).toBe(all);

  await button(page, "Dismiss").click();
  await expectText(announcement(page)).toContain("Dismissed");
  await field(page, "Status").selectOption("Dismissed");
  await button(page, "Reopen").click();
  await expectText(announcement(page)).toBe("Reopened: Sugars of Cereal 3.");
});

test("Back and reload keep the place beyond a queue's first page", async ({
  app,
  curator,
  open,
}) => {
  const page = await open(await importConflicts(app, curator, 60), curator);
  await expectText(page.getByRole("main")).toContain("60 conflicts");
  await button(page, "Show more").click();
  await button(page, /^Cereal 5 /).click();

  await page.getByRole("link", { name: "Product page" }).click();
  await page.getByRole("heading", { level: 1, name: "Cereal 5" }).waitFor();
  for (const comeBack of [() => page.goBack(), () => page.reload()]) {
    await comeBack();
    await expectText(page.locator(".queue-list [aria-current=true]")).toMatch(/^Cereal 5 /);
  }
  await press(page, "j");
  await expectText(itemTitle(page)).toBe("Sugars of Cereal 4");
});

test("a bulk merge chooses only a near-certain match, shows its effect, and is undone", async ({
  app,
  moderator,
  open,
}) => {
  const row = { ...CEREAL, barcode: newBarcode(), name: "Spelt honey puffs" };
  await importFromSource(app, "manufacturer", row);
  const usual = { brand: "Wren", country: "SK" };
  const same = await submit(app, { ...usual, name: row.name, allergens: ["SESAME"] });
  const alike = await submit(app, { ...usual, name: "Spelt cocoa puffs" });
  const page = await open("/submissions/?country=SK", moderator);

  await field(page, "Select all").check();
  await button(page, "Merge the selected").click();
  const dialog = page.getByRole("dialog");
  await expectText(dialog).toMatch(/Sesame: .* to contains.*Spelt cocoa puffs.* \d\d% alike/);
  await button(dialog, "Merge").click();
  await expectText(announcement(page)).toBe("Merged 1 submission.");
  expect(await read(moderator, alike)).toEqual({ status: "PENDING" });

  await decide(page, "u");
  await expectText(announcement(page)).toBe("Undid the merge of 1 submission.");
  expect(await read(moderator, same)).toEqual({ status: "PENDING" });
});

test("a correction's review gives the coming grade, names what it wipes, and knows a mere note", async ({
  app,
  moderator,
  open,
}) => {
  const productId = await importFromSource(app, "manufacturer", {
    ...CEREAL,
    barcode: newBarcode(),
  });
  const note = await correct(app, productId, { notes: "The pack is blue now" });
  const sugars = await correct(app, productId, { nutrition: { sugars: 30 } });
  const page = await open(`/submissions/?id=${note}`, moderator);
  const review = page.getByRole("article");
  await expectText(review).toContain("This correction is only a note");

  await page.goto(`${app.url}/admin/submissions/?id=${sugars}`);
  await expectText(review).toMatch(/Empty is unchanged.*Nutri-Score D/);
  await field(page, "Amounts per").selectOption("PER_100ML");
  await expectText(review).toMatch(/Empty is unknown.*Approval wipes the product’s .*protein/);
  await button(page, "Discard my edits").click();
  await button(page, "Approve").click();
  await expectText(announcement(page)).toContain("Approved");
  expect(await readProduct(moderator, productId, "scores { nutriScore { grade } }")).toEqual({
    scores: { nutriScore: { grade: "D" } },
  });
});

test("a disabled account's submissions are marked, and rejected together", async ({
  app,
  moderator,
  open,
}) => {
  const user = await app.userWith();
  for (const name of ["Cheap pills", "More pills"]) {
    await user.get(
      `mutation { submissionCreate(input: { barcode: "${newBarcode()}", name: "${name}", country: "HU" }) { userErrors { code } } }`,
    );
  }
  await app.services.db.user.update({ where: { email: user.email }, data: { isDisabled: true } });
  const page = await open("/submissions/?country=HU", moderator);
  await expectText(page.getByRole("region", { name: "List of submissions" })).toMatch(
    /Cheap pills Account disabled.*More pills Account disabled/,
  );

  await button(page, "Reject all of theirs").click();
  await field(page, "Reason").fill("Spam");
  await button(page, "Reject all").click();
  await expectText(announcement(page)).toBe("Rejected 2 submissions.");
  await decide(page, "u");
  await expectText(rowTitles(page)).toBe("Cheap pills More pills");
});
