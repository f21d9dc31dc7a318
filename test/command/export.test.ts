import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { ALLERGENS } from "../../lib/food/index.ts";
import type { App } from "../support/app.ts";
import { test } from "../support/fixtures.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import {
  exampleBarcode as code,
  startEmptyApp,
  runCommand,
  temporaryFile,
} from "./support/file-commands.ts";
import { cardsOf, exportAsText } from "./support/round-trip.ts";

const AWKWARD = [
  {
    barcode: "0036000291452",
    name: '=HYPERLINK("http://example.com")',
    name_de: "'=eins;=zwei\n- drei",
    language: "pl",
    brand: "'n/a",
    quantity: "+2 free",
    country: ["PL", "DE"],
    stores: ["Shop, Inc.", "@home"],
    ingredients: "milk, sugar",
    ingredients_language: null,
    allergens: "none",
    serving_size: "30 g",
    basis: "serving",
    energy_kcal: 37.037,
    fat: "<0.5",
    salt: "traces",
    vitamin_b12_ug: 0.0038,
    iron_mg: "<0.3",
    potassium_mg: "337.5 mg",
    prepared_calcium_mg: 1.125,
    prepared_basis: "100ml",
    prepared_energy_kj: "~123.4560",
    estimated_basis: "100ml",
    estimated_nutrients: ["fibre=1.234", "sodium=<0.04"],
    fruit_vegetables_legumes_estimate: 41.5,
    controversy: "palm oil",
    preparation_method: "deep fried",
    demo: true,
  },
  {
    barcode: code(2),
    name: "Jogurt",
    brand: "007",
    quantity: "1/2",
    country: "FR",
    basis: "serving",
    protein: -1,
  },
  { barcode: "123456789012345678901234" },
];
const BARCODES = AWKWARD.map(({ barcode }) => barcode);

function importAwkward(app: App) {
  return app.importText(JSON.stringify(AWKWARD), { source: "open_food_facts" });
}

test("the command writes CSV that is safe in a spreadsheet, with sources and licences", async ({
  app,
}) => {
  await importAwkward(app);
  const file = temporaryFile("products.csv.gz");
  const { stderr } = await runCommand(app, "export", file, "--country", "PL");
  expect(stderr).toMatch(/^Exported 2 products\.\nODbL-1\.0: Data from Open Food Facts.*\n$/);

  const content = String(gunzipSync(readFileSync(file)));
  expect(content).toMatch(/^\ufeffbarcode,name,/);
  expect(content).toContain(",sodium,alcohol,ingredients,");
  expect(content).toContain(",name_de,added_sugars,cholesterol_mg,caffeine_mg,vitamin_a_ug,");
  expect(parse(content, { bom: true, columns: true })).toMatchObject([
    {
      barcode: "'0036000291452",
      name: `'=HYPERLINK("http://example.com")`,
      name_de: "'=eins;'=zwei\n'- drei",
      quantity: "'+2 free",
      sugars: "",
      sources: "open_food_facts",
      licences: "ODbL-1.0",
      attribution: expect.stringContaining("Open Food Facts contributors"),
    },
    { barcode: "'123456789012345678901234" },
  ]);
});

test.for([
  ["csv", false],
  ["csv", true],
  ["jsonl", false],
] as const)("%s (raw: %s) imports back to the same products", async ([format, isRaw], { app }) => {
  await importAwkward(app);
  const copy = await startEmptyApp();
  expect(
    await copy.importText(await exportAsText(app, format, { isRaw }), {
      source: "open_food_facts",
    }),
  ).toMatchObject({ created: 3, rejected: 0 });
  const cards = await cardsOf(app, BARCODES);
  expect(cards[0]).toMatchObject({
    name: AWKWARD[0].name,
    brand: "n/a",
    nutritionPerServing: { vitaminB12: 0.0038, iron: 0.3, potassium: 337.5 },
    preparedNutrition: { calcium: 1.125 },
  });
  expect(await cardsOf(copy, BARCODES)).toEqual(cards);
});

test("a variant stays a variant, and allergens from an overruled ingredient list are kept", async () => {
  const [app, copy] = await Promise.all([startEmptyApp(), startEmptyApp()]);
  const everything =
    "wheat, shrimp, egg, cod, peanuts, soy, milk, almonds, celery, mustard, sesame, sulphites, lupin, mussels";
  await app.importText(`barcode,name,country\n${code(1)},Cola,PL|GB`);
  await app.importText(`barcode,ingredients\n${code(2)},"${everything}"`, { source: "usda" });
  await app.importText(`barcode,ingredients\n${code(2)},"water, sugar"`);
  const curator = await app.userWith("CURATOR");
  const { id } = await curator.get(`{ productByBarcode(barcode: "${code(1)}") { id } }`);
  await curator.get(
    `mutation { productSplitVariant(id: "${id}", country: "GB", input: { name: "British cola" }) { userErrors { code } } }`,
  );

  const { warnings } = await copy.importText(await exportAsText(app, "csv"));
  expect(warnings[0].message).toContain('The row credits "usda" and is filed under manual.');
  expect(await cardsOf(copy, [code(1)], "GB")).toMatchObject([
    { name: "British cola", variantCountry: "GB" },
  ]);
  const [cola, mixed] = await cardsOf(copy, [code(1), code(2)], "PL");
  expect(cola).toMatchObject({ name: "Cola", countries: ["PL"] });
  expect(mixed.allergens).toMatchObject(ALLERGENS.map(() => ({ presence: "CONTAINS" })));
});

/** What is stored of each product. An export states the category that its tags had given. */
async function storedProducts({ services }: App) {
  const { rows } = await services.pool.query(
    `SELECT barcode, facts - 'category' AS facts, profile, to_jsonb(l) - 'product_id' AS listing
     FROM catalog.product p JOIN catalog.listing l ON l.product_id = p.id ORDER BY barcode`,
  );
  // Served lists are sorted, so evidence from them comes back in another order.
  for (const finding of rows.flatMap(({ profile }) => profile.findings)) {
    finding.evidence = finding.evidence.map((each: object) => JSON.stringify(each)).sort();
  }
  rows.forEach(({ profile }) => profile.unrecognisedAllergens.sort());
  return rows;
}

test.skipIf(lacksRealData)(
  "real files import, and their export imports back",
  async () => {
    const [app, copy] = await Promise.all([startEmptyApp(), startEmptyApp()]);
    const files = [
      ["off/search_poland_2022.tsv", { read: 2593, created: 2593 }],
      ["off/dump_2026-03.parquet", { read: 1000, created: 1000 }],
      ["off/dump_2026-03.tsv", { read: 1000, created: 0, rejected: 0 }],
      ["off/products_2025-06.jsonl", { read: 43, created: 43 }],
      ["off/api/search_coca_2025-06_p2.json", { read: 20, rejected: 0 }],
      ["off/new-nutrition/v35-16256866.json", { read: 1, created: 1 }],
      ["prices/open_prices_2025_products.jsonl.gz", { read: 457, created: 457 }],
      // Two are from a web shop, which has no country.
      ["prices/open_prices_2025.jsonl", { read: 1025, created: 942, updated: 8, rejected: 10 }],
    ] as const;
    for (const [name, counts] of files) {
      expect(await app.importFile(realFile(name))).toMatchObject(counts);
    }

    const products = await storedProducts(app);
    const options = { source: "open_food_facts" };
    expect(await copy.importText(await exportAsText(app, "csv"), options)).toMatchObject({
      created: products.length,
      rejected: 0,
    });
    expect(await copy.importText(await exportAsText(app, "jsonl"), options)).toMatchObject({
      unchanged: products.length,
    });
    (await storedProducts(copy)).forEach((row, index) => expect(row).toEqual(products[index]));

    const sample = products.filter((_, index) => index % 100 === 0).map(({ barcode }) => barcode);
    expect(await cardsOf(copy, sample)).toEqual(await cardsOf(app, sample));
  },
  300_000,
);
