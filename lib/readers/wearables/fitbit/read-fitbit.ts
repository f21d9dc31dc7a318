import { DateTime } from "luxon";
import { DAY_MS, numberCandidatesOf, quote, UserFacingError } from "../../../base/index.ts";
import type { Line } from "../../streams/lines.ts";
import {
  dateCandidatesOf,
  type DateOrder,
  impliedDateOrder,
  type ParsedDate,
} from "../../values/dates.ts";
import { type FitbitRow, type FitbitTable, readFitbitTable } from "./table.ts";

export interface FitbitOptions {
  /** The `Id` of the person to import. It is required when the file has several. */
  person?: string;
  dateOrder?: DateOrder;
  /** The wearer's time zone. Fitbit writes local times with no zone. */
  timeZone: string;
}

export interface FitbitReading {
  type: FitbitTable["measure"];
  value: number;
  at: Date;
}

export interface FitbitFile {
  /** Either this or `readings` is empty. */
  days: { date: string; steps: number }[];
  readings: FitbitReading[];
  problems: { line: number; message: string }[];
  /** How many rows are other people's. */
  skipped: number;
}

const MAX_LISTED_PEOPLE = 5;
const TIME_WITH_ZONE = /:\d\d(?:\.\d+)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)$/i;

function requireOnePerson(people: Set<string>, wanted: string | undefined): void {
  const listed = [...people].slice(0, MAX_LISTED_PEOPLE).map(quote).join(", ");
  const ids = people.size > MAX_LISTED_PEOPLE ? `${listed} and others` : listed;
  if (wanted === undefined && people.size > 1) {
    throw new UserFacingError(
      `the file holds ${people.size} people; choose one with --person: ${ids}.`,
    );
  }
  if (wanted !== undefined && !people.has(wanted)) {
    throw new UserFacingError(`no row has the Id ${quote(wanted)}; the file has ${ids || "none"}.`);
  }
}

/** Selects one person's rows. The order of day and month is detected from everyone's dates. */
async function selectPersonRows(
  table: FitbitTable,
  { person, dateOrder }: FitbitOptions,
): Promise<{ rows: FitbitRow[]; skipped: number; order?: DateOrder }> {
  const people = new Set<string>();
  const rows: FitbitRow[] = [];
  let order = dateOrder;
  let skipped = 0;
  for await (const row of table.rows) {
    // A row of totals has a word for its Id, and no date.
    if (row.person && row.dateTime && !row.problem) {
      people.add(row.person);
    }
    order ??= impliedDateOrder(dateCandidatesOf(row.dateTime));
    if (person === undefined || row.person === person || row.person === "") {
      rows.push(row);
    } else {
      skipped += 1;
    }
  }
  requireOnePerson(people, person);
  if (people.size > 1) {
    for (const row of rows.filter((each) => !each.person)) {
      row.problem = "The row has no Id, so it could be anyone's.";
    }
  }
  return { rows, skipped, order };
}

function parseRowDate({ dateTime, line }: FitbitRow, order?: DateOrder): ParsedDate | undefined {
  const candidates = dateCandidatesOf(dateTime);
  if (!order && candidates.dmy?.day !== candidates.mdy?.day) {
    const advice = "give --date-order dmy or --date-order mdy";
    throw new UserFacingError(
      `${quote(dateTime)} on line ${line} can be read in two ways; ${advice}.`,
    );
  }
  return candidates[order ?? "dmy"];
}

/** Parses a value. Steps have no decimals, so `13,162` and `13.162` both mean 13162 steps. */
function parseValue(written: string, measure: FitbitTable["measure"]): number | undefined {
  const text = written.normalize("NFKC");
  const { point, comma } = numberCandidatesOf(text);
  if (point === undefined || comma === undefined) {
    return point ?? comma;
  }
  const hasThousands = measure === "STEPS" && !/e/i.test(text);
  return hasThousands ? Math.max(point, comma) : Math.min(point, comma);
}

/**
 * Converts a local time to an instant. A time skipped by daylight saving maps to the next hour,
 * plus 1 ms so that it does not collide with that hour's own reading.
 */
function instantOf(wallClock: Date, zone: string): Date {
  const written = DateTime.fromJSDate(wallClock, { zone: "utc" });
  const local = written.setZone(zone, { keepLocalTime: true });
  return new Date(local.toMillis() + (local.hour === written.hour ? 0 : 1));
}

/**
 * Reads a Fitbit export. Throws a `UserFacingError` if the file cannot be read at all, before
 * anything is stored. A reading for which `check` returns a message is listed as a problem.
 */
export async function readFitbit(
  lines: AsyncIterable<Line>,
  options: FitbitOptions,
  check: (reading: FitbitReading) => string | undefined,
): Promise<FitbitFile> {
  const table = await readFitbitTable(lines);
  const { rows, skipped, order } = await selectPersonRows(table, options);
  if (rows.length === 0) {
    throw new UserFacingError("the file has a header and no rows.");
  }
  const dates = rows.map((row) => (row.problem ? undefined : parseRowDate(row, order)));
  const isDaily =
    !table.hasTimes && dates.every((date) => !date || date.time.getTime() % DAY_MS === 0);

  const file: FitbitFile = { days: [], readings: [], problems: [], skipped };

  /** Adds a row to `file`, or returns the reason that it cannot be added. */
  function addRow(row: FitbitRow, date: ParsedDate | undefined): string | undefined {
    const value = parseValue(row.value, table.measure);
    if (!date || (table.hasTimes && !/:|^\d+([.,]\d+)?$/.test(row.dateTime))) {
      return `${quote(row.dateTime)} is not a date${table.hasTimes ? " with a time" : ""}.`;
    }
    if (value === undefined) {
      return `${quote(row.value)} is not a number.`;
    }
    const at = TIME_WITH_ZONE.test(row.dateTime)
      ? date.time
      : instantOf(date.time, options.timeZone);
    const reading = { type: table.measure, value, at };
    const problem = check(reading);
    if (problem) {
      return problem;
    }
    if (isDaily) {
      file.days.push({ date: date.day, steps: value });
    } else {
      file.readings.push(reading);
    }
    return undefined;
  }

  rows.forEach((row, index) => {
    const message = row.problem ?? addRow(row, dates[index]);
    if (message) {
      file.problems.push({ line: row.line, message });
    }
  });
  return file;
}
