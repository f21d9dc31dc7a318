import { expect } from "vitest";
import { setPreferences, importProducts } from "../../support/catalog.ts";
import type { ApiClient, Json } from "../../support/client.ts";
import { test } from "../../support/fixtures.ts";
import { logMeal, logWorkout, readDay, stepsReading, sendReadings } from "../../support/journal.ts";

const [DATE, NOON] = ["2026-03-14", "2026-03-14T12:00:00Z"];

async function planOf(client: ApiClient) {
  const selection =
    "plan { disclaimer energyLeftKcal suggestions { kind message products { name } } }";
  const { plan } = await readDay(client, DATE, selection);
  const kinds = plan.suggestions.map(({ kind }: Json) => kind);
  const products = plan.suggestions[kinds.indexOf("MORE_PROTEIN")]?.products ?? [];
  return { ...plan, kinds, proteins: products.map(({ name }: Json) => name).sort() };
}

test("a plan names only products that are known to suit the user and the day", async ({
  app,
  shopper,
}) => {
  const lean = {
    category: "dairy",
    energy_kcal: 70,
    fat: 0.5,
    saturated_fat: 0.2,
    sugars: 3,
    fibre: 0,
    protein: 12,
    salt: 0.1,
    country: "PL",
  };
  await importProducts(
    app,
    { ...lean, name: "Skyr", ingredients: "skimmed milk" },
    {
      ...lean,
      name: "Tofu",
      category: "plant-based-alternatives",
      ingredients: "soybeans, water, salt",
      salt: 0.5,
    },
    { ...lean, name: "No list" },
    { ...lean, name: "Doubtful", energy_kcal: 0, carbohydrates: 4, ingredients: "skimmed milk" },
    { ...lean, name: "Pudding", protein: 3, ingredients: "water, rice" },
    { ...lean, name: "Abroad", country: "DE", ingredients: "soybeans, water" },
  );
  await setPreferences(shopper, { country: "PL" });
  expect(await planOf(shopper)).toMatchObject({
    disclaimer: expect.stringContaining("not medical advice"),
    energyLeftKcal: 2000,
    proteins: ["No list", "Skyr", "Tofu"],
  });

  const proteinsWith = async (preferences: object) => {
    await setPreferences(shopper, {
      avoidAllergens: [],
      avoidIngredients: [],
      diet: "NONE",
      ...preferences,
    });
    return (await planOf(shopper)).proteins;
  };
  expect(await proteinsWith({ avoidAllergens: ["MILK"] })).toEqual(["Tofu"]);
  expect(await proteinsWith({ diet: "VEGAN" })).toEqual(["Tofu"]);
  expect(await proteinsWith({ avoidIngredients: ["salt"] })).toEqual(["Skyr"]);
  await logMeal(shopper, { name: "Pickles", eatenAt: NOON, nutrition: { salt: 7 } });
  expect(await proteinsWith({})).toEqual(["No list", "Skyr"]);
});

test("a plan follows intake and activity, and says what it does not know", async ({ shopper }) => {
  const nutrition = {
    energyKcal: 1700,
    fat: 60,
    saturatedFat: 10,
    carbohydrates: 200,
    sugars: 40,
    fibre: 25,
    protein: 60,
    salt: 4,
  };
  await logMeal(shopper, { name: "All day", eatenAt: NOON, nutrition });
  await sendReadings(shopper, [stepsReading(NOON, 3000)]);
  expect(await planOf(shopper)).toMatchObject({
    energyLeftKcal: 300,
    suggestions: [
      { message: "5,000 steps short of your goal." },
      { message: "30 min of exercise short of your goal." },
    ],
  });

  await sendReadings(shopper, [stepsReading("2026-03-14T13:00:00Z", 5000)]);
  await logWorkout(shopper, { kind: "WALKING", minutes: 40, startedAt: NOON });
  expect((await planOf(shopper)).kinds).toEqual(["ON_TRACK"]);
  await logMeal(shopper, {
    name: "Cake",
    eatenAt: NOON,
    nutrition: { energyKcal: 500, sugars: 60 },
  });
  expect((await planOf(shopper)).kinds).toEqual(["OVER_LIMIT", "ENERGY_REACHED", "UNKNOWN_INTAKE"]);
});

test("today's plan says what is left, and how far over the energy is", async ({ shopper }) => {
  await logMeal(shopper, { name: "Feast", nutrition: { energyKcal: 4803 } });
  const today = new Date().toISOString().slice(0, 10);
  const { plan } = await readDay(shopper, today, "plan { isDayOver suggestions { message } }");

  expect(plan.isDayOver).toBe(false);
  expect(plan.suggestions.slice(0, 2)).toEqual([
    { message: "Energy: 2,803 kcal over your goal, counting any workouts." },
    { message: "30 min of exercise to go." },
  ]);
});
