import { scan } from "../../../test/support/lookups.ts";
import { CEREAL, importFromSource, newBarcode } from "../../../test/support/sources.ts";
import { button, field } from "../support/fixtures.ts";
import type { View, ViewContext } from "../support/views.ts";

const DEMO_BARCODE = "9521000000018";
const EDIT = `mutation ($id: ID!) {
  productEdit(id: $id, input: { nutrition: { sugars: 9, fibre: null }, traces: [SESAME] }) { notices }
}`;

/** It is listed again first, since a test may have retired it. */
async function editedProduct({ app, admin }: ViewContext) {
  const where = { barcode: DEMO_BARCODE, market: "*" };
  const { id } = await app.services.db.product.findFirstOrThrow({ where });
  await admin.get(`mutation { productRestore(id: ${id}) { notices } }`);
  await admin.get(EDIT, { id });
  return `/product/?id=${id}`;
}

export const views: View[] = [
  { name: "Products", path: "/products/?category=dairy", shows: "Unhealthiness" },
  {
    name: "Product",
    path: editedProduct,
    shows: "Added to the catalog",
    states: {
      claims: /^Source of Sugars/,
      "blanked fields": /made unknown$/,
      edit: "Edit",
      revert: "Revert",
      async "refused edit"(page) {
        await button(page, "Edit").click();
        await field(page, "Saturates (g)").first().fill("90");
        await button(page, "Save").click();
        await field(page, "The label really says this").waitFor();
      },
    },
  },
  {
    name: "A product's listing and prices",
    path: editedProduct,
    shows: "Added to the catalog",
    states: {
      retire: "Retire",
      merge: "Merge",
      async "a merge's effect"(page) {
        await button(page, "Merge").click();
        await field(page, "Find the product to keep").fill("milk");
        await button(page, /^Keep /)
          .first()
          .click();
        await page.getByText("would move.").waitFor();
      },
      split: "Split",
      "price history": "Price history",
      "record a price": "Record a price",
    },
  },
  {
    name: "A country's own recipe",
    async path({ app, admin }) {
      const row = { ...CEREAL, name: "Millet puffs", barcode: newBarcode(), country: "DE;PL" };
      const id = await importFromSource(app, "manufacturer", row);
      const { product } = await admin.get(
        `mutation { productSplitVariant(id: ${id}, country: "DE") { product { id } } }`,
      );
      return `/product/?id=${product.id}`;
    },
    shows: "Other recipes under this barcode",
    states: {
      async "take back the split"(page) {
        await button(page, "Take back the split").click();
        await page.getByText("would move.").waitFor();
      },
    },
  },
  {
    name: "Retired products",
    async path({ app, admin }) {
      const id = await importFromSource(app, "manufacturer", { ...CEREAL, barcode: newBarcode() });
      await admin.get(`mutation { productRetire(id: ${id}) { notices } }`);
      return "/products/?show=retired";
    },
    shows: "Oat rings",
  },
  {
    name: "Doubtful products",
    async path({ app }) {
      await importFromSource(app, "manufacturer", {
        ...CEREAL,
        barcode: newBarcode(),
        saturated_fat: 9,
      });
      return "/products/?country=PL&check=error";
    },
    shows: "cannot exceed",
    states: {
      async "a product"(page) {
        await page.getByRole("link", { name: "Oat rings" }).first().click();
        await page.getByText("Added to the catalog").waitFor();
      },
    },
  },
  {
    name: "Scans",
    async path({ admin }) {
      await scan(admin, DEMO_BARCODE);
      await scan(admin, newBarcode());
      return `/scans/?barcode=${DEMO_BARCODE}`;
    },
    shows: "Unknown barcode",
    states: { camera: "Use the camera" },
  },
  {
    name: "API explorer",
    path: "/explorer/?type=ProductFilter",
    shows: "avoidAllergens",
    isSignedOut: true,
    states: {
      async answer(page) {
        await button(page, "Run").click();
        await field(page, "Answer").waitFor();
      },
    },
  },
];
