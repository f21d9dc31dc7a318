import { CEREAL, importFromSource, newBarcode } from "../../../test/support/sources.ts";
import type { View } from "../support/views.ts";

export const views: View[] = [
  {
    name: "My submissions",
    async path({ admin }) {
      const input = `{ barcode: "${newBarcode()}", name: "Quince paste" }`;
      await admin.get(`mutation { submissionCreate(input: ${input}) { userErrors { code } } }`);
      return "/contributions/";
    },
    shows: "Quince paste",
    states: { details: /^Details of/, "choose a product": "Correct a product" },
  },
  { name: "Submit a product", path: "/contributions/new/", shows: "For the moderator" },
  {
    name: "Correct a product",
    async path({ app, admin }) {
      const barcode = newBarcode();
      await importFromSource(app, "retailer", { ...CEREAL, barcode });
      const { id } = await admin.get(`{ productByBarcode(barcode: "${barcode}") { id } }`);
      return `/contributions/new/?product=${id}`;
    },
    shows: "For the moderator",
  },
];
