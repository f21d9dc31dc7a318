import { expect } from "vitest";
import type { App } from "../../support/app.ts";
import { lookUp, setPreferences, importProducts } from "../../support/catalog.ts";
import { test } from "../../support/fixtures.ts";
import {
  logMeal,
  readViewerField,
  readDay,
  updateJournalSettings,
  updateMeal,
} from "../../support/journal.ts";

const OATS = { name: "Oats", serving_size: "40 g", energy_kcal: 370, sugars: 1, fibre: 10 };

async function productWith(app: App, row: Record<string, string | number>) {
  const [barcode = ""] = await importProducts(app, row);
  return { barcode, productId: (await lookUp(app.clientFor(), barcode, "id")).id };
}

function snack(eatenAt: string, nutrition: object) {
  return { name: "Snack", eatenAt, nutrition };
}

test("a product is logged by weight, volume or servings", async ({ app, shopper }) => {
  const oats = await productWith(app, OATS);
  const milk = await productWith(app, { name: "Milk", basis: "100ml", energy_kcal: 60 });
  const bar = await productWith(app, { name: "Bar", basis: "serving", energy_kcal: 180 });
  const noNutrition = await productWith(app, { name: "Mystery" });
  const log = async ({ productId }: { productId: string }, amount: object) => {
    const { meal, userErrors } = await logMeal(shopper, { productId, ...amount });
    return meal ? [meal.energyKcal, meal.isApproximate] : userErrors[0].field.at(-1);
  };

  expect((await logMeal(shopper, { productId: oats.productId, grams: 50 })).meal).toMatchObject({
    name: "Oats",
    product: { name: "Oats" },
    energyKcal: 185,
    nutrition: { sugars: 0.5, fibre: 5 },
  });
  expect(await log(oats, { servings: 1.5 })).toEqual([222, false]);
  expect(await log(milk, { millilitres: 250 })).toEqual([150, false]);
  expect(await log(milk, { grams: 250 })).toEqual([150, true]);
  expect(await log(bar, { servings: 2 })).toEqual([360, false]);
  expect(await log(noNutrition, { grams: 100 })).toEqual([null, false]);

  expect(await log(milk, { servings: 1 })).toBe("servings");
  expect(await log(bar, { grams: 30 })).toBe("grams");
  expect(await log(oats, {})).toBe("grams");
  expect(await log(oats, { grams: -5 })).toBe("grams");
  expect(await log(oats, { grams: 5, servings: 1 })).toBe("servings");
  expect(await log(oats, { grams: 5, nutrition: { fat: 1 } })).toBe("nutrition");
  expect(await log(oats, { grams: 5, eatenAt: "2999-01-01T00:00:00Z" })).toBe("eatenAt");
  expect(await log({ productId: "999999" }, { grams: 5 })).toBe("productId");
});

test("an entry keeps the nutrition it was logged with, through edits of it and of the product", async ({
  app,
  shopper,
}) => {
  const { barcode, productId } = await productWith(app, OATS);
  const { meal } = await logMeal(shopper, {
    productId,
    grams: 100,
    eatenAt: "2026-03-14T08:00:00Z",
  });
  await importProducts(app, { ...OATS, barcode, name: "New oats", energy_kcal: 400 });

  expect((await updateMeal(shopper, meal.id, { productId, servings: 1 })).meal).toMatchObject({
    name: "Oats",
    product: { name: "New oats" },
    unit: "SERVING",
    energyKcal: 148,
  });
  expect(
    (await logMeal(shopper, { productId, grams: 100, eatenAt: "2026-03-15T08:00:00Z" })).meal
      .energyKcal,
  ).toBe(400);

  await updateMeal(shopper, meal.id, { eatenAt: "2026-03-15T09:00:00Z" });
  expect(await readDay(shopper, "2026-03-14", "energyKcal meals { id }")).toEqual({
    energyKcal: null,
    meals: [],
  });
  expect(await readDay(shopper, "2026-03-15", "energyKcal")).toEqual({ energyKcal: 548 });
  await shopper.get(`mutation { mealDelete(id: "${meal.id}") { meal { id } } }`);
  expect(await readDay(shopper, "2026-03-15", "energyKcal")).toEqual({ energyKcal: 400 });
});

test("a free entry scales with its amount, and is stored once however often it is sent", async ({
  shopper,
}) => {
  const input = { ...snack("2026-03-14T08:00:00Z", { energyKcal: 300 }), idempotencyKey: "k" };
  const [{ meal }] = await Promise.all([1, 2, 3, 4].map(() => logMeal(shopper, input)));
  expect(await readDay(shopper, "2026-03-14", "meals { id }")).toEqual({
    meals: [{ id: meal.id }],
  });

  const edit = async (change: object) => (await updateMeal(shopper, meal.id, change)).meal;
  expect(await edit({ servings: 2 })).toMatchObject({ energyKcal: 600, product: null });
  expect(await edit({ grams: 80, nutrition: { sugars: 9 } })).toMatchObject({
    name: "Snack",
    energyKcal: null,
    nutrition: { sugars: 9 },
  });
  expect((await logMeal(shopper, { name: " " })).userErrors).toEqual([
    { code: "INVALID_INPUT", field: ["input", "name"] },
  ]);
});

test("totals say where a nutrient is unknown, and are compared with the user's goals", async ({
  shopper,
}) => {
  await updateJournalSettings(shopper, { goals: { energyKcal: 1800, steps: 5000 }, weightKg: 60 });
  expect(
    (await updateJournalSettings(shopper, { goals: { steps: null } })).journalSettings,
  ).toEqual({
    goals: { energyKcal: 1800, steps: 8000 },
    weightKg: 60,
    heartRateThreshold: 170,
  });
  await logMeal(shopper, snack("2026-03-14T08:00:00Z", { energyKcal: 0.1, sugars: 5, salt: 0 }));
  await logMeal(shopper, snack("2026-03-14T09:00:00Z", { energyKcal: 0.2, salt: 0 }));
  const { totals } = await readDay(
    shopper,
    "2026-03-14",
    "totals { nutrient amount unknownEntries goal isLimit }",
  );
  expect(totals).toEqual(
    expect.arrayContaining([
      { nutrient: "ENERGY_KCAL", amount: 0.3, unknownEntries: 0, goal: 1800, isLimit: false },
      { nutrient: "SUGARS", amount: 5, unknownEntries: 1, goal: 90, isLimit: true },
      { nutrient: "SALT", amount: 0, unknownEntries: 0, goal: 6, isLimit: true },
      { nutrient: "FIBRE", amount: null, unknownEntries: 2, goal: 25, isLimit: false },
    ]),
  );
});

test("days and weeks follow the user's time zone as its clocks change", async ({ shopper }) => {
  // In Warsaw, Sunday 26 October 2025 lasts from 22:00 UTC on Saturday until 23:00 UTC.
  const times = ["25T21:59:59", "25T22:00:00", "26T22:59:59", "26T23:00:00"];
  for (const [index, time] of times.entries()) {
    await logMeal(shopper, snack(`2025-10-${time}Z`, { energyKcal: 10 ** index }));
  }
  expect(await readDay(shopper, "2025-10-26", "energyKcal timeZone")).toEqual({
    energyKcal: 1100,
    timeZone: "UTC",
  });

  await setPreferences(shopper, { timeZone: "Europe/Warsaw" });
  expect(await readDay(shopper, "2025-10-26", "energyKcal")).toEqual({ energyKcal: 110 });
  expect(await readDay(shopper, "2025-10-26", "energyKcal", "Asia/Tokyo")).toEqual({
    energyKcal: 11,
  });
  const week = await readViewerField(
    shopper,
    `week(date: "2025-10-22") { energyKcal totals { goal } days { date energyKcal } }`,
  );
  expect([week.energyKcal, week.totals[0].goal, week.days[0].date]).toEqual([
    111,
    14_000,
    "2025-10-20",
  ]);
  expect(week.days.slice(4).map(({ energyKcal }: { energyKcal: number }) => energyKcal)).toEqual([
    null,
    1,
    110,
  ]);

  const hoursOf = async (date: string, zone: string) =>
    (await readDay(shopper, date, "hourlySteps { at }", zone)).hourlySteps.length;
  expect(await hoursOf("2026-03-29", "Europe/Warsaw")).toBe(23);
  // Santiago skips a midnight, and Havana has one twice.
  expect(await hoursOf("2025-09-07", "America/Santiago")).toBe(23);
  expect(await hoursOf("2025-11-02", "America/Havana")).toBe(25);
  expect(
    await shopper.failure(
      `{ viewer { day(date: "2026-01-01", timeZone: "Mars/Base") { steps } } }`,
    ),
  ).toMatchObject({ code: "BAD_USER_INPUT" });
});
