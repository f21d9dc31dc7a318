import { foldText, UserFacingError } from "../../base/index.ts";
import { QuotedCells } from "../formats/csv/quoted-cells.ts";
import type { Line } from "../streams/lines.ts";

/** What a row says, as written. A fault means that its cells cannot be told apart. */
export interface FitbitRow {
  line: number;
  person: string;
  when: string;
  value: string;
  fault?: string;
}

export interface FitbitTable {
  measure: "STEPS" | "HEART_RATE";
  /** Whether the header says that rows are parts of a day. */
  hasTimes: boolean;
  rows: AsyncIterable<FitbitRow>;
}

/** Headers, with all but their letters taken out. */
const NAMES = {
  person: ["id"],
  date: ["activitydate", "activityday", "date"],
  time: ["activitytime", "activityhour", "time"],
  steps: ["totalsteps", "steptotal", "steps"],
  heartRate: ["value", "heartrate"],
};

type Places = Record<keyof typeof NAMES, number | undefined>;

interface Layout {
  separator: string;
  width: number;
  places: Places;
}

const SEPARATORS = [",", ";", "\t", "|"];
const MOST_TITLE_LINES = 50;

const NOT_FITBIT =
  "the file is not one of Fitbit's: it needs a column such as ActivityDate, ActivityHour or Time, " +
  "and TotalSteps, StepTotal or Value. Products and prices are imported without --user.";

function cellsOf(text: string, separator: string): string[] | undefined {
  const row = new QuotedCells(separator);
  return row.take(text) === "whole" ? row.cells.map((cell) => cell.trim()) : undefined;
}

function placesIn(headers: string[]): Places {
  const keys = headers.map((header) => foldText(header).replace(/[^a-z]/g, ""));
  const places = Object.entries(NAMES).map(([column, names]) => {
    const name = names.find((each) => keys.includes(each));
    return [column, name === undefined ? undefined : keys.indexOf(name)];
  });
  return Object.fromEntries(places) as Places;
}

function layoutOf({ text }: Line): Layout | undefined {
  for (const separator of SEPARATORS) {
    const headers = cellsOf(text, separator) ?? [];
    const places = placesIn(headers);
    // Fitbit's sleep files also have a `value`, beside a `date` and never a `Time`.
    const isHeartRate = places.heartRate !== undefined && places.time !== undefined;
    if (isHeartRate || (places.steps !== undefined && (places.date ?? places.time) !== undefined)) {
      return { separator, width: headers.length, places };
    }
  }
  return undefined;
}

async function* rowsOf(
  lines: AsyncIterator<Line>,
  { separator, width, places }: Layout,
): AsyncIterable<FitbitRow> {
  for await (const { number, text, fault } of { [Symbol.asyncIterator]: () => lines }) {
    const cells = cellsOf(text, separator);
    if (!fault && cells?.every((cell) => cell === "")) {
      continue;
    }
    const cell = (place?: number): string => (place === undefined ? "" : (cells?.[place] ?? ""));
    const misfit = cells
      ? `The row has ${cells.length} fields and the header has ${width}.`
      : "The row has a quote that is not closed.";
    yield {
      line: number,
      person: cell(places.person),
      when: `${cell(places.date)} ${cell(places.time)}`.trim(),
      value: cell(places.steps ?? places.heartRate),
      fault: cells?.length === width ? undefined : (fault ?? misfit),
    };
  }
}

/** Finds the header, which may stand below a title, and with it the separator. */
export async function readFitbitTable(source: AsyncIterable<Line>): Promise<FitbitTable> {
  const lines = source[Symbol.asyncIterator]();
  for (let seen = 0; seen < MOST_TITLE_LINES; seen++) {
    const next = await lines.next();
    if (next.done) {
      break;
    }
    const layout = layoutOf(next.value);
    if (layout) {
      return {
        measure: layout.places.steps === undefined ? "HEART_RATE" : "STEPS",
        hasTimes: layout.places.time !== undefined,
        rows: rowsOf(lines, layout),
      };
    }
  }
  throw new UserFacingError(NOT_FITBIT);
}
