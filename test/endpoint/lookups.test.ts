import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { startApp } from "../support/app.ts";
import type { Json } from "../support/client.ts";
import { test as base } from "../support/fixtures.ts";
import { lookupOf, scan } from "../support/lookups.ts";
import { productNamed, replyWith, startOpenFoodFacts } from "../support/open-food-facts.ts";
import { lacksRealData, realFile } from "../support/real-data.ts";
import { CEREAL, daysAgo, newBarcode, readProduct, importFromSource } from "../support/sources.ts";

const test = base.extend<{ off: Awaited<ReturnType<typeof startOpenFoodFacts>> }>({
  off: [
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from here.
    async ({}, use) => {
      await using off = await startOpenFoodFacts();
      await use(off);
    },
    { scope: "file" },
  ],
  app: [
    async ({ off }, use) => {
      await using app = await startApp(off.environment, { worker: "queued" });
      await use(app);
    },
    { scope: "file" },
  ],
});

const SCAN_LOOKED_UP = `subscription { scanLookedUp { id product { name } lookup { status } } }`;

function eventsOf({ results }: { results: Json[] }) {
  return results.map(({ data }) => data.scanLookedUp);
}

test("a scan answers before the service does, and only those allowed to see it receive the result", async ({
  app,
  off,
  shopper,
  moderator,
}) => {
  const barcode = newBarcode();
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  off.replies.set(barcode, (...args) => void released.then(() => productNamed("Kvass")(...args)));
  const [second, stranger] = [await app.userWith(), await app.userWith()];
  const [mine, staff, strangers] = await Promise.all(
    [shopper, moderator, stranger].map((client) => client.subscribe(SCAN_LOOKED_UP)),
  );

  const [own, other] = await Promise.all([scan(shopper, barcode), scan(second, barcode)]);
  expect(own).toMatchObject({ product: null, lookup: { status: "PENDING", isRefresh: false } });
  expect(other.lookup.status).toBe("PENDING");
  release();

  const found = { product: { name: "Kvass" }, lookup: { status: "FOUND" } };
  await expect.poll(() => eventsOf(staff)).toHaveLength(2);
  await expect.poll(() => eventsOf(mine)).toEqual([{ id: own.id, ...found }]);
  expect(off.timesAsked(barcode)).toBe(1);

  // Events arrive in order, so receiving the stranger's own proves that none came before it.
  const { id } = await scan(stranger, newBarcode());
  await expect.poll(() => eventsOf(strangers).map((each) => each.id)).toEqual([id]);
});

test.skipIf(lacksRealData)(
  "a real reply becomes a scored product with its source and history",
  async ({ off, shopper }) => {
    const body = readFileSync(realFile("off", "api", "product_737628064502.json"), "utf8");
    off.replies.set("0737628064502", replyWith(200, body));
    const { id } = await scan(shopper, "737628064502");
    await expect.poll(async () => (await lookupOf(shopper, id)).status).toBe("FOUND");

    const { product } = await scan(shopper, "0737628064502");
    const selection = `name scores { nutriScore { grade } } history { nodes { cause source { key } } }`;
    expect(await readProduct(shopper, product.id, selection)).toEqual({
      name: JSON.parse(body).product.product_name,
      scores: { nutriScore: { grade: expect.stringMatching(/^[A-E]$/) } },
      history: { nodes: [{ cause: "LOOKUP", source: { key: "open_food_facts" } }] },
    });
    expect(off.timesAsked("0737628064502")).toBe(1);
  },
);

test("a miss is remembered for a day", async ({ app, off, shopper, moderator }) => {
  const barcode = newBarcode();
  const { id } = await scan(shopper, barcode);
  await expect.poll(async () => (await lookupOf(shopper, id)).status).toBe("NOT_FOUND");
  expect((await scan(shopper, barcode)).lookup.status).toBe("NOT_FOUND");
  expect(await moderator.get(`{ missingBarcodes { barcode lookup { status } } }`)).toContainEqual({
    barcode,
    lookup: { status: "NOT_FOUND" },
  });

  await app.services.db.lookup.update({ where: { barcode }, data: { updatedAt: daysAgo(1.1) } });
  await scan(shopper, barcode);
  await expect.poll(() => off.timesAsked(barcode)).toBe(2);
});

test("an error page is reported as unavailable", async ({ off, shopper }) => {
  const barcode = newBarcode();
  off.replies.set(barcode, replyWith(404, "<html>No such site</html>"));
  const subscription = await shopper.subscribe(SCAN_LOOKED_UP);
  const { id } = await scan(shopper, barcode);
  await expect
    .poll(() => eventsOf(subscription))
    .toEqual([{ id, product: null, lookup: { status: "UNAVAILABLE" } }]);
  expect(await lookupOf(shopper, id)).toMatchObject({
    problem: "Open Food Facts answered HTTP 404.",
    retryAt: expect.any(String),
  });
});

test("a stale product is served at once and then refreshed; a fresh one is left alone", async ({
  app,
  off,
  shopper,
}) => {
  const [stale, fresh] = [newBarcode(), newBarcode()];
  await importFromSource(app, "open_food_facts", {
    barcode: stale,
    ...CEREAL,
    observed_at: daysAgo(400),
  });
  await importFromSource(app, "open_food_facts", { barcode: fresh, ...CEREAL });
  off.replies.set(stale, productNamed("Oat hoops", { lang: "en" }));
  const subscription = await shopper.subscribe(SCAN_LOOKED_UP);

  expect((await scan(shopper, fresh)).lookup).toBeNull();
  const { id, lookup } = await scan(shopper, stale);
  expect(lookup.isRefresh).toBe(true);
  await expect
    .poll(() => eventsOf(subscription))
    .toEqual([{ id, product: { name: "Oat hoops" }, lookup: { status: "FOUND" } }]);

  // Its other values are as old as they were, which is no reason to ask again.
  expect((await scan(shopper, stale)).lookup.status).toBe("FOUND");
});

test("an in-store code is never looked up", async ({ shopper }) => {
  expect((await scan(shopper, "2406024003177")).lookup).toBeNull();
});
