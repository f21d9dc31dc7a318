import type { Page } from "playwright-core";
import { CEREAL, importFromSource, newBarcode } from "../../../test/support/sources.ts";
import { button, field } from "../support/fixtures.ts";
import { correct, createPickedImport, submit } from "../support/queues.ts";
import type { View } from "../support/views.ts";

const NEW_FLAG = `mutation { flagCreate(key: "new_basket", input: {
  type: VARIANT, isEnabled: true, expiresAt: "2020-01-01T00:00:00Z", variants: [{ name: "compact", weight: 1 }]
}) { userErrors { code } }
flagOverrideSet(key: "new_basket", country: "PL", isOn: true) { userErrors { code } } }`;

function withAllSelected(name: string) {
  return async (page: Page) => {
    await field(page, "Select all").check();
    await button(page, name).click();
  };
}

export const views: View[] = [
  { name: "Overview", path: "/", shows: "have a grade" },
  {
    name: "Submissions",
    async path({ app }) {
      const id = await submit(app, { name: "Peanut butter", notes: "New size" }, { photoCount: 2 });
      return `/submissions/?id=${id}`;
    },
    shows: "Data confidence",
    states: {
      reject: "Reject",
      merge: "Merge",
      "approve the selected": withAllSelected("Approve the selected"),
      "reject the selected": "Reject the selected",
      "merge the selected": "Merge the selected",
    },
  },
  {
    name: "A correction",
    async path({ app }) {
      const barcode = newBarcode();
      const productId = await importFromSource(app, "manufacturer", { ...CEREAL, barcode });
      await correct(app, productId, { allergens: ["PEANUTS"], notes: "New recipe" });
      const id = await correct(app, productId, { brand: "Finch", quantity: "300 g" });
      await importFromSource(app, "manufacturer", { barcode, brand: "Lark" });
      return `/submissions/?id=${id}`;
    },
    shows: "Others for this barcode",
  },
  {
    name: "An approved submission",
    async path({ app, admin }) {
      const id = await submit(app, { name: "Plum jam", brand: "Wren" });
      await admin.get(
        `mutation { submissionApprove(id: ${id}, edits: { brand: null }) { userErrors { code } } }`,
      );
      return `/submissions/?status=APPROVED&id=${id}`;
    },
    shows: "The moderator left it out.",
    states: { reopen: "Reopen" },
  },
  {
    name: "A resolved conflict",
    async path({ app, admin }) {
      const { productId } = await createPickedImport(app, admin);
      const { nodes } = await admin.get(
        `{ conflicts(productId: ${productId}, status: RESOLVED) { nodes { id } } }`,
      );
      return `/conflicts/?status=RESOLVED&id=${nodes[0].id}`;
    },
    shows: "Resolved by",
    states: { reopen: "Reopen" },
  },
  {
    name: "An undone import",
    async path({ app, admin }) {
      const { importId } = await createPickedImport(app, admin);
      await admin.get(`mutation { importUndo(id: "${importId}") { notices } }`);
      return `/data/?import=${importId}`;
    },
    shows: "Reopened decisions",
  },
  {
    name: "Conflicts",
    async path({ admin }) {
      const { nodes } = await admin.get("{ conflicts(first: 1) { nodes { id } } }");
      return `/conflicts/?id=${nodes[0].id}`;
    },
    shows: "If picked",
    states: {
      "enter a value": "Enter a value",
      "auto-resolve": "Auto-resolve",
      "pick a source": withAllSelected("Pick a source"),
      "dismiss the selected": "Dismiss the selected",
    },
  },
  {
    name: "Flags",
    async path({ admin }) {
      await admin.query(NEW_FLAG);
      return "/flags/?id=new_basket";
    },
    shows: "Created",
    states: {
      switch: (page) => page.getByRole("switch", { name: "Main switch" }).click(),
      "new flag": "New flag",
      override: "Add an override",
      delete: "Delete",
    },
  },
];
