import type { Client } from "../../support/client.ts";
import { BARCODES } from "./product-files.ts";
import { productIdOf } from "./products.ts";
import type { Step } from "./step.ts";
import { daysAgo, toCsv } from "./values.ts";

/** In currencies of 2, 0 and 3 decimals. The last is of a product that the catalog lacks. */
const PRICES = [
  { barcode: BARCODES.oats, store: "Sklep Żuraw", country: "PL", price: "7.49", currency: "PLN" },
  { barcode: BARCODES.tea, store: "みどり商店", country: "JP", price: "298", currency: "JPY" },
  { barcode: BARCODES.dates, store: "Souq 7", country: "KW", price: "1.275", currency: "KWD" },
  {
    barcode: BARCODES.unknown,
    store: "Sklep Żuraw",
    country: "PL",
    price: "2.00",
    currency: "PLN",
  },
];

async function createStore(curator: Client, input: string): Promise<string> {
  const call = `storeCreate(country: "PL", input: ${input})`;
  const { store } = await curator.mutate(call, "store { id }");
  return store.id;
}

export const fillPrices: Step = async ({ installation, curator }) => {
  await installation.run(["import", "-", "--source", "co_op", "--decimal", "point"], {
    input: toCsv(PRICES.map((price) => ({ ...price, date: daysAgo(3) }))),
  });

  const kept = await createStore(
    curator,
    `{ name: "Warzywniak \\"U Źródła\\"", type: SPECIALTY, website: "https://example.com", sortOrder: 5 }`,
  );
  const duplicate = await createStore(curator, `{ name: "Warzywniak 2" }`);
  const closed = await createStore(curator, `{ name: "Kiosk", isActive: false }`);
  const yoghurt = await productIdOf(curator, BARCODES.yoghurt);
  await curator.mutate(
    `priceRecord(input: { productId: "${yoghurt}", storeId: "${duplicate}", amount: "3.05" })`,
  );
  await curator.mutate(`storeMerge(id: "${duplicate}", intoId: "${kept}")`);

  const priced = [BARCODES.oats, BARCODES.yoghurt, BARCODES.tea, BARCODES.dates];
  return [
    ...priced.map((barcode) => ({
      about: `the prices of ${barcode}`,
      query: `{ productByBarcode(barcode: "${barcode}", country: "PL") { priceHistory { nodes {
        id date value { amount currency } store { id name country }
        source { key name licence attribution url }
      } } } }`,
    })),
    ...[kept, closed].map((id) => ({
      about: `store ${id}`,
      token: curator.token,
      query: `{ store(id: "${id}") { country slug name type website sortOrder isActive } }`,
    })),
    {
      about: "where a product is sold",
      query: `{ productByBarcode(barcode: "${BARCODES.oats}", country: "PL") {
        stores(country: "PL") { store { name } }
      } }`,
    },
  ];
};
