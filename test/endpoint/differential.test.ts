import { ApolloGateway, LocalGraphQLDataSource } from "@apollo/gateway";
import { ApolloServer } from "@apollo/server";
import pg from "pg";
import { expect, onTestFinished, vi } from "vitest";
import { requireSubgraph, SUBGRAPHS } from "../../cli/subgraphs.ts";
import { composeGraph } from "../../gateway/supergraph.ts";
import { createDatabase } from "../../lib/platform/index.ts";
import { authenticate } from "../../subgraphs/accounts/index.ts";
import { createViewer } from "../../subgraphs/contracts/index.ts";
import { buildExecutableSchema } from "../../subgraphs/runtime/executable-schema.ts";
import { generateProduct } from "../bench/catalog/products.ts";
import { pickUniform, seededRandom } from "../bench/catalog/vocabulary.ts";
import type { App } from "../support/app.ts";
import type { Json } from "../support/client.ts";
import { test } from "../support/fixtures.ts";
import * as operations from "../bench/catalog/operations.ts";

const SIZE = 900;

/** Each round imports newer values for the first `count` products, by shifting their contents. */
function importGenerated(app: App, count: number, round = 0) {
  const lines = Array.from({ length: count }, (_, serial) =>
    JSON.stringify({
      ...generateProduct(serial + round * SIZE),
      code: generateProduct(serial)["code"],
      countries_tags: serial % 9 ? ["en:united-states"] : [],
      last_modified_t: 1_780_000_000 + round,
    }),
  );
  return app.importText(lines.join("\n"));
}

/**
 * Apollo's local data source on plain Prisma: no response cache, row cache or prepared statement.
 */
async function startUntunedGateway({ services }: App) {
  const db = createDatabase(services.pool);
  process.env["APOLLO_TELEMETRY_DISABLED"] = "true";
  const gateway = new ApolloGateway({
    supergraphSdl: composeGraph(SUBGRAPHS.map(({ name }) => name)).supergraphSdl,
    buildService({ name }) {
      const subgraph = requireSubgraph(name);
      const source = new LocalGraphQLDataSource(buildExecutableSchema(subgraph));
      return {
        process({ context, ...options }: Json) {
          const scope = { ...services, db, viewer: createViewer(context.caller) };
          return source.process({
            ...options,
            context: { ...scope, loaders: subgraph.createLoaders(scope) },
          });
        },
      };
    },
  });
  const server = new ApolloServer<object>({ gateway });
  await server.start();
  onTestFinished(() => server.stop());

  return async (token: string | undefined, query: string, variables: object) => {
    const caller = { identity: token ? await authenticate(db, token) : null, address: "" };
    const { body }: Json = await server.executeOperation(
      { query, variables },
      { contextValue: { caller } },
    );
    return JSON.parse(JSON.stringify(body.singleResult));
  };
}

test("the tuned gateway matches an untuned one, before and after writes", async ({
  app,
  anonymous,
  shopper,
}) => {
  const executeUntuned = await startUntunedGateway(app);
  await importGenerated(app, SIZE);

  for (const [round, allergen] of ["MILK", "GLUTEN"].entries()) {
    await importGenerated(app, 100, round);
    await shopper.query(
      `mutation { preferencesUpdate(input: { avoidAllergens: [${allergen}] }) { userErrors { code } } }`,
    );
    const random = seededRandom(1);
    const { CARD, EXPLANATION, ALTERNATIVES, LISTING, OVERVIEW, SEARCH, SEARCHES } = operations;
    for (const query of [
      CARD,
      CARD,
      CARD,
      CARD,
      EXPLANATION,
      ALTERNATIVES,
      LISTING,
      OVERVIEW,
      SEARCH,
      SEARCH,
    ]) {
      const variables = {
        ...operations.randomBarcode(100, random),
        ...operations.randomCategory(random),
        ...pickUniform(Object.values(SEARCHES), random)(random),
      };
      for (const client of [anonymous, shopper]) {
        const expected = await executeUntuned(client.token, query, variables);
        expect(expected.errors).toBeUndefined();
        const fresh = await client.send(query, variables);
        const cached = await client.send(query, variables);
        expect([fresh, cached]).toEqual([expected, expected]);
      }
    }
  }
});

test("the fast search finds what an exhaustive one does, page after page", async ({
  app,
  anonymous,
}) => {
  await importGenerated(app, SIZE);
  await importGenerated(app, 200, 2);
  const random = seededRandom(2);
  const searches = [
    ...["ch", "to", "milk", "ser", "bread", "tomato juice", "chocolte"].map((words) => ({ words })),
    ...Object.values(operations.SEARCHES).flatMap((kind) =>
      [1, 2, 3, 4, 5].map(() => kind(random)),
    ),
  ];
  const SEARCH = `query ($words: String!, $allergens: [Allergen!], $after: String) {
    search(query: $words, country: "US", filter: { avoidAllergens: $allergens }, first: 2, after: $after) {
      edges { relevance node { id } } didYouMean pageInfo { hasNextPage endCursor } } }`;

  async function threePagesOf(search: object) {
    const pages = [await anonymous.get(SEARCH, search)];
    while (pages.length < 3 && pages.at(-1).pageInfo.hasNextPage) {
      pages.push(
        await anonymous.get(SEARCH, { ...search, after: pages.at(-1).pageInfo.endCursor }),
      );
    }
    return pages;
  }
  const statements = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => statements.mockRestore());
  async function searchAll() {
    statements.mockClear();
    const results = await Promise.all(searches.map(threePagesOf));
    const shortcuts = statements.mock.calls.filter(([sql]) =>
      JSON.stringify(sql).includes("l.product_id = ANY("),
    );
    return { results, shortcuts: shortcuts.length };
  }

  const fast = await searchAll();
  // Every shortcut goes through this table. Without it, each match is read and ranked.
  await app.services.pool.query("TRUNCATE catalog.name_start");
  const exhaustive = await searchAll();

  expect(fast.shortcuts).toBeGreaterThan(searches.length);
  expect(exhaustive.shortcuts).toBe(0);
  expect(fast.results).toEqual(exhaustive.results);
});
