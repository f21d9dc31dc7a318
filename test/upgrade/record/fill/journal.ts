import type { Json } from "../../support/client.ts";
import { waitFor } from "../../support/wait-for.ts";
import { BARCODES } from "./product-files.ts";
import { productIdOf } from "./products.ts";
import type { Step } from "./step.ts";
import { daysAgo, toCsv } from "./values.ts";

export const fillJournal: Step = async ({ installation, shopper }) => {
  // Each month of readings is a partition, so these two days make two.
  const [day, earlierDay] = [daysAgo(2), daysAgo(45)];
  const oats = await productIdOf(shopper, BARCODES.oats);

  await shopper.mutate(`journalSettingsUpdate(input: {
    weightKg: 68.4, heartRateThreshold: 160, leaderboardName: "Żółw 🐢"
    goals: { energyKcal: 2150, steps: 9000 }
  })`);
  await shopper.mutate(`mealLog(input: {
    productId: "${oats}", grams: 62.5, eatenAt: "${day}T06:30:00Z", idempotencyKey: "breakfast"
  })`);
  await shopper.mutate(`mealLog(input: {
    name: "Żurek \\"domowy\\"", servings: 1, eatenAt: "${day}T12:00:00Z"
    nutrition: { energyKcal: 310, salt: 2.1, calcium: 45 }
  })`);
  await shopper.mutate(`readingsSync(device: "Zegarek ⌚", readings: [
    { type: HEART_RATE, at: "${earlierDay}T10:00:00.123Z", value: 61.5 }
    { type: HEART_RATE, at: "${day}T16:10:00Z", value: 172 }
    { type: HEART_RATE, at: "${day}T16:11:00Z", value: 181 }
    { type: HEART_RATE, at: "${day}T16:12:00Z", value: 120 }
    { type: STEPS, at: "${day}T16:12:00Z", value: 840 }
  ])`);
  await installation.run(["import", "-", "--user", shopper.email], {
    input: toCsv([{ Id: 1, ActivityDate: earlierDay, TotalSteps: 11_204 }]),
  });
  await shopper.mutate(`workoutLog(input: {
    kind: RUNNING, minutes: 64.5, distanceKm: 10.2, startedAt: "${day}T16:00:00Z", idempotencyKey: "run"
  })`);

  const worker = installation.start(["worker"]);
  await waitFor("the workout to be processed", async () => {
    const { workouts } = await shopper.get("{ viewer { workouts { nodes { isProcessed } } } }");
    return workouts.nodes.every(({ isProcessed }: Json) => isProcessed);
  });
  await worker.stop();

  const { token } = shopper;
  return [
    ...[day, earlierDay].map((date) => ({
      about: `the journal on ${date}`,
      token,
      query: `{ viewer { day(date: "${date}") {
        steps
        heartRates { at average lowest highest }
        meals {
          id name amount unit eatenAt product { id }
          nutrition { energyKcal fat saturatedFat carbohydrates sugars fibre protein salt }
        }
        extraTotals { nutrient amount unknownEntries }
        workouts { id energyKcal isWeightAssumed }
      } } }`,
    })),
    {
      about: "the journal",
      token,
      query: `{ viewer {
        journalSettings { weightKg heartRateThreshold leaderboardName goals { energyKcal steps } }
        workouts { nodes { id kind startedAt minutes distanceKm } }
        achievements { kind awardedAt }
        alerts { nodes { id startedAt lastHighAt peak threshold wasLive raisedAt } }
      } }`,
      growing: ["achievements"],
    },
    { about: "wearable readings", token, download: "/journal/readings.jsonl" },
  ];
};
