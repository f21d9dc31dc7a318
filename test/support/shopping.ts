import { onTestFinished } from "vitest";
import { DAY_MS, dayOf } from "../../lib/base/index.ts";
import { checkDigitOf } from "../../lib/food/index.ts";
import type { Settings } from "../../lib/platform/index.ts";
import type { App } from "./app.ts";

export function barcodeOf(serial: number): string {
  const body = `590${String(serial).padStart(9, "0")}`;
  return `${body}${checkDigitOf(body)}`;
}

export function dateDaysAgo(days: number): string {
  return dayOf(Date.now() - days * DAY_MS);
}

/** A plain file whose rows start with a serial number, which stands for a barcode. */
export function plainFile(columns: string, rows: string): string {
  const lines = rows.trim().split(/\n\s*/);
  const withBarcodes = lines.map((line) => line.replace(/^\d+/, (serial) => barcodeOf(+serial)));
  return [`barcode,${columns}`, ...withBarcodes].join("\n");
}

export function importPrices(app: App, rows: string) {
  return app.importText(plainFile("store,country,price,currency,date", rows));
}

export async function productId(app: App, serial: number): Promise<string> {
  const query = "query ($barcode: String!) { productByBarcode(barcode: $barcode) { id } }";
  return (await app.clientFor().get(query, { barcode: barcodeOf(serial) })).id;
}

export async function storeId(app: App, slug: string, country = "PL"): Promise<string> {
  const query =
    "query ($slug: String, $country: String) { store(slug: $slug, country: $country) { id } }";
  return (await app.clientFor().get(query, { slug, country })).id;
}

/** Changes the app's settings until the current test ends. */
export function changeSettings({ services: { settings } }: App, changes: Partial<Settings>) {
  const before = { ...settings };
  Object.assign(settings, changes);
  onTestFinished(() => void Object.assign(settings, before));
}
