import { expect } from "vitest";
import type { App } from "./app.ts";
import type { ApiClient, Json } from "./client.ts";
import { csvOf, newBarcode } from "./sources.ts";

/** Imports a plain file in which rows may have different columns, and returns their barcodes. */
export async function importProducts(app: App, ...rows: Record<string, string | number>[]) {
  const blank = Object.fromEntries(rows.flatMap(Object.keys).map((column) => [column, ""]));
  const filled = rows.map((row) => ({ ...blank, barcode: newBarcode(), ...row }));
  expect((await app.importText(csvOf(...filled))).problems).toEqual([]);
  return filled.map(({ barcode }) => barcode);
}

/** Imports records as Open Food Facts exports them, and returns their barcodes. */
export async function importOffProducts(app: App, ...products: object[]) {
  const records = products.map((product) => ({ code: newBarcode(), ...product }));
  const lines = records.map((record) => JSON.stringify(record)).join("\n");
  expect((await app.importText(lines)).problems).toEqual([]);
  return records.map(({ code }) => code);
}

export function lookUp(client: ApiClient, barcode: string, selection: string): Promise<Json> {
  const query = `query ($barcode: String!) { productByBarcode(barcode: $barcode) { ${selection} } }`;
  return client.get(query, { barcode });
}

export function setPreferences(
  client: ApiClient,
  input: object,
  selection = "diet",
): Promise<Json> {
  const mutation = `mutation ($input: PreferencesInput!) {
    preferencesUpdate(input: $input) { preferences { ${selection} } userErrors { code field } } }`;
  return client.get(mutation, { input });
}

export function namesIn({ nodes }: Json): string[] {
  return nodes.map(({ name }) => name);
}

/** The rest of what every score needs, for tests that vary the sugars. */
export const BASE_NUTRIENTS = { energy_kcal: 100, saturated_fat: 1, salt: 0.1, protein: 3 };
