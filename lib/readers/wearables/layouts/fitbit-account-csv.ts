import { cleanText } from "../../values/text.ts";
import type { WearableLayout } from "../layout.ts";
import { findCsvTable } from "../table.ts";
import { ACCOUNT_DEVICE, requireStepsOrHeartRates } from "./fitbit-account-json.ts";

const HEADERS = {
  person: ["id"],
  time: ["timestamp"],
  steps: ["steps"],
  heartRate: ["beatsperminute"],
  source: ["datasource"],
  date: ["date", "activitydate", "activityday"],
};

const MAX_SOURCE_LENGTH = 60;

/** The `steps_*.csv` and `heart_rate_*.csv` that newer exports have beside the JSON files. */
export const fitbitAccountCsv: WearableLayout = {
  name: "Fitbit account export",
  paths: /(?:^|\/)(?:steps|heart_rate)_\d[^/]*\.csv$/i,
  read(text) {
    const table = findCsvTable(
      text,
      HEADERS,
      (has) => has("time") && !has("date") && (has("steps") || has("heartRate")),
    );
    if (!table) {
      return undefined;
    }
    requireStepsOrHeartRates(text.fileName);
    const isSteps = table.has("steps");
    return {
      measure: isSteps ? "STEPS" : "HEART_RATE",
      hasTimes: true,
      rows: table.rows((cell) => {
        // One file has the steps of both the watch and the phone.
        const source = isSteps ? cleanText(cell("source").slice(0, MAX_SOURCE_LENGTH)) : "";
        return {
          device: source ? `${ACCOUNT_DEVICE}: ${source}` : ACCOUNT_DEVICE,
          person: cell("person"),
          dateTime: cell("time"),
          value: cell(isSteps ? "steps" : "heartRate") || null,
        };
      }),
    };
  },
};
