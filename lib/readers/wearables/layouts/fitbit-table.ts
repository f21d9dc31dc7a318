import type { WearableLayout } from "../layout.ts";
import { findCsvTable } from "../table.ts";

const HEADERS = {
  person: ["id"],
  date: ["activitydate", "activityday", "date"],
  time: ["activitytime", "activityhour", "time"],
  steps: ["totalsteps", "steptotal", "steps"],
  heartRate: ["value", "heartrate"],
};

/** Fitbit's daily, hourly and heart rate tables, as research platforms export them. */
export const fitbitTable: WearableLayout = {
  name: "Fitbit file",
  paths: /(?:dailyActivity|dailySteps|hourlySteps|heartrate_seconds)[^/]*\.csv$/i,
  read(text) {
    // Fitbit's sleep files also have a `value`, beside a `date` and never a `Time`.
    const table = findCsvTable(
      text,
      HEADERS,
      (has) => (has("heartRate") && has("time")) || (has("steps") && (has("date") || has("time"))),
    );
    return (
      table && {
        measure: table.has("steps") ? "STEPS" : "HEART_RATE",
        hasTimes: table.has("time"),
        rows: table.rows((cell) => ({
          device: "Fitbit",
          person: cell("person"),
          dateTime: `${cell("date")} ${cell("time")}`.trim(),
          value: cell(table.has("steps") ? "steps" : "heartRate") || null,
        })),
      }
    );
  },
};
