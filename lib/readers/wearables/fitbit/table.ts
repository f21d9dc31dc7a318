import { foldText, UserFacingError } from "../../../base/index.ts";
import { CsvRowParser } from "../../formats/csv/row-parser.ts";
import type { Line } from "../../streams/lines.ts";

/** A row's cells as written. `problem` is set if the row could not be split into cells. */
export interface FitbitRow {
  line: number;
  person: string;
  dateTime: string;
  value: string;
  problem?: string;
}

export interface FitbitTable {
  measure: "STEPS" | "HEART_RATE";
  /** Whether the header has a time column, which means that each row covers part of a day. */
  hasTimes: boolean;
  rows: AsyncIterable<FitbitRow>;
}

/** The accepted headers of each column, in lower case and with only their letters. */
const HEADERS = {
  person: ["id"],
  date: ["activitydate", "activityday", "date"],
  time: ["activitytime", "activityhour", "time"],
  steps: ["totalsteps", "steptotal", "steps"],
  heartRate: ["value", "heartrate"],
};

type ColumnIndexes = Record<keyof typeof HEADERS, number | undefined>;

interface Layout {
  separator: string;
  width: number;
  columns: ColumnIndexes;
}

const SEPARATORS = [",", ";", "\t", "|"];
const MAX_TITLE_LINES = 50;

const NOT_FITBIT =
  "the file is not one of Fitbit's: it needs a column such as ActivityDate, ActivityHour or Time, " +
  "and TotalSteps, StepTotal or Value. Products and prices are imported without --user.";

function cellsOf(text: string, separator: string): string[] | undefined {
  const row = new CsvRowParser(separator);
  return row.parseLine(text) === "whole" ? row.cells.map((cell) => cell.trim()) : undefined;
}

function findColumns(headers: string[]): ColumnIndexes {
  const keys = headers.map((header) => foldText(header).replace(/[^a-z]/g, ""));
  const columns = Object.entries(HEADERS).map(([column, names]) => {
    const name = names.find((each) => keys.includes(each));
    return [column, name === undefined ? undefined : keys.indexOf(name)];
  });
  return Object.fromEntries(columns) as ColumnIndexes;
}

function layoutOf({ text }: Line): Layout | undefined {
  for (const separator of SEPARATORS) {
    const headers = cellsOf(text, separator) ?? [];
    const columns = findColumns(headers);
    // Fitbit's sleep files also have a `value`, beside a `date` and never a `Time`.
    const isHeartRate = columns.heartRate !== undefined && columns.time !== undefined;
    const isSteps = columns.steps !== undefined && (columns.date ?? columns.time) !== undefined;
    if (isHeartRate || isSteps) {
      return { separator, width: headers.length, columns };
    }
  }
  return undefined;
}

async function* rowsOf(
  lines: AsyncIterator<Line>,
  { separator, width, columns }: Layout,
): AsyncIterable<FitbitRow> {
  for await (const { number, text, problem } of { [Symbol.asyncIterator]: () => lines }) {
    const cells = cellsOf(text, separator);
    if (!problem && cells?.every((cell) => cell === "")) {
      continue;
    }
    const cell = (index?: number): string => (index === undefined ? "" : (cells?.[index] ?? ""));
    const splitProblem = cells
      ? `The row has ${cells.length} fields and the header has ${width}.`
      : "The row has a quote that is not closed.";
    yield {
      line: number,
      person: cell(columns.person),
      dateTime: `${cell(columns.date)} ${cell(columns.time)}`.trim(),
      value: cell(columns.steps ?? columns.heartRate),
      problem: cells?.length === width ? undefined : (problem ?? splitProblem),
    };
  }
}

/** Finds the header, which may be below a title, and detects the separator from it. */
export async function readFitbitTable(source: AsyncIterable<Line>): Promise<FitbitTable> {
  const lines = source[Symbol.asyncIterator]();
  for (let seen = 0; seen < MAX_TITLE_LINES; seen++) {
    const next = await lines.next();
    if (next.done) {
      break;
    }
    const layout = layoutOf(next.value);
    if (layout) {
      return {
        measure: layout.columns.steps === undefined ? "HEART_RATE" : "STEPS",
        hasTimes: layout.columns.time !== undefined,
        rows: rowsOf(lines, layout),
      };
    }
  }
  throw new UserFacingError(NOT_FITBIT);
}
