import { expect, test } from "vitest";
import { startApp } from "../../support/app.ts";
import {
  deltaOfNight,
  INDEX,
  isoTimeOfNight,
  OBSOLETE,
  offProduct,
} from "../../support/export-server.ts";
import { importFromSource, newBarcode } from "../../support/sources.ts";
import { GERMANY, startMirror } from "./fixtures.ts";

test("deltas are applied oldest first, corrections survive and withdrawn values go", async () => {
  await using mirror = await startMirror();
  const { server, admin } = mirror;
  const [rings, added] = [newBarcode(), newBarcode()];
  const first = { brands: "Wren", quantity: "500 g", nutriments: { sugars_100g: 9, salt_100g: 1 } };
  await mirror.importExport([offProduct(rings, 1, first)]);
  const { id } = await mirror.product(rings, "id");
  await admin.get(
    `mutation { productEdit(id: "${id}", input: { brand: "Robin" }) { __typename } }`,
  );

  server.publishDelta(1, [offProduct(rings, 1, first)]);
  server.publishDelta(2, [offProduct(added, 2, { product_name: "Rusks" })]);
  const newest = { product_name: "Oat hoops", brands: "Finch", nutriments: { sugars_100g: 7 } };
  server.publishDelta(3, [offProduct(rings, 3, newest)]);
  expect((await mirror.sync()).failures).toEqual([]);

  const agents = new Set(server.requests.map(({ userAgent }) => userAgent));
  expect([...agents]).toEqual([expect.stringMatching(/^Provender\/.* \(operator@example.com\)$/)]);
  expect(server.takeDownloads()).toEqual([INDEX, deltaOfNight(2), deltaOfNight(3), OBSOLETE]);
  expect(await mirror.product(added)).toEqual({ name: "Rusks" });
  expect(
    await mirror.product(rings, "name brand quantity { __typename } nutrition { sugars salt }"),
  ).toEqual({
    name: "Oat hoops",
    brand: "Robin",
    quantity: null,
    nutrition: { sugars: 7, salt: null },
  });
  expect(await mirror.status()).toMatchObject({
    countries: null,
    completeUntil: isoTimeOfNight(3),
    gaps: [],
    lastSync: { isRunning: false, failures: [] },
  });

  const trail = () => admin.get(`{ auditTrail(action: "sync") { nodes { after } } }`);
  const before = [await mirror.imports(), await trail()];
  expect(before[1].nodes).toEqual([
    { after: { applied: [deltaOfNight(2), deltaOfNight(3), OBSOLETE], failures: [] } },
  ]);
  expect(await mirror.sync()).toMatchObject({ applied: [], failures: [] });
  expect(server.takeDownloads()).toEqual([INDEX]);
  expect([await mirror.imports(), await trail()]).toEqual(before);
});

test("the obsolete export retires only what the mirror has and no stronger source lists", async () => {
  await using mirror = await startMirror();
  const { server, app } = mirror;
  const [gone, stocked, usersOwn, unknown] = [
    newBarcode(),
    newBarcode(),
    newBarcode(),
    newBarcode(),
  ];
  await mirror.importExport([offProduct(gone, 1), offProduct(stocked, 1)]);
  await importFromSource(app, "retailer", { barcode: stocked, name: "Oat rings" });
  await importFromSource(app, "user", { barcode: usersOwn, name: "Oat rings" });
  const listed = [gone, stocked, usersOwn, unknown].map((code) =>
    offProduct(code, 2, { obsolete: "on" }),
  );
  server.publishDelta(1, [offProduct(gone, 1)]);
  server.publish(OBSOLETE, listed);

  expect((await mirror.sync()).applied).toMatchObject([
    { file: OBSOLETE, report: { created: 0, updated: 2, skipped: 2 } },
  ]);
  expect(await mirror.product(gone)).toBeNull();
  expect(await mirror.product(stocked, "isRetired")).toEqual({ isRetired: false });
  expect(await mirror.product(usersOwn, "isRetired")).toEqual({ isRetired: false });

  // It comes back, although the list that is applied after the delta still has it.
  server.publishDelta(2, [offProduct(stocked, 1.5)]);
  server.publishDelta(3, [offProduct(gone, 3)]);
  server.publish(OBSOLETE, listed.slice(0, 2));
  expect((await mirror.sync()).applied).toHaveLength(3);
  expect(await mirror.product(gone, "isRetired")).toEqual({ isRetired: false });
});

test("an unchanged obsolete export is not imported again, though its server names no version", async () => {
  await using mirror = await startMirror({ hasVersions: false });
  const code = newBarcode();
  await mirror.importExport([offProduct(code, 1)]);
  mirror.server.publishDelta(1, [offProduct(code, 1)]);
  await mirror.sync();
  expect(await mirror.sync()).toMatchObject({ applied: [], failures: [] });

  mirror.server.publish(OBSOLETE, [offProduct(code, 2, { obsolete: "on" })]);
  await mirror.sync();
  expect(await mirror.product(code)).toBeNull();
});

test("each imported country is followed from its own export, and a product may leave it", async () => {
  await using mirror = await startMirror();
  const { server } = mirror;
  const [leaving, polish, german, french] = [
    newBarcode(),
    newBarcode(),
    newBarcode(),
    newBarcode(),
  ];
  const firstExport = [offProduct(leaving, 1), offProduct(newBarcode(), 1, GERMANY)];
  await mirror.importExport(firstExport, "PL");
  server.publishDelta(2, [
    offProduct(leaving, 2, { countries_tags: ["en:france"] }),
    offProduct(polish, 2),
    offProduct(german, 2, GERMANY),
    offProduct(french, 2, { countries_tags: ["en:france"] }),
    offProduct(newBarcode(), 2, { countries_tags: [] }),
  ]);

  expect((await mirror.sync()).applied[0]?.report).toMatchObject({ created: 1, skipped: 3 });
  const listing = await mirror.admin.get(`{ products(country: "PL") { nodes { barcode } } }`);
  expect(listing.nodes).toEqual([{ barcode: polish }]);
  expect(await mirror.product(german)).toBeNull();

  await mirror.importExport(firstExport, "DE");
  expect(await mirror.status()).toMatchObject({
    countries: ["DE", "PL"],
    completeUntil: isoTimeOfNight(1),
  });
  await mirror.sync();
  expect(server.takeDownloads()).toEqual([INDEX, deltaOfNight(2), OBSOLETE]);
  expect(await mirror.product(german)).not.toBeNull();
  expect(await mirror.product(french)).toBeNull();
  expect(await mirror.status()).toMatchObject({ completeUntil: isoTimeOfNight(2) });
});

test("an undone delta is lacking again, and without its first import there is no mirror", async () => {
  await using mirror = await startMirror();
  const { server } = mirror;
  const code = newBarcode();
  await mirror.importExport([offProduct(code, 1)]);
  server.publishDelta(2, [offProduct(code, 2, { product_name: "Oat hoops" })]);
  server.publishDelta(3, [offProduct(newBarcode(), 3)]);
  await mirror.undo((await mirror.sync()).applied[0]?.importId);

  expect(await mirror.product(code)).toEqual({ name: "Oat rings" });
  expect(await mirror.status()).toMatchObject({
    completeUntil: isoTimeOfNight(1),
    appliedUntil: isoTimeOfNight(3),
    gaps: [],
  });
  server.takeDownloads();
  await mirror.sync();
  expect(server.takeDownloads()).toEqual([INDEX, deltaOfNight(2), OBSOLETE]);
  expect(await mirror.product(code)).toEqual({ name: "Oat hoops" });

  await mirror.undo((await mirror.imports()).at(-1).id);
  expect(await mirror.status()).toBeNull();
  expect((await mirror.sync()).failures).toEqual([
    expect.stringContaining('Run "provender import open-food-facts" first'),
  ]);
  expect(server.requests).toEqual([]);
});

test("the job syncs only where its setting is on", async () => {
  await using mirror = await startMirror();
  const { server, app } = mirror;
  await mirror.importExport([offProduct(newBarcode(), 1)]);
  server.publishDelta(2, [offProduct(newBarcode(), 2)]);
  const environment = { ...server.environment, DATABASE_URL: app.databaseUrl };
  async function runWorkerOnce(settings: Record<string, string>) {
    const completed = async () =>
      (
        await app.services.pool.query(
          "SELECT FROM pgboss.job WHERE name = 'sync-open-food-facts' AND state = 'completed'",
        )
      ).rows.length;
    const before = await completed();
    await using _ = await startApp({ ...environment, ...settings }, { worker: "all" });
    await expect.poll(completed).toBeGreaterThan(before);
  }

  await runWorkerOnce({});
  expect(server.requests).toEqual([]);
  await runWorkerOnce({ OPEN_FOOD_FACTS_SYNC_ENABLED: "true" });
  expect(await mirror.status()).toMatchObject({ completeUntil: isoTimeOfNight(2) });
});

test("the metrics say how far behind the mirror is, and leave out what is unknown", async () => {
  await using mirror = await startMirror();
  async function samples() {
    const text = await (await fetch(`${mirror.app.url}/metrics`)).text();
    const lines = text.matchAll(/^provender_mirror_(\w+)\{source="open_food_facts"\} (.*)$/gm);
    return Object.fromEntries(lines.map(([, name, value]) => [name, Number(value)]));
  }
  expect(await samples()).toEqual({});

  await mirror.importExport([offProduct(newBarcode(), 7)]);
  const { lag_seconds: lag, ...others } = await samples();
  expect(Math.floor(lag / 3600)).toBe(3 * 24 + 1);
  expect(others).toEqual({});

  mirror.server.publishDelta(9, []);
  await mirror.sync();
  expect(await samples()).toMatchObject({ gaps: 1, sync_failures: 1 });
});
