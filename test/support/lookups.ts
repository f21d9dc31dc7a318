import type { ApiClient } from "./client.ts";

const LOOKUP = "lookup { status isRefresh problem retryAt }";

export async function scan(client: ApiClient, barcode: string) {
  const text = `mutation ($barcode: String!) {
    scanRecord(barcode: $barcode) { scan { id product { id } ${LOOKUP} } }
  }`;
  return (await client.get(text, { barcode })).scan;
}

export async function lookupOf(client: ApiClient, id: string) {
  return (await client.get(`query ($id: ID!) { scan(id: $id) { ${LOOKUP} } }`, { id })).lookup;
}
