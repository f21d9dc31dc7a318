import { expect, onTestFinished, test } from "vitest";
import { lookUpBarcode } from "../../subgraphs/provenance/lookups/job.ts";
import { cleanUpLookups } from "../../subgraphs/provenance/lookups/lookups.ts";
import { takeSlot } from "../../subgraphs/provenance/lookups/rate-limit.ts";
import { type App, startApp } from "../support/app.ts";
import { lookupOf, scan } from "../support/lookups.ts";
import { productNamed, replyWith, startOpenFoodFacts } from "../support/open-food-facts.ts";
import { CEREAL, daysAgo, importFromSource, newBarcode } from "../support/sources.ts";
import { newInstallation } from "./support/installation.ts";

/** A server that queues look-ups, and runs none. */
async function setUp(environment = {}) {
  const off = await startOpenFoodFacts();
  const app = await startApp({ ...off.environment, ...environment });
  onTestFinished(async () => {
    await app[Symbol.asyncDispose]();
    await off[Symbol.asyncDispose]();
  });
  const runJob = (barcode: string) =>
    lookUpBarcode.run(app.services, { barcode }, AbortSignal.timeout(30_000));
  return { off, app, runJob, shopper: await app.userWith() };
}

async function letTimePass({ services }: App, seconds: number) {
  await services.pool.query(
    "UPDATE provenance.lookup_slot SET free_at = free_at - $1 * interval '1 s'",
    [seconds],
  );
}

function secondsUntil(time: string | Date) {
  return (new Date(time).getTime() - Date.now()) / 1000;
}

test("two workers together read 15 products, and no more until a minute has passed", async () => {
  const { off, app, shopper } = await setUp();
  const { db } = app.services;
  const { start } = newInstallation({
    ...off.environment,
    DATABASE_URL: app.databaseUrl,
    // The reads that are held back below must not time out on a busy machine.
    LOOKUP_TIMEOUT_MS: "60000",
  });
  const workers = [start(["worker"]), start(["worker"])];
  for (const { output } of workers) {
    await expect.poll(() => output.stdout, { timeout: 100_000 }).toBe("The worker is ready.\n");
  }

  // A worker makes one request at a time, so these two are answered only if both take part.
  const barcodes = Array.from({ length: 20 }, newBarcode);
  const held: (() => void)[] = [];
  for (const barcode of barcodes.slice(0, 2)) {
    off.replies.set(barcode, (...args) => held.push(() => productNamed("Tea")(...args)));
    await scan(shopper, barcode);
  }
  await expect.poll(() => held).toHaveLength(2);
  await Promise.all(barcodes.slice(2).map((barcode) => scan(shopper, barcode)));
  const lastAnswersFrom = Date.now();
  held.forEach((answer) => answer());

  await expect.poll(() => db.lookup.count({ where: { status: "PENDING" } })).toBe(5);
  expect(off.requests).toHaveLength(15);
  expect(await takeSlot(db, 1000)).toHaveProperty("waitMs");
  // The minute of a slow read runs from its end.
  const freeAt = { gte: new Date(lastAnswersFrom + 60_000) };
  expect(await db.lookupSlot.count({ where: { freeAt } })).toBe(15);

  await letTimePass(app, 60);
  await expect.poll(() => db.lookup.count({ where: { status: "PENDING" } })).toBe(0);
  expect(off.requests.map(({ barcode }) => barcode).sort()).toEqual(barcodes);
  for (const { stop } of workers) {
    expect(await stop()).toMatchObject({ code: 0, stderr: "" });
  }
});

test("a service that hangs is tried five times, with growing delays, and never counts as not found", async () => {
  const { off, app, shopper, runJob } = await setUp({ LOOKUP_TIMEOUT_MS: "50" });
  const barcode = newBarcode();
  off.replies.set(barcode, () => {});
  const { id } = await scan(shopper, barcode);

  const minutes = [];
  for (let attempt = 0; attempt < 5; attempt++) {
    await runJob(barcode);
    const { status, problem, retryAt } = await lookupOf(shopper, id);
    expect([status, problem]).toEqual(["UNAVAILABLE", "Open Food Facts did not answer in time."]);
    minutes.push(retryAt && Math.round(secondsUntil(retryAt) / 60));
  }
  expect(minutes).toEqual([1, 2, 4, 8, null]);
  const { rows } = await app.services.pool.query(
    "SELECT FROM pgboss.job WHERE name = 'look-up-barcode' AND start_after > now()",
  );
  expect(rows).toHaveLength(4);

  await app.services.db.lookup.update({ where: { barcode }, data: { updatedAt: daysAgo(0.01) } });
  expect((await scan(shopper, barcode)).lookup.status).toBe("PENDING");
});

test("Retry-After delays every barcode, and then they are found", async () => {
  const { off, app, shopper, runJob } = await setUp();
  const barcodes = [newBarcode(), newBarcode()];
  off.replies.set(barcodes[0], replyWith(429, "Slow down", { "retry-after": "3600" }));
  const ids = [];
  for (const barcode of barcodes) {
    const { id } = await scan(shopper, barcode);
    await runJob(barcode);
    const { status, retryAt } = await lookupOf(shopper, id);
    expect([status, Math.round(secondsUntil(retryAt) / 60)]).toEqual(["UNAVAILABLE", 60]);
    ids.push(id);
  }
  expect(off.requests).toHaveLength(1);

  await letTimePass(app, 3600);
  for (const [index, barcode] of barcodes.entries()) {
    off.replies.set(barcode, productNamed("Rusks"));
    await runJob(barcode);
    expect(await lookupOf(shopper, ids[index])).toMatchObject({ status: "FOUND", problem: null });
  }
});

test("the backlog is bounded, keeps room for unknown barcodes, and drops lost look-ups", async () => {
  const { app, shopper } = await setUp({ LOOKUP_BACKLOG_LIMIT: "3" });
  const statusOf = async (barcode: string) => (await scan(shopper, barcode)).lookup?.status;
  const stale = [newBarcode(), newBarcode()];
  for (const barcode of stale) {
    await importFromSource(app, "manual", { barcode, ...CEREAL, observed_at: daysAgo(400) });
  }
  expect([await statusOf(stale[0]), await statusOf(stale[1])]).toEqual(["PENDING", undefined]);

  const statuses = await Promise.all(Array.from({ length: 4 }, () => statusOf(newBarcode())));
  expect(statuses.join(" ").match(/PENDING/g)).toHaveLength(2);
  expect(statuses.join(" ").match(/UNAVAILABLE/g)).toHaveLength(2);

  const where = { status: "PENDING" };
  await app.services.db.lookup.updateMany({ where, data: { dueAt: daysAgo(1) } });
  await cleanUpLookups(app.services);
  expect(await statusOf(stale[0])).toBe("UNAVAILABLE");
  expect(await statusOf(newBarcode())).toBe("PENDING");
});

test("nothing is looked up until the operator names the service", async () => {
  const { shopper } = await setUp({ OPEN_FOOD_FACTS_API_URL: "" });
  expect((await scan(shopper, newBarcode())).lookup).toBeNull();
});
