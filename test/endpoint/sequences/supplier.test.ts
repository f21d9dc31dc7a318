import { existsSync, readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import type { ApiClient, Json } from "../../support/client.ts";
import { test } from "../../support/fixtures.ts";
import { lacksRealData, realFile } from "../../support/real-data.ts";

/** A supplier's 300 rows about products of the Polish export, with faults planted in them. */
const SUPPLIER_FILE = realFile("..", "cases", "supplier", "supplier.csv");
/** Each barcode's fault, and its right brand, table and allergens. */
const TRUTH_FILE = realFile("..", "cases", "supplier", "truth.csv");

const NUTRIENT_COLUMNS = [
  "energy_kcal",
  "fat",
  "saturated_fat",
  "carbohydrates",
  "sugars",
  "fibre",
  "protein",
  "salt",
];
const BATCH_SIZE = 50;
const LOOK_UP = `query ($barcodes: [String!]!) {
  productsByBarcodes(barcodes: $barcodes, country: "PL") { product {
    brand
    allergens { allergen presence }
    nutrition {
      energy_kcal: energyKcal fat saturated_fat: saturatedFat carbohydrates sugars fibre protein salt
      failedChecks { level } } } } }`;

async function lookUpAll(client: ApiClient, barcodes: string[]) {
  const products = new Map<string, Json>();
  for (let start = 0; start < barcodes.length; start += BATCH_SIZE) {
    const batch = barcodes.slice(start, start + BATCH_SIZE);
    const answers = await client.get(LOOK_UP, { barcodes: batch });
    batch.forEach((barcode, index) => products.set(barcode, answers[index].product));
  }
  return products;
}

function hasCleanTable({ nutrition }: Json) {
  return nutrition?.failedChecks.every(({ level }: Json) => level !== "ERROR") ?? false;
}

function containedIn({ allergens }: Json) {
  return allergens.filter(({ presence }: Json) => presence === "CONTAINS");
}

function tableIn(row: Json) {
  const stated = NUTRIENT_COLUMNS.filter((column) => row[column] !== "");
  return Object.fromEntries(stated.map((column) => [column, Number(row[column])]));
}

test.skipIf(lacksRealData || !existsSync(SUPPLIER_FILE))(
  "a supplier's faulty file spoils no clean table, brand or allergen, and its new recipes arrive",
  async ({ app, anonymous }) => {
    const truth = parse<Json>(readFileSync(TRUTH_FILE), { columns: true });
    const barcodes = truth.map(({ barcode }) => barcode);
    await app.importFile(realFile("off", "search_poland_2022.tsv"));
    const before = await lookUpAll(anonymous, barcodes);
    const report = await app.importFile(SUPPLIER_FILE, { source: "manufacturer" });
    expect(report).toMatchObject({ read: 300, created: 0, rejected: 0 });
    const after = await lookUpAll(anonymous, barcodes);

    const wereClean = barcodes.filter((barcode) => hasCleanTable(before.get(barcode)));
    expect(wereClean.length).toBeGreaterThan(280);
    expect.soft(wereClean.filter((barcode) => !hasCleanTable(after.get(barcode)))).toEqual([]);

    const miscased = truth.filter(
      ({ barcode, brand }) => (after.get(barcode).brand ?? "") !== brand,
    );
    expect.soft(miscased.map(({ brand }) => brand)).toEqual([]);

    const reformulated = truth.filter(({ fault }) => fault === "REFORMULATION");
    expect(reformulated).toHaveLength(60);
    for (const row of reformulated) {
      expect(after.get(row.barcode).nutrition).toMatchObject(tableIn(row));
    }

    for (const barcode of barcodes) {
      const contained = expect.arrayContaining(containedIn(before.get(barcode)));
      expect(containedIn(after.get(barcode))).toEqual(contained);
    }
  },
);
