import { expect } from "vitest";
import { setPreferences, importProducts } from "../../test/support/catalog.ts";
import {
  readViewerField,
  heartRateReading,
  stepsReading,
  sendReadings,
} from "../../test/support/journal.ts";
import { button, expectText, field, test } from "./support/fixtures.ts";
import { checkAccessibility } from "./support/scorecard.ts";

const LOST_CONNECTION = /ERR_INTERNET_DISCONNECTED|ERR_FAILED|WebSocket/;

test("someone logs meals, one of them offline, and watches their day", async ({
  app,
  open,
  shopper,
}) => {
  await importProducts(app, { name: "Rolled oats", energy_kcal: 370, protein: 13, country: "PL" });
  await setPreferences(shopper, { timeZone: "Asia/Tokyo" });
  await sendReadings(shopper, [stepsReading("2026-03-13T23:30:00Z", 4200)]);
  const page = await open("/day/?date=2026-03-14", shopper, { expectedErrors: LOST_CONNECTION });
  const chart = (name: string) => page.getByRole("figure", { name });
  const meals = page.getByRole("table", { name: "Meals" });

  await button(page, "Log a meal").click();
  await field(page, "Find a product").fill("oats");
  await field(page, /^Rolled oats/).check();
  await field(page, "Amount").fill("50000");
  await button(page, "Log meal").click();
  await expectText(page.getByRole("dialog").getByRole("alert")).toContain("Amount must be from");
  await field(page, "Amount").fill("50");
  await button(page, "Log meal").click();
  await expectText(meals).toContain("Rolled oats 12:00 50 g 185 kcal");

  await page.context().setOffline(true);
  await button(page, "Log a meal").click();
  await field(page, "Kind of entry").selectOption("free");
  await field(page, "Name").fill("Pierogi");
  await field(page, "Energy (kcal)").fill("415");
  await button(page, "Log meal").click();
  await expectText(page.getByRole("main")).toContain("Pierogi is waiting to be sent");

  // The connection returns, but the first answer is lost after the server has stored the meal.
  let deliveries = 0;
  await page.route("**/graphql", async (route) => {
    if (route.request().postData()?.includes("mealLog") && ++deliveries === 1) {
      await route.fetch();
      return route.abort();
    }
    return route.fallback();
  });
  await page.context().setOffline(false);
  await expectText(page.getByRole("main")).not.toContain("waiting to be sent");
  await expectText(chart("Totals against goals")).toContain("Energy 600 of 2,000 kcal");
  await expectText(chart("Totals against goals")).toContain("Protein At least 6.5 of 50 g");
  expect(deliveries).toBe(2);
  expect(await readViewerField(shopper, `day(date: "2026-03-14") { meals { name } }`)).toEqual({
    meals: [{ name: "Rolled oats" }, { name: "Pierogi" }],
  });
  await page.unrouteAll();

  await button(chart("Steps by hour"), "Show table").click();
  await expectText(chart("Steps by hour")).toContain("08:00 4,200");

  // 50 readings for each of three seconds, each in a request of its own.
  await sendReadings(shopper, [heartRateReading(Date.now() - 20_000, 100)]);
  await expectText(chart("Live heart rate")).toContain("Latest 100 bpm");
  await page.evaluate(`{
    window.drawnAt = [];
    new MutationObserver(() => drawnAt.push(performance.now()))
      .observe(document.querySelector(".trace path"), { attributes: true });
  }`);
  const start = Math.floor(Date.now() / 1000) * 1000 - 3000;
  for (let index = 0; index < 150; index += 10) {
    const readings = Array.from({ length: 10 }, (_, next) =>
      heartRateReading(start + (index + next) * 20, index < 100 ? 100 + index / 2 : 180),
    );
    await Promise.all(readings.map((reading) => sendReadings(shopper, [reading])));
  }
  await expectText(chart("Live heart rate")).toContain("Latest 180 bpm, and 100 to 180");
  await expectText(page.getByRole("contentinfo").getByRole("alert")).toContain(
    "above your threshold",
  );
  const drawnAt = await page.evaluate<number[]>("drawnAt");
  const seconds = ((drawnAt.at(-1) ?? 0) - (drawnAt[0] ?? 0)) / 1000;
  expect(drawnAt.length).toBeGreaterThan(0);
  expect(drawnAt.length).toBeLessThanOrEqual(seconds * 4 + 3);

  expect((await checkAccessibility("My day", page)).violations).toEqual({
    light: [],
    dark: [],
    narrow: [],
  });
});

test("an alert is on every page until it is dismissed", async ({ open, shopper }) => {
  const earlier = Date.now() - 3_600_000;
  await sendReadings(shopper, [heartRateReading(earlier, 181)]);
  const page = await open("/products/", shopper);
  const alerts = page.getByRole("region", { name: "Heart rate alerts" });
  await expectText(alerts).toContain("reached 181");
  await page.reload();
  await expectText(alerts).toContain("reached 181");

  await button(page, "Dismiss the alert").click();
  await alerts.waitFor({ state: "detached" });
  expect(await readViewerField(shopper, "pendingAlerts { count }")).toEqual({ count: 0 });
});

test("goals are read as the console prints them, and errors use the form's words", async ({
  open,
  shopper,
}) => {
  const page = await open("/day/settings/", shopper);
  await field(page, "Energy (kcal)").fill("1,200");
  await field(page, "Steps").fill("10,000");
  await field(page, "Weight (kg)").fill("7");
  await page.reload();
  await button(page, "Save").click();
  await expectText(page.getByRole("main").getByRole("alert")).toContain(
    "Weight (kg) must be from 20",
  );

  await field(page, "Weight (kg)").fill("70,5");
  await button(page, "Save").click();
  await expect
    .poll(() => readViewerField(shopper, "journalSettings { weightKg goals { energyKcal steps } }"))
    .toEqual({ weightKg: 70.5, goals: { energyKcal: 1200, steps: 10_000 } });
});
