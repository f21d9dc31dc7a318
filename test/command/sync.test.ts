import { randomBytes } from "node:crypto";
import path from "node:path";
import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";
import { lookUp } from "../support/catalog.ts";
import { cloneDatabase } from "../support/database.ts";
import {
  deltaOfNight,
  EXPORT,
  INDEX,
  isoTimeOfNight,
  OBSOLETE,
  offProduct,
  startExportServer,
} from "../support/export-server.ts";
import { newBarcode } from "../support/sources.ts";
import { newInstallation } from "./support/installation.ts";

const SYNC = ["sync", "open-food-facts"];
const MIRROR = "{ openFoodFactsMirror { completeUntil lastSync { isRunning failures } } }";
const LATEST_IMPORT = "{ imports(first: 1) { nodes { id status report { read } } } }";

/** Large enough, even when packed, for its first batches to be stored before its end has come. */
function manyProducts(night: number) {
  return Array.from({ length: 2000 }, () =>
    offProduct(newBarcode(), night, { padding: randomBytes(2000).toString("base64") }),
  );
}

test("a mirror is kept through three nights, a curator's edit, a kill and a gap", async () => {
  await using server = await startExportServer();
  await using app = await startApp();
  const curator = await app.userWith("CURATOR");
  const { folder, run, start } = newInstallation({
    ...server.environment,
    DATABASE_URL: app.databaseUrl,
  });
  const [rings, rusks, german, missed] = [newBarcode(), newBarcode(), newBarcode(), newBarcode()];

  const tooEarly = await run([...SYNC, "--json"]);
  expect(tooEarly.code).toBe(1);
  expect(tooEarly.stderr).toContain('Run "provender import open-food-facts" first');
  expect(JSON.parse(tooEarly.stdout)).toMatchObject({ status: "no-import", secondsBehind: null });

  server.publish(EXPORT, [offProduct(rings, 0, { quantity: "500 g" }), offProduct(rusks, 0)]);
  expect((await run(["import", "open-food-facts", "--country", "PL"])).code).toBe(0);
  server.takeDownloads();

  // The first night, with two cron jobs.
  server.publishDelta(1, [
    offProduct(rings, 1, { brands: "Wren" }),
    offProduct(german, 1, { countries_tags: ["en:germany"] }),
  ]);
  server.publish(OBSOLETE, [offProduct(rusks, 1, { obsolete: "on" })]);
  const twice = await Promise.all([run(SYNC), run(SYNC)]);
  expect(twice.map(({ code }) => code)).toEqual([0, 0]);
  expect(server.takeDownloads()).toEqual([INDEX, deltaOfNight(1), OBSOLETE, INDEX]);
  expect(twice.map(({ stdout }) => stdout).join("")).toContain("0 created, 1 updated");
  const { id, ...served } = await lookUp(curator, rings, "id brand quantity { __typename }");
  expect(served).toEqual({ brand: "Wren", quantity: null });
  expect(await lookUp(curator, rusks, "name")).toBeNull();
  expect(await lookUp(curator, german, "name")).toBeNull();

  await curator.get(
    `mutation { productEdit(id: "${id}", input: { brand: "Robin" }) { __typename } }`,
  );

  // The second night's download stalls, and its process is killed.
  const renamed = { product_name: "Oat hoops", brands: "Finch" };
  server.publishDelta(2, [...manyProducts(2), offProduct(rings, 2, renamed)]);
  server.faults.set(deltaOfNight(2), (response, body) => {
    response.writeHead(200, { "content-length": body.length });
    response.write(body.subarray(0, body.length * 0.75));
  });
  const latestImport = async () => (await curator.get(LATEST_IMPORT)).nodes[0];
  const stalled = start(SYNC);
  await expect
    .poll(async () => (await latestImport()).report.read, { timeout: 60_000 })
    .toBeGreaterThanOrEqual(500);
  expect((await curator.get(MIRROR)).lastSync.isRunning).toBe(true);
  await stalled.stop("SIGKILL");
  await expect
    .poll(() => curator.get(MIRROR))
    .toEqual({
      completeUntil: isoTimeOfNight(1),
      lastSync: { isRunning: false, failures: [expect.stringContaining("Sync again to go on")] },
    });

  server.faults.clear();
  const resumed = await run([...SYNC, "--json"]);
  expect(resumed.code).toBe(0);
  expect(JSON.parse(resumed.stdout)).toMatchObject({
    status: "current",
    completeUntil: isoTimeOfNight(2),
    applied: [{ file: deltaOfNight(2), created: 2000, updated: 1, unchanged: 0 }],
  });
  expect(await lookUp(curator, rings, "name brand")).toEqual({ name: "Oat hoops", brand: "Robin" });

  // One night's delta was never published, and the next brings a retired product back.
  server.publishDelta(4, [offProduct(rusks, 4)]);
  const afterGap = await run([...SYNC, "--json"]);
  expect(afterGap.code).toBe(1);
  expect(afterGap.stderr).toMatch(/^provender: There is a gap.*open-food-facts --country PL.*\n$/);
  expect(JSON.parse(afterGap.stdout)).toMatchObject({
    status: "gap",
    completeUntil: isoTimeOfNight(2),
    appliedUntil: isoTimeOfNight(4),
    gaps: [{ from: isoTimeOfNight(2), to: isoTimeOfNight(3) }],
  });
  expect(await lookUp(curator, rusks, "isRetired")).toEqual({ isRetired: false });

  server.publish(EXPORT, [offProduct(missed, 3), offProduct(rusks, 4)]);
  await run(["import", "open-food-facts", "--country", "PL"]);
  expect(await run(SYNC)).toMatchObject({ code: 0, stderr: "" });
  expect(await lookUp(curator, missed, "name")).not.toBeNull();

  // A restored backup goes on from the same place.
  const backup = path.join(folder, "backup.gz");
  await run(["backup", backup]);
  await using emptyDatabase = await cloneDatabase();
  const env = { DATABASE_URL: emptyDatabase.url };
  await run(["restore", backup], { env });
  const restored = await run([...SYNC, "--json"], { env });
  expect(JSON.parse(restored.stdout)).toMatchObject({ status: "current", applied: [] });
}, 240_000);
