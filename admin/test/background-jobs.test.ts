import { expect } from "vitest";
import { startApp } from "../../test/support/app.ts";
import { lookUp } from "../../test/support/catalog.ts";
import {
  deltaOfNight,
  EXPORT,
  jsonLines,
  OBSOLETE,
  offProduct,
  startExportServer,
} from "../../test/support/export-server.ts";
import { csvOf, newBarcode } from "../../test/support/sources.ts";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";

const SLOW = { timeout: 90_000, interval: 250 };

test("a job that used up its retries is listed with its reason, and an admin retries it", async ({
  app,
  admin,
  open,
}) => {
  await using server = await startExportServer();
  const barcode = newBarcode();
  await app.importText(jsonLines([offProduct(barcode, 6)]), {}, EXPORT);
  server.publishDelta(10, [offProduct(barcode, 10, { product_name: "Oat hoops" })]);
  server.publish(OBSOLETE, [offProduct(newBarcode(), 0, { obsolete: "on" })]);
  server.faults.set(deltaOfNight(10), (response) => response.writeHead(503).end());
  const page = await open("/data/", admin);
  const mirror = page.locator("section", { hasText: "Mirror of Open Food Facts" });
  await expectText(mirror).toMatch(/State Behind Behind by 4 days .* Last sync Never/);

  const settings = { ...server.environment, OPEN_FOOD_FACTS_SYNC_ENABLED: "true" };
  await using _worker = await startApp(
    { ...settings, DATABASE_URL: app.databaseUrl, LOG_LEVEL: "silent" },
    { worker: "all" },
  );
  // The retries would otherwise be spread over hours.
  async function hurryRetries() {
    await app.services.pool.query(
      "UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'",
    );
    return admin.get("{ failedJobs { totalCount } }");
  }
  await expect.poll(hurryRetries, SLOW).toEqual({ totalCount: 1 });
  await expectText(mirror).toMatch(/Has a gap.*run provender import open-food-facts.*answered 503/);

  await page.getByRole("link", { name: "Failed jobs" }).click();
  const jobs = page.getByRole("table", { name: "Failed jobs" });
  await expectText(jobs).toMatch(/Sync open food facts .*answered 503.* 4 Retry/i);
  server.faults.clear();
  [7, 8, 9].forEach((night) => server.publishDelta(night, [offProduct(barcode, night)]));
  await button(jobs, /^Retry/).click();
  await expectText(announcement(page)).toMatch(/^Queued .* again\.$/);
  await page.getByText("No background job has used up its retries.").waitFor();

  await page.getByRole("link", { name: "Imports" }).click();
  await expectText(mirror).toContain("State Current Behind by 1 hour");
  expect(await lookUp(admin, barcode, "name")).toEqual({ name: "Oat hoops" });
});

test("a large import is undone by a worker, and its open report follows", async ({
  app,
  curator,
  open,
}) => {
  const barcodes = Array.from({ length: 5001 }, () => newBarcode());
  const rows = barcodes.map((barcode) => ({ barcode, name: "Rusks" }));
  await app.importText(csvOf(...rows), {}, "range.csv");
  const ends = [barcodes[0] ?? "", barcodes.at(-1) ?? ""];
  const served = () => Promise.all(ends.map((barcode) => lookUp(curator, barcode, "name")));
  const { id } = await lookUp(curator, ends[0] ?? "", "id");

  const page = await open("/data/", curator);
  await button(page, "Report of range.csv").click();
  await button(page, "Undo this import").click();
  await field(page, "Reason").fill("Wrong file");
  await button(page, "Undo").click();
  await expectText(announcement(page)).toBe("Undoing range.csv in the background.");
  const status = page.getByRole("dialog").getByRole("status");
  await expectText(status).toBe("Undoing");
  expect(await button(page, "Undo this import").count()).toBe(0);
  expect(await served()).toEqual([{ name: "Rusks" }, { name: "Rusks" }]);

  await using _worker = await startApp({ DATABASE_URL: app.databaseUrl }, { worker: "all" });
  await expect.poll(() => status.allInnerTexts(), SLOW).toEqual(["Undone"]);
  expect(await served()).toEqual([null, null]);

  await page.goto(`${app.url}/admin/product/?id=${id}`);
  const latestChange = page.getByRole("list", { name: "History" }).locator("> li").first();
  await expectText(latestChange).toMatch(new RegExp(`Import undone.*${curator.email}.*Wrong file`));
}, 240_000);
