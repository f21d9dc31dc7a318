import {
  logMeal,
  logWorkout,
  heartRateReading,
  stepsReading,
  sendReadings,
} from "../../../test/support/journal.ts";
import { button, field } from "../support/fixtures.ts";
import type { View, ViewContext } from "../support/views.ts";

function withJournalData(path: string) {
  return async ({ admin }: ViewContext) => {
    const now = Date.now();
    await logMeal(admin, { name: "Soup", nutrition: { energyKcal: 300, salt: 7 } });
    await logWorkout(admin, { kind: "RUNNING", minutes: 30, distanceKm: 5 });
    await sendReadings(admin, [
      stepsReading(now, 900),
      heartRateReading(now - 2000, 180),
      heartRateReading(now, 90),
    ]);
    return path;
  };
}

export const views: View[] = [
  {
    name: "My day",
    path: withJournalData("/day/"),
    shows: "Latest 90",
    states: {
      async "log a meal"(page) {
        await button(page, "Log a meal").click();
        await field(page, "Find a product").fill("milk");
        await page.getByRole("radio").first().check();
      },
      async "import a wearable's file"(page) {
        await button(page, "Import steps").click();
        const buffer = Buffer.from("Date,Step count\n2026-03-14,7412\n2026-03-15,many\n");
        await field(page, "File").setInputFiles({ name: "fit.csv", mimeType: "text/csv", buffer });
        await button(page.getByRole("dialog"), "Import").click();
        await page.getByRole("table", { name: "Refused rows" }).waitFor();
      },
      "edit a free entry": "Edit Soup",
      "delete a meal": "Delete Soup",
    },
  },
  {
    name: "My workouts",
    path: withJournalData("/day/workouts/"),
    shows: "5 km",
    states: { "log a workout": "Log a workout" },
  },
  { name: "My alerts", path: withJournalData("/day/alerts/"), shows: "180" },
  { name: "My goals and settings", path: "/day/settings/", shows: "Daily goals" },
];
