import type { Client } from "../../support/client.ts";
import type { Step } from "./step.ts";

const MAX_PRODUCT_ID = 100;

export async function productIdOf(client: Client, barcode: string): Promise<string> {
  const { id } = await client.get(`{ productByBarcode(barcode: "${barcode}") { id } }`);
  return id;
}

/** Ids are serial. Going through them reaches retired products, which lists leave out. */
async function allProductIds(client: Client): Promise<number[]> {
  const ids: number[] = [];
  for (let id = 1; id <= MAX_PRODUCT_ID; id++) {
    const product = await client.get(`{ product(id: "${id}") { id } }`);
    // A merged product's id gives the product that was kept.
    if (product?.id === String(id)) {
      ids.push(id);
    }
  }
  return ids;
}

export const askAboutProducts: Step = async ({ curator }) => {
  const { token } = curator;
  const ids = await allProductIds(curator);
  return ids.flatMap((id) => [
    {
      about: `the claims on product ${id}`,
      token,
      query: `{ product(id: "${id}") {
        barcode createdAt isRetired variantCountry
        provenance {
          decidedFields
          fields { field claims { source { key } value qualifier basis observedAt } }
        }
      } }`,
      growing: ["fields"],
    },
    {
      about: `the history of product ${id}`,
      token,
      query: `{ product(id: "${id}") { history(first: 50) { nodes {
        id at cause reason importId actor { id } source { key }
        fields { field before { value } after { value } }
      } } } }`,
      growing: ["nodes", "fields"],
    },
  ]);
};
