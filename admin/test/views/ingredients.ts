import { CEREAL, importFromSource, newBarcode } from "../../../test/support/sources.ts";
import { button, field } from "../support/fixtures.ts";
import type { View, ViewContext } from "../support/views.ts";

const TEACH = `mutation {
  taughtWordCreate(input: { text: "quexlin", meanings: ["other-fish", "wheat"] }) { rereadCount }
}`;

async function addProduct({ app, admin }: ViewContext) {
  await admin.get(TEACH);
  const ingredients = "Rice, zorblax, quexlin, sugar, salt.";
  return importFromSource(app, "retailer", { ...CEREAL, barcode: newBarcode(), ingredients });
}

export const views: View[] = [
  {
    name: "A product with an entry that is not understood",
    path: async (context) => `/product/?id=${await addProduct(context)}`,
    shows: "is not understood",
  },
  {
    name: "Unrecognised ingredients",
    path: (context) => addProduct(context).then(() => "/ingredients/"),
    shows: "Would settle",
    states: {
      async teach(page) {
        await button(page, "Teach zorblax").click();
        await field(page, "A mollusc").check();
        await page.getByText("would change.").waitFor();
      },
    },
  },
  {
    name: "Taught words",
    path: (context) => addProduct(context).then(() => "/ingredients/taught/"),
    shows: "quexlin",
    states: { change: "Change quexlin", undo: "Undo quexlin", import: "Import" },
  },
];
