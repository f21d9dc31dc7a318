import { UserFacingError } from "../../../base/index.ts";
import { detectJsonForm, readJsonDocument } from "../../formats/json/json.ts";
import { objectOf, textOf } from "../../values/text.ts";
import type { WearableLayout, WearableRow, WearableText } from "../layout.ts";

/** Not the device of Fitbit's tables, since their hours and these minutes are the same steps. */
export const ACCOUNT_DEVICE = "Fitbit account";

/** The export's other series look just like steps or heart rates. Only their names differ. */
const OTHER_SERIES = /distance|calories|altitude|floors|active_minutes|sedentary|resting|zones|vo2/;

export function requireStepsOrHeartRates(fileName: string): void {
  if (OTHER_SERIES.test(fileName)) {
    throw new UserFacingError(
      "by its name, the file holds neither steps nor heart rates. Import the whole export, or " +
        "a file whose name starts with steps or heart_rate.",
    );
  }
}

async function* rowsOf({ start, blocks }: WearableText): AsyncIterable<WearableRow> {
  const hasLines = detectJsonForm(start) !== "one line";
  for await (const { line, value: record, problem } of readJsonDocument(blocks, hasLines)) {
    const { dateTime, value } = objectOf(record);
    yield {
      line,
      problem,
      device: ACCOUNT_DEVICE,
      dateTime: textOf(dateTime) ?? "",
      value: textOf(objectOf(value)["bpm"] ?? value) ?? null,
    };
  }
}

/** The `steps-*.json` and `heart_rate-*.json` of a Fitbit account's export. */
export const fitbitAccountJson: WearableLayout = {
  name: "Fitbit account export",
  paths: /(?:^|\/)(?:steps|heart_rate)-\d[^/]*\.json$/i,
  read(text) {
    if (!/^\s*\[?\s*\{/.test(text.start) || !text.start.includes('"dateTime"')) {
      return undefined;
    }
    requireStepsOrHeartRates(text.fileName);
    const isHeartRate = text.start.includes('"bpm"');
    if (!isHeartRate && !/"value"\s*:\s*"?\d/.test(text.start)) {
      return undefined;
    }
    return {
      measure: isHeartRate || /heart.?rate/.test(text.fileName) ? "HEART_RATE" : "STEPS",
      hasTimes: true,
      // Every account has `03/14/26 09:30:00`, whatever its language and time zone.
      dateOrder: "mdy",
      timeZone: "UTC",
      rows: rowsOf(text),
    };
  },
};
