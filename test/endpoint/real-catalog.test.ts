import { describe, expect } from "vitest";
import { startApp } from "../support/app.ts";
import { namesIn } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";

/** Each query, with what the names of its first three results must hold. */
const QUERIES = {
  mleko: /^mleko/i,
  maslo: /^masło/i,
  milk: /^mleko/i,
  "jogurt naturalny": /^jogurt naturalny/i,
  "orange juice": /pomarańcz/i,
  Apfelsaft: /jab[łl]k/i,
  Haferflocken: /owsiane|oat/i,
  Brot: /^chleb/i,
  pomidory: /^(pomidor|tomat)/i,
  "green tea": /zielon|green/i,
  ryż: /^ryż/i,
  kechup: /ke.chup/i,
  mozarela: /mozz?arella/i,
  "sok (100%)": /^sok.*100/i,
};

describe.skipIf(lacksRealData)("on real products", () => {
  test("everyday searches and alternatives make sense", async ({ app, anonymous }) => {
    await app.importFile(realFile("off", "search_poland_2022.tsv"));
    for (const [query, name] of Object.entries(QUERIES)) {
      const { usual, weighted } = await anonymous.query(
        `query ($query: String!) {
          usual: search(query: $query, first: 3) { nodes { name } }
          weighted: search(query: $query, first: 3, ranking: WEIGHTED) { nodes { name } } }`,
        { query },
      );
      expect([...namesIn(usual), ...namesIn(weighted)]).toEqual(
        Array(6).fill(expect.stringMatching(name)),
      );
    }

    const kinds = { ketchup: /ketchup/i, pasztet: /pasztet/i, "śmietana 18%": /mietan/i };
    for (const [query, name] of Object.entries(kinds)) {
      const { nodes } = await anonymous.get(`{
        search(query: "${query}", first: 1, sort: { by: UNHEALTHINESS, direction: DESC }) {
          nodes { alternatives(first: 3) { product { name } } } } }`);
      const names = nodes[0].alternatives.map(({ product }) => product.name);
      expect(names).toEqual(Array(3).fill(expect.stringMatching(name)));
    }
  });

  test("served grades agree with those that Open Food Facts publishes", async () => {
    await using app = await startApp();
    await app.importFile(realFile("off", "products_2025-06.jsonl"));
    await app.importFile(realFile("off", "dump_2026-03.parquet"));
    await app.importFile(realFile("prices", "open_prices_2025_products.jsonl.gz"));

    const rows = await app.services.db.$queryRaw<{ ours: string | null; theirs: string }[]>`
      SELECT l.nutri_score AS ours, s.inputs->>'publishedGrade' AS theirs
      FROM catalog.listing l JOIN scoring.score_sheet s USING (product_id)
      WHERE s.inputs ? 'publishedGrade'`;
    const graded = rows.filter(({ ours }) => ours);
    const agreeing = graded.filter(({ ours, theirs }) => ours === theirs);
    if (process.env["PROVENDER_TEST_FIGURES"]) {
      console.table({ published: rows.length, graded: graded.length, agreeing: agreeing.length });
    }

    expect(graded.length).toBeGreaterThan(950);
    expect(agreeing.length / graded.length).toBeGreaterThanOrEqual(0.98);
  });
});
