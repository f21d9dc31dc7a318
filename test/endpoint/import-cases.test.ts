// Ordinary files as they come. Each stands for a kind; the right values are model-labelled.
import path from "node:path";
import { expect } from "vitest";
import type { App } from "../support/app.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";

const FOLDER = path.join(import.meta.dirname, "../cases/files");

const TABLE = `basis energyKj energyKcal fat saturatedFat carbohydrates sugars fibre protein salt sodium
  fatValue: value(nutrient: FAT) { qualifier } failedChecks { code }`;

const PRODUCT = `query ($id: ID!) { product(id: $id) {
  name barcode brand quantity { amount } servingSize { amount }
  nutrition { ${TABLE} } preparedNutrition { ${TABLE} }
  ingredients { text language } allergens { allergen presence }
  scores { nutriScore { grade } }
  priceHistory { nodes { value { amount currency } store { name country } source { key } } }
  provenance { sources { key } }
} }`;

interface Case {
  file: string;
  /** Files to import first. */
  after?: string[];
  /** Every product that the file is about, in its order. */
  products: object[];
  /** Of the rows that are refused. */
  problems?: RegExp[];
  warning?: RegExp;
}

function near(amount: number) {
  return expect.closeTo(amount, 1);
}

function price(amount: string, currency: string, name: string, country: string, source = "manual") {
  return { value: { amount, currency }, store: { name, country }, source: { key: source } };
}

function withPrice(name: string, expected: object) {
  return { name, prices: expect.arrayContaining([expected]) };
}

/** A product of the 2026 search export. */
function offProduct(barcode: string, figures: (number | null)[], grade: string | null, more = {}) {
  return { barcode, nutrition: offTable(figures), grade, ...more };
}

function offTable(figures: (number | null)[], basis = "PER_100G") {
  const names = ["energyKj", "fat", "saturatedFat", "sugars", "fibre", "protein", "salt"];
  const amounts = figures.map((figure) => figure && expect.closeTo(figure, 2));
  return { basis, ...Object.fromEntries(names.map((name, index) => [name, amounts[index]])) };
}

const WAFER = { nutrition: { energyKcal: 480, fat: 20, sugars: 32 }, servingSize: { amount: 25 } };
const PRICED = ["price-in-product-file.csv"];

const CASES: Case[] = [
  {
    file: "serving-title.csv",
    products: [{ nutrition: { energyKcal: 380, fat: 3, sugars: 30 }, servingSize: { amount: 30 } }],
  },
  {
    file: "serving-header.csv",
    products: [{ nutrition: { energyKcal: 390, fat: 4, sugars: 35 }, servingSize: { amount: 30 } }],
  },
  {
    file: "serving-basis-column.csv",
    products: [
      { nutrition: { energyKcal: 450, fat: 20, sugars: 55 } },
      { nutrition: { energyKcal: 350 } },
    ],
  },
  {
    file: "serving-us-label.csv",
    products: [{ nutrition: { energyKcal: 500, fat: 25, sodium: 0.6 } }],
  },
  {
    file: "pack-sizes.csv",
    products: [99.2, 1500, 800, 150, 42.5].map((amount) => ({
      quantity: { amount: near(amount) },
    })),
  },
  {
    file: "size-three-decimals.csv",
    products: [{ servingSize: { amount: 8 }, nutrition: { energyKcal: 400, sugars: 90 } }],
  },
  {
    file: "usda-prepared.json",
    products: [
      {
        nutrition: { basis: "PER_100ML", energyKcal: 40, sugars: 10.5 },
        grade: expect.any(String),
      },
    ],
  },
  { file: "usda-serving-mg.json", products: [{ servingSize: { amount: null } }], warning: /"MG"/ },
  {
    file: "usda-carbohydrate.json",
    products: [{ nutrition: { carbohydrates: 44, failedChecks: [] } }],
  },
  { file: "usda-atwater.json", products: [{ nutrition: { energyKcal: 398 } }] },
  {
    file: "usda-foundation.json",
    products: [
      { name: "Parsnips, raw", barcode: null, nutrition: { energyKcal: 74, carbohydrates: 13 } },
    ],
  },
  {
    file: "usda-csv.zip",
    products: [
      {
        name: "TOMATO SALSA",
        sources: ["usda"],
        nutrition: { energyKcal: 33, sugars: 3.3, sodium: 0.6 },
      },
    ],
  },
  {
    file: "allergen-cells.csv",
    products: [
      { contains: [], mayContain: [] },
      { contains: [], mayContain: ["PEANUTS", "TREE_NUTS"] },
      { contains: ["GLUTEN", "MILK"], mayContain: ["EGGS", "SESAME"] },
    ],
  },
  {
    file: "allergen-columns.csv",
    products: [{ contains: expect.arrayContaining(["MILK"]), mayContain: ["TREE_NUTS"] }],
  },
  {
    file: "ingredient-columns.csv",
    products: [
      {
        ingredients: {
          text: expect.stringMatching(
            /^Carrots.{1,2}50%\)?, celeriac.{1,2}30%\)?, leeks.{1,2}20%/i,
          ),
        },
        contains: ["CELERY"],
      },
    ],
  },
  {
    file: "long-headers.csv",
    products: [
      { nutrition: { energyKcal: 410 }, ingredients: { language: "de" }, contains: ["GLUTEN"] },
    ],
  },
  { file: "energy-thousands.csv", products: [{ nutrition: { energyKj: 2150 } }] },
  {
    file: "sodium-mg.csv",
    products: [{ nutrition: { salt: 0.8 } }, { nutrition: { salt: 0.01 } }],
  },
  {
    file: "number-words.csv",
    products: [
      { nutrition: { energyKj: 1046, energyKcal: 250 } },
      { nutrition: { fat: 3.2 } },
      { nutrition: { sugars: 0 } },
      { nutrition: { fibre: expect.toBeOneOf([null, 0]) } },
    ],
  },
  {
    file: "price-in-product-file.csv",
    products: [
      { name: "Gouda", prices: [price("10.49", "PLN", "Hill Shop", "PL")] },
      { name: "Butter", prices: [price("7.99", "PLN", "Hill Shop", "PL")] },
    ],
  },
  {
    file: "price-per-kg.csv",
    after: PRICED,
    products: [withPrice("Gouda", price("9.90", "PLN", "Corner Market", "PL"))],
  },
  {
    file: "price-stock-count.csv",
    after: PRICED,
    products: [withPrice("Butter", price("7.49", "PLN", "Corner Market", "PL"))],
  },
  {
    file: "open-prices.csv",
    after: PRICED,
    products: [withPrice("Butter", price("2.35", "EUR", "Épicerie du Port", "FR", "open_prices"))],
    problems: [/carrots/],
  },
  { file: "article-code.csv", products: [{ name: "Rye bread", barcode: "9521300000640" }] },
  {
    file: "duplicate-barcode.csv",
    products: [
      {
        name: "Peanut bar",
        contains: ["PEANUTS"],
        nutrition: { energyKcal: 520, fat: 32, sugars: 35 },
      },
    ],
    problems: [/on line 2 too/],
  },
  {
    file: "shopify.csv",
    products: [250, 500].map((amount) => ({
      name: "Plum jam",
      brand: "Example Foods",
      quantity: { amount },
    })),
  },
  {
    file: "woocommerce.csv",
    products: [{ name: "Heather honey", brand: "Example Foods", quantity: null, prices: [] }],
  },
  {
    file: "french-headers.csv",
    products: [
      {
        name: "Sablés",
        quantity: { amount: 150 },
        contains: ["GLUTEN", "MILK"],
        nutrition: { energyKcal: 505, fat: 25.5, saturatedFat: 16.2, sugars: 21, salt: 0.75 },
      },
    ],
  },
  { file: "merged-header.xlsx", products: [WAFER] },
  { file: "merged-header-groups.xlsx", products: [WAFER] },
  {
    file: "units-in-formats.xlsx",
    products: [
      {
        nutrition: {
          fat: 0.5,
          sodium: 0.012,
          fatValue: { qualifier: "LESS_THAN" },
        },
      },
    ],
  },
  {
    file: "merged-rows.xlsx",
    products: [
      { contains: expect.arrayContaining(["PEANUTS"]) },
      { contains: expect.arrayContaining(["PEANUTS"]) },
      {},
    ],
    warning: /Hidden rows/,
  },
  {
    file: "generic-foods.csv",
    products: [35, 105].map((energyKcal) => ({ barcode: null, nutrition: { energyKcal } })),
  },
  {
    file: "off-search-2026.tsv",
    products: [
      offProduct("5908880000019", [1882.8, 17, 2.2, 26, 5.5, 7.5, 0.55], "D"),
      offProduct("5908880000026", [], "C", {
        nutrition: offTable([105, null, 0, 5.8, null, 0, 0.02], "PER_100ML"),
      }),
      offProduct("5908880000033", [2092, 24, 3, 2, 4, 6, 1.5], "D"),
      offProduct("5908880000040", [1600, 3, 1.8, 74, 7, 5, 0.3], "E", {
        preparedNutrition: offTable([330, null, 1.2, 11.5, null, 3.7, 0.13], "PER_100ML"),
      }),
      offProduct("5908880000057", [350, 0.4, 0.1, 3.1, 3.9, 4.9, 0.5], "A"),
      offProduct("5908880000064", [], null, { nutrition: null }),
    ],
  },
];

/** The products of the latest import's records and prices. */
async function productIdsOfLatestImport({ services: { db } }: App) {
  const { id: importId } = await db.import.findFirstOrThrow({ orderBy: { id: "desc" } });
  const batches = await db.recordBatch.findMany({
    where: { importId },
    select: { recordIds: true },
  });
  const ids = batches.flatMap(({ recordIds }) => recordIds);
  const rows = [
    ...(await db.record.findMany({ where: { id: { in: ids } }, orderBy: { id: "asc" } })),
    ...(await db.price.findMany({ where: { importId } })),
  ];
  return [...new Set(rows.map(({ productId }) => productId))];
}

async function served(client: ApiClient, id: number | null) {
  const product = await client.get(PRODUCT, { id });
  const allergensThat = (wanted: string) =>
    product.allergens
      .filter(({ presence }: Json) => presence === wanted)
      .map(({ allergen }: Json) => allergen)
      .sort();
  return {
    ...product,
    contains: allergensThat("CONTAINS"),
    mayContain: allergensThat("MAY_CONTAIN"),
    grade: product.scores.nutriScore?.grade ?? null,
    prices: product.priceHistory.nodes,
    sources: product.provenance.sources.map(({ key }: Json) => key),
  };
}

test.for(CASES)("$file is served right", async (each, { app, anonymous }) => {
  const { file, after = [], products, problems = [], warning } = each;
  for (const earlier of after) {
    await app.importFile(path.join(FOLDER, earlier));
  }
  const report = await app.importFile(path.join(FOLDER, file));

  expect(report.problems.map(({ message }) => message)).toEqual(
    problems.map((pattern) => expect.stringMatching(pattern)),
  );
  expect(report.warnings.map(({ message }) => message).join("\n")).toMatch(warning ?? /^/);
  const ids = await productIdsOfLatestImport(app);
  expect(await Promise.all(ids.map((id) => served(anonymous, id)))).toMatchObject(products);
  expect(await app.importFile(path.join(FOLDER, file))).toMatchObject({ created: 0, updated: 0 });
});
