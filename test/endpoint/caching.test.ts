import { createHash } from "node:crypto";
import pg from "pg";
import { expect, onTestFinished, vi } from "vitest";
import { type App, startApp } from "../support/app.ts";
import { test } from "../support/fixtures.ts";
import { CEREAL, csvOf, newBarcode, importFromSource } from "../support/sources.ts";

const CARD = `query ($barcode: String!) { productByBarcode(barcode: $barcode) {
  name category { name } suitability { verdict } stores { price { amount } }
  provenance { badge fields { field source { name licence attribution } } } } }`;

async function importCereal(app: App) {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { barcode, ...CEREAL });
  return { barcode };
}

/** Counts the statements that read a table, as the queries that begin an execution do. */
function watchReadsOf(table: string) {
  const statements = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => statements.mockRestore());
  return () => statements.mock.calls.filter(([sql]) => JSON.stringify(sql).includes(table)).length;
}

test("requests at the same time share one execution, and later ones need none", async ({
  app,
  anonymous,
}) => {
  const variables = await importCereal(app);
  const lookUps = watchReadsOf("catalog.product named");
  const cards = await Promise.all(Array.from({ length: 20 }, () => anonymous.get(CARD, variables)));
  expect(cards.map(({ name }) => name)).toEqual(Array(20).fill("Oat rings"));
  await anonymous.get(CARD, variables);
  expect(lookUps()).toBe(1);
});

test("different queries share cached rows, and each reads the table versions once", async ({
  app,
  anonymous,
}) => {
  const id = await importFromSource(app, "retailer", { barcode: newBarcode(), ...CEREAL });
  await anonymous.get(`{ product(id: ${id}) { name } }`);

  const [productReads, versionReads] = ["catalog.product", "common.stamp"].map(watchReadsOf);
  expect(await anonymous.get(`{ product(id: ${id}) { brand } }`)).toEqual({ brand: "Wren" });
  expect([productReads(), versionReads()]).toEqual([0, 1]);
});

test("a scan leaves responses in the cache, and the same mutation twice runs twice", async ({
  app,
  shopper,
}) => {
  const variables = await importCereal(app);
  await shopper.get(CARD, variables);
  const scan = `mutation ($barcode: String!) { scanRecord(barcode: $barcode) { scan { id } } }`;
  const [first, second] = await Promise.all([
    shopper.get(scan, variables),
    shopper.get(scan, variables),
  ]);
  expect(first.scan.id).not.toBe(second.scan.id);

  const lookUps = watchReadsOf("catalog.product named");
  await shopper.get(CARD, variables);
  expect(lookUps()).toBe(0);
});

test("a write in one process shows in the very next response of another", async ({
  app,
  admin,
}) => {
  await using other = await startApp({ DATABASE_URL: app.databaseUrl });
  const variables = await importCereal(app);
  const read = () => other.clientFor().get(CARD, variables);
  expect(await read()).toMatchObject({ name: "Oat rings", stores: [] });

  for (const round of [1, 2, 3, 4, 5]) {
    await importFromSource(app, "retailer", { ...variables, name: `Oat rings ${round}` });
    expect((await read()).name).toBe(`Oat rings ${round}`);
  }
  await app.importText(csvOf({ ...variables, store: "Lidl", country: "PL", price: "4.99" }));
  expect((await read()).stores).toEqual([{ price: { amount: "4.99" } }]);

  await app.services.pool.query(
    `UPDATE catalog.category SET name = 'Flakes' WHERE slug = 'cereals'`,
  );
  expect((await read()).category.name).toBe("Flakes");

  for (const isEnabled of [true, false]) {
    await admin.query(
      `mutation { flagUpdate(key: "data_provenance_ui", input: { isEnabled: ${isEnabled} }) { userErrors { code } } }`,
    );
    expect((await read()).provenance.badge !== null).toBe(isEnabled);
  }
});

test("each viewer gets their own response, by their current preferences and token", async ({
  app,
  anonymous,
  shopper,
  admin,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { barcode, ...CEREAL, allergens: "milk" });
  const verdicts = () =>
    Promise.all(
      [anonymous, shopper, admin].map(
        async (who) => (await who.get(CARD, { barcode })).suitability?.verdict,
      ),
    );

  expect(await verdicts()).toEqual([undefined, "YES", "YES"]);
  await shopper.query(
    `mutation { preferencesUpdate(input: { avoidAllergens: [MILK] }) { userErrors { code } } }`,
  );
  expect(await verdicts()).toEqual([undefined, "NO", "YES"]);

  await admin.query(`mutation { userDisable(id: "${shopper.id}") { userErrors { code } } }`);
  expect(await shopper.failure(CARD, { barcode })).toMatchObject({ code: "UNAUTHENTICATED" });
});

test("staff who receive one scan each get it under their own preferences", async ({
  app,
  shopper,
}) => {
  const barcode = newBarcode();
  await importFromSource(app, "retailer", { barcode, ...CEREAL, allergens: "milk" });
  const staff = await Promise.all([1, 2, 3].map(() => app.userWith("MODERATOR")));
  const feeds = await Promise.all(
    staff.map((each) =>
      each.subscribe(`subscription { scanRecorded { product { suitability { verdict } } } }`),
    ),
  );
  const verdicts = () =>
    feeds.map(({ results }) =>
      results.map(({ data }) => data.scanRecorded.product.suitability.verdict),
    );
  const scan = () =>
    shopper.query(`mutation { scanRecord(barcode: "${barcode}") { userErrors { code } } }`);

  const lookUps = watchReadsOf("catalog.product named");
  await scan();
  await expect.poll(verdicts).toEqual([["YES"], ["YES"], ["YES"]]);
  // One for the scan itself, and one for all three subscribers.
  expect(lookUps()).toBe(2);

  await staff[1]?.query(
    `mutation { preferencesUpdate(input: { avoidAllergens: [MILK] }) { userErrors { code } } }`,
  );
  await scan();
  await expect.poll(verdicts).toEqual([
    ["YES", "YES"],
    ["YES", "NO"],
    ["YES", "YES"],
  ]);
});

test("a persisted query by GET is compressed, has an ETag, and is sent again only when it has changed", async ({
  app,
}) => {
  const variables = await importCereal(app);
  const extensions = {
    persistedQuery: { version: 1, sha256Hash: createHash("sha256").update(CARD).digest("hex") },
  };
  const byHash = { variables: JSON.stringify(variables), extensions: JSON.stringify(extensions) };
  const get = (parameters: Record<string, string>, headers = {}) =>
    fetch(`${app.url}/graphql?${new URLSearchParams(parameters)}`, { headers });

  expect(await (await get(byHash)).json()).toMatchObject({
    errors: [{ extensions: { code: "PERSISTED_QUERY_NOT_FOUND" } }],
  });
  const card: unknown = await (await get({ ...byHash, query: CARD })).json();
  expect(card).toMatchObject({ data: { productByBarcode: { name: "Oat rings" } } });

  for (const [accepted, encoding] of [
    ["br, gzip", "br"],
    ["br;q=0, gzip", "gzip"],
    ["identity", null],
  ]) {
    const reply = await get(byHash, { "accept-encoding": accepted });
    expect([reply.headers.get("content-encoding"), await reply.json()]).toEqual([encoding, card]);
  }

  const { headers } = await get(byHash);
  expect(headers.get("cache-control")).toBe("private, no-cache");
  const conditional = { "if-none-match": headers.get("etag") };
  await importCereal(app);
  expect((await get(byHash, conditional)).status).toBe(304);
  await importFromSource(app, "retailer", { ...variables, name: "Oat hoops" });
  expect((await get(byHash, conditional)).status).toBe(200);

  const personal = await get({ query: "{ categories { name } ... { viewer { id } } }" });
  expect([personal.headers.get("cache-control"), personal.headers.get("etag")]).toEqual([
    "no-store",
    null,
  ]);
});

test("every table either changes a table version or is known to affect no cached response", async ({
  app,
}) => {
  const { rows } = await app.services.pool.query<{ name: string }>(`
    SELECT oid::regclass::text AS name FROM pg_class c
    WHERE relkind = 'r' AND relnamespace::regnamespace::text
        IN ('accounts', 'catalog', 'flags', 'preferences', 'provenance', 'scoring', 'stores')
      AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND tgname = 'change_stamp')`);
  expect(rows.map(({ name }) => name).sort()).toEqual([
    "catalog.missed_barcode",
    "catalog.retired_listing",
    "catalog.scan",
    "provenance.import",
    "provenance.lookup",
    "provenance.lookup_slot",
    "provenance.mirror_file",
    "provenance.mirror_sync",
    "provenance.photo",
    "provenance.product_words",
    "provenance.record",
    "provenance.record_batch",
    "provenance.refused_rows",
    "provenance.reread",
    "provenance.source_mapping",
    "provenance.submission",
    "provenance.submitter",
    // These two change only together with `provenance.lexicon_version`.
    "provenance.taught_word",
    "provenance.taxonomy",
  ]);
});
