import pg from "pg";
import { expect, onTestFinished, vi } from "vitest";
import { startApp } from "../support/app.ts";
import { CARD } from "../support/card.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, csvOf, newBarcode, importFromSource } from "../support/sources.ts";

test("a list of 50 cards costs as many SQL statements as a list of 2", async ({ app, shopper }) => {
  const rows = Array.from({ length: 60 }, (_, index) => ({
    barcode: newBarcode(),
    ...CEREAL,
    quantity: "250 g",
    sugars: index,
  }));
  await app.importText(csvOf(...rows));
  await app.importText(
    csvOf(...rows.map(({ barcode }) => ({ barcode, store: "Lidl", country: "PL", price: "4.99" }))),
  );
  await shopper.query(
    `mutation { preferencesUpdate(input: { diet: VEGAN, avoidAllergens: [MILK] }) { userErrors { code } } }`,
  );

  const statements = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => statements.mockRestore());
  async function statementsFor(first: number) {
    // These writes change the table versions, which empties the caches.
    await app.services.pool.query(`DELETE FROM catalog.product WHERE false;
      DELETE FROM catalog.category WHERE false; DELETE FROM accounts.credential WHERE false`);
    statements.mockClear();
    const list = `query ($first: Int) { products(first: $first, sort: { by: UNHEALTHINESS, direction: DESC }) { nodes { ...Card } } }`;
    const { nodes } = await shopper.get(list + CARD, { first });
    expect(nodes).toHaveLength(first);
    expect(nodes[1]).toMatchObject({
      suitability: { verdict: "YES" },
      stores: [{ price: { amount: "4.99" } }],
    });
    expect(nodes[1].alternatives).toHaveLength(5);
    return statements.mock.calls.length;
  }
  const few = await statementsFor(2);
  expect(few).toBeGreaterThan(0);
  expect(await statementsFor(50)).toBe(few);
});

test("a subgraph that is down fails only its own field, and its address is not revealed", async ({
  app,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { barcode, ...CEREAL });
  // This URL responds, because it is the gateway's own port, but no subgraph is there.
  const environment = {
    DATABASE_URL: app.databaseUrl,
    SUBGRAPH_URLS: `scoring=${app.url}/gone`,
    LOG_LEVEL: "silent",
  };
  await using degraded = await startApp(environment);
  const reply = await degraded
    .clientFor()
    .send(
      `{ productByBarcode(barcode: "${barcode}") { name scores { novaGroup } provenance { trustScore } } }`,
    );
  expect(reply.data.productByBarcode).toEqual({
    name: "Oat rings",
    scores: null,
    provenance: { trustScore: 0.8 },
  });
  expect(reply.errors).toMatchObject([
    { message: "The scoring service is unavailable.", extensions: { errorId: expect.any(String) } },
  ]);
  expect(JSON.stringify(reply)).not.toContain("127.0.0.1");
});
