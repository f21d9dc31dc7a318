import { UserFacingError } from "../../../base/index.ts";
import type { WearableLayout } from "../layout.ts";
import { findCsvTable } from "../table.ts";

/** Google writes the headers in the account's language. */
const HEADERS = {
  date: ["date", "datum", "data", "fecha"],
  start: `starttime startzeit beginn heurededebut horadeinicio oradiinizio begintijd starttijd
    godzinarozpoczecia czasrozpoczecia`.split(/\s+/),
  steps: `stepcount schrittzahl nombredepas recuentodepasos numerodipassi conteggiopassi
    aantalstappen liczbakrokow contagemdepassos`.split(/\s+/),
};

/** The file of one day has only times of day, such as `09:15:00.000+01:00`, and is named for it. */
function withDay(time: string, fileName: string): string {
  if (!/^\d\d?:/.test(time)) {
    return time;
  }
  const day = /\d{4}-\d\d-\d\d/.exec(fileName)?.[0];
  if (day === undefined) {
    throw new UserFacingError(
      "the file has times and no date. Keep the name that Google Fit gave it, such as 2026-03-14.csv.",
    );
  }
  return `${day} ${time}`;
}

/** Google Fit's daily activity metrics: one file of days, and a file of quarter hours for each. */
export const googleFit: WearableLayout = {
  name: "Google Fit export",
  paths: /(?:^|\/)(?:(?:Google.)?Fit\/.*|[^/]*daily[^/]*|\d{4}-\d\d-\d\d)\.csv$/i,
  read(text) {
    const table = findCsvTable(
      text,
      HEADERS,
      (has) => has("steps") && (has("date") || has("start")),
    );
    return (
      table && {
        measure: "STEPS",
        hasTimes: table.has("start"),
        rows: table.rows((cell) => ({
          device: "Google Fit",
          dateTime: table.has("date")
            ? `${cell("date")} ${cell("start")}`.trim()
            : withDay(cell("start"), text.fileName),
          value: cell("steps") || null,
        })),
      }
    );
  },
};
