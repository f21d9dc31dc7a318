import { readFileSync } from "node:fs";
import { describe, expect } from "vitest";
import { packagePath } from "../../lib/platform/index.ts";
import { type App, startApp } from "../support/app.ts";
import { lookUp, namesIn } from "../support/catalog.ts";
import type { ApiClient, Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import {
  barcodeOf,
  dateDaysAgo,
  importPrices,
  plainFile,
  productId,
  storeId,
} from "../support/shopping.ts";

const COLUMNS = `name,category,country,quantity,serving_size,energy_kcal,fat,saturated_fat,carbohydrates,sugars,fibre,protein,salt,ingredients`;

const PRODUCTS = `1,Penne,pasta-rice,PL,500 g,80 g,352,2,0.5,68,3.5,3,12,0.3,durum wheat
  2,Penne zero,pasta-rice,PL,500 g,80 g,0,2,0.5,68,3.5,3,12,0.03,durum wheat
  3,Penne salted,pasta-rice,PL,500 g,80 g,365,3,1.5,68,3.5,3,13,1.5,"durum wheat, salt"
  4,Penne huge,pasta-rice,PL,500 g,80 g,2500,2,0.5,68,3.5,3,14,0.03,durum wheat
  5,Penne without a table,pasta-rice,PL,500 g,,,,,,,,,,
  6,Penne negative,pasta-rice,PL,500 g,,,-1,,,,,,,`;

const TRUSTED = ["Penne", "Penne salted", "Penne without a table"];
const DOUBTFUL = ["Penne huge", "Penne negative", "Penne zero"];

const SORTS = [
  null,
  ...["UNHEALTHINESS", "NUTRI_SCORE", "ENERGY", "PROTEIN", "NAME"].flatMap((by) =>
    ["ASC", "DESC"].map((direction) => ({ by, direction })),
  ),
];

test.beforeAll(async ({ app }) => {
  await app.importText(plainFile(COLUMNS, PRODUCTS));
  const prices = [1, 2, 3, 4, 5, 6].map((serial) => `${serial},Lidl,PL,3.00,PLN,${dateDaysAgo(1)}`);
  await importPrices(app, prices.join("\n"));
});

/** `list` is a field whose arguments end in `PAGE`. */
async function namesOfAllPages(client: ApiClient, list: string, sort: Json, first: number) {
  const page =
    "sort: $sort, first: $first, after: $after) { nodes { name } pageInfo { hasNextPage endCursor } }";
  const query = `query ($sort: ProductSort, $first: Int, $after: String) { ${list.replace("PAGE)", page)} }`;
  const names: string[] = [];
  for (let after = null, hasNextPage = true; hasNextPage;) {
    const answer = await client.get(query, { sort, first, after });
    const connection = answer.products ?? answer;
    names.push(...namesIn(connection));
    ({ hasNextPage, endCursor: after } = connection.pageInfo);
  }
  return names;
}

test.for(SORTS)("they come last in every list sorted by %j", async (sort, { app, anonymous }) => {
  const lists = [
    "products(PAGE)",
    'search(query: "penne", ranking: PREFIX_FIRST, PAGE)',
    'search(query: "penne", ranking: WEIGHTED, PAGE)',
    `store(id: "${await storeId(app, "lidl")}") { products(PAGE) }`,
  ];
  for (const list of lists) {
    const names = await namesOfAllPages(anonymous, list, sort, 20);
    expect([names.slice(0, 3).sort(), names.slice(3).sort()]).toEqual([TRUSTED, DOUBTFUL]);
    expect(await namesOfAllPages(anonymous, list, sort, 1)).toEqual(names);
    expect(await namesOfAllPages(anonymous, list, sort, 4)).toEqual(names);
  }
});

test("a doubtful match keeps its relevance", async ({ anonymous }) => {
  const { edges } = await anonymous.get(`{ search(query: "penne zero") { edges { relevance } } }`);
  expect(edges).toEqual([{ relevance: 1 }]);
});

test("a look-up returns one, and says why it is doubtful", async ({ anonymous }) => {
  const selection = `isDoubtful nutrition { failedChecks { code level } }
    scores { confidence { value band summary } unhealthiness { categoryRank { rank total } } }`;
  expect(await lookUp(anonymous, barcodeOf(2), selection)).toEqual({
    isDoubtful: true,
    nutrition: { failedChecks: [{ code: "ENERGY_UNLIKE_NUTRIENTS", level: "ERROR" }] },
    scores: {
      confidence: { value: 49, band: "LOW", summary: expect.stringContaining("344 kcal, not 0") },
      unhealthiness: { categoryRank: null },
    },
  });
  expect(await lookUp(anonymous, barcodeOf(1), selection)).toMatchObject({
    isDoubtful: false,
    scores: {
      confidence: { band: "HIGH" },
      unhealthiness: { categoryRank: { rank: 1, total: 2 } },
    },
  });
});

test.for([
  [{ isDoubtful: true }, DOUBTFUL],
  [{ isDoubtful: false }, TRUSTED],
  [{ confidence: ["HIGH", "MEDIUM"] }, ["Penne", "Penne salted"]],
  [{ confidence: ["LOW"], isDoubtful: false }, ["Penne without a table"]],
  [{ failedChecks: ["ENERGY_TOO_HIGH", "OUT_OF_RANGE"] }, ["Penne huge", "Penne negative"]],
] as const)("the filter %j keeps %j", async ([filter, names], { anonymous }) => {
  const query = "query ($filter: ProductFilter) { products(filter: $filter) { nodes { name } } }";
  expect(namesIn(await anonymous.get(query, { filter })).sort()).toEqual(names);
});

test("none is an alternative or a search suggestion", async ({ anonymous }) => {
  const offered = await lookUp(
    anonymous,
    barcodeOf(3),
    "alternatives { product { name } } any: alternatives(sameCategory: false) { product { name } }",
  );
  const penne = [{ product: { name: "Penne" } }];
  expect(offered).toEqual({ alternatives: penne, any: penne });

  const suggestions = await anonymous.get(`{ searchSuggestions(query: "penne") { text } }`);
  expect(suggestions.map(({ text }) => text).sort()).toEqual(TRUSTED);
});

async function compare(app: App, serials: number[]) {
  const query = `query ($ids: [ID!]!) {
    comparison(productIds: $ids) { note rows { key values bestIndexes } } }`;
  const ids = await Promise.all(serials.map((serial) => productId(app, serial)));
  return app.clientFor().get(query, { ids });
}

test("a comparison shows one's values, marks the best of the others, and says why", async ({
  app,
}) => {
  const { rows, note } = await compare(app, [2, 1, 3]);
  expect(rows.filter(({ bestIndexes }) => bestIndexes.includes(0))).toEqual([]);
  expect(rows).toContainEqual({ key: "energyKcal", values: [0, 352, 365], bestIndexes: [1] });
  expect(rows).toContainEqual({ key: "salt", values: [0.03, 0.3, 1.5], bestIndexes: [1] });
  expect(rows).toContainEqual({ key: "sugars", values: [3.5, 3.5, 3.5], bestIndexes: [] });
  expect(note).toBe('"Penne zero" is never marked best: its nutrition table cannot be right.');
});

test("a product that is compared only with doubtful ones wins nothing", async ({ app }) => {
  const { rows, note } = await compare(app, [3, 2, 4]);
  expect(rows.flatMap(({ bestIndexes }) => bestIndexes)).toEqual([]);
  expect(note).toMatch(/Penne zero.*Penne huge/);
});

test("none is a basket line, even on request", async ({ app, anonymous }) => {
  const query = `query ($input: BasketInput!) { basket(input: $input) {
    lines { product { name } } leftOut { reason count } obstacles { message } } }`;
  const input = { objective: "WEIGHTED_SCORE", budget: "100" };
  const { lines, leftOut } = await anonymous.get(query, { input });
  expect(lines.map(({ product }) => product.name).sort()).toEqual(["Penne", "Penne salted"]);
  expect(leftOut).toContainEqual({ reason: "DOUBTFUL", count: 3 });

  const keep = [{ productId: await productId(app, 2) }];
  expect((await anonymous.get(query, { input: { ...input, keep } })).obstacles).toEqual([
    { message: '"Penne zero" cannot be in the basket: its nutrition table cannot be right.' },
  ]);
});

test("category figures count one only once its table is corrected", async () => {
  await using app = await startApp();
  const counts = async () => {
    const overview = await app
      .clientFor()
      .get(`{ categoryOverview(country: "PL") { productCount scoredCount gradedCount } }`);
    return overview.find(({ productCount }) => productCount > 0);
  };
  await app.importText(plainFile(COLUMNS, PRODUCTS));
  expect(await counts()).toEqual({ productCount: 6, scoredCount: 2, gradedCount: 2 });
  await app.importText(plainFile("energy_kcal", "2,350"));
  expect(await counts()).toEqual({ productCount: 6, scoredCount: 3, gradedCount: 3 });
});

test("the migration marks stored products as an import would", async () => {
  await using app = await startApp();
  const { pool } = app.services;
  const stored = async () => {
    const { rows } = await pool.query(`SELECT
      (SELECT jsonb_agg(t ORDER BY unhealthiness) FROM catalog.tally t WHERE products > 0) AS counts,
      (SELECT jsonb_agg(jsonb_build_array(is_doubtful, confidence, inputs) ORDER BY product_id)
       FROM catalog.listing JOIN scoring.score_sheet USING (product_id)) AS products`);
    return rows;
  };
  await app.importText(plainFile(COLUMNS, PRODUCTS));
  const expected = await stored();

  await pool.query(`
    ALTER TABLE catalog.listing DROP COLUMN is_doubtful, DROP COLUMN failed_checks;
    UPDATE catalog.listing SET confidence = 93 WHERE confidence = 49;
    UPDATE scoring.score_sheet SET inputs = inputs #- '{confidence,tableErrors}';
    DELETE FROM catalog.tally;
    INSERT INTO catalog.tally
    SELECT 'PL', category, COALESCE(unhealthiness, 0), count(*), count(nutri_score),
           count(*) FILTER (WHERE nutri_score IN ('A', 'B')),
           count(nova_group), count(*) FILTER (WHERE nova_group = 4)
    FROM catalog.listing GROUP BY 2, 3`);
  const folder = packagePath("prisma", "migrations", "20261224190000_doubtful_products");
  await pool.query(readFileSync(`${folder}/migration.sql`, "utf8"));
  expect(await stored()).toEqual(expected);
});

describe.skipIf(lacksRealData)("with the Polish export", () => {
  const isInError = ({ nutrition }: Json) =>
    nutrition?.failedChecks.some(({ level }) => level === "ERROR") ?? false;
  const CHECKS = "id nutrition { failedChecks { level } }";

  test("no product in error leads a list, is an alternative or has high confidence", async () => {
    await using app = await startApp();
    await app.importFile(realFile("off", "search_poland_2022.tsv"));
    const client = app.clientFor();

    for (const sort of SORTS) {
      const { nodes } = await client.get(
        `query ($sort: ProductSort) { products(country: "PL", sort: $sort) { nodes { ${CHECKS} } } }`,
        { sort },
      );
      expect(nodes).toHaveLength(20);
      expect([sort, nodes.filter(isInError)]).toEqual([sort, []]);
    }

    const products: Json[] = [];
    for (let after = null, hasNextPage = true; hasNextPage;) {
      const { nodes, pageInfo } = await client.get(
        `query ($after: String) { products(country: "PL", first: 50, after: $after) {
          nodes { ${CHECKS} scores { confidence { band } } alternatives { product { id } } }
          pageInfo { hasNextPage endCursor } } }`,
        { after },
      );
      products.push(...nodes);
      ({ hasNextPage, endCursor: after } = pageInfo);
    }
    const inError = products.filter(isInError);
    const offered = new Set(
      products.flatMap(({ alternatives }) => alternatives.map(({ product }) => product.id)),
    );
    expect(inError.length).toBeGreaterThan(50);
    expect(offered.size).toBeGreaterThan(500);
    expect(products.slice(-inError.length)).toEqual(inError);
    expect(inError.filter(({ id }) => offered.has(id))).toEqual([]);
    expect(inError.filter(({ scores }) => scores.confidence.band !== "LOW")).toEqual([]);
  }, 300_000);
});
