import { DAY_MS } from "../../lib/base/index.ts";
import { checkDigitOf } from "../../lib/food/index.ts";
import type { App } from "./app.ts";
import type { ApiClient, Json } from "./client.ts";

let serial = 0;

/** A valid EAN-13 that no other test of this process has used. */
export function newBarcode() {
  const body = `590${900_000_000 + serial++}`;
  return `${body}${checkDigitOf(body)}`;
}

export function daysAgo(days: number) {
  return new Date(Date.now() - days * DAY_MS).toISOString();
}

/** A plain product file. The first row names the columns. */
export function csvOf(...rows: Record<string, string | number>[]) {
  const columns = Object.keys(rows[0] ?? {});
  const cells = rows.map((row) =>
    columns.map((column) => `"${String(row[column] ?? "").replaceAll('"', '""')}"`),
  );
  return [columns, ...cells].map((line) => line.join(",")).join("\n");
}

/** Imports one row from a source, and returns the product's id. */
export async function importFromSource(
  app: App,
  source: string,
  row: { barcode: string } & Record<string, string | number>,
): Promise<string> {
  const { problems } = await app.importText(csvOf(row), { source });
  if (problems.length > 0) {
    throw new Error(problems[0]?.message);
  }
  const where = { barcode: row.barcode, market: "*" };
  return String((await app.services.db.product.findFirstOrThrow({ where })).id);
}

export function readProduct(client: ApiClient, id: string, selection: string): Promise<Json> {
  return client.get(`query ($id: ID!) { product(id: $id) { ${selection} } }`, { id });
}

/** A cereal that earns a C with 12 g of sugars, and a D with 30 g. */
export const CEREAL = {
  name: "Oat rings",
  brand: "Wren",
  category: "cereals",
  country: "PL",
  language: "en",
  energy_kcal: 380,
  fat: 5,
  saturated_fat: 1,
  carbohydrates: 70,
  sugars: 12,
  fibre: 6,
  protein: 10,
  salt: 0.7,
  ingredients: "Oats, sugar, salt.",
};
