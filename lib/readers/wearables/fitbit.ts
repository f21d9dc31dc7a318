import { DateTime } from "luxon";
import { DAY_MS, quote, UserFacingError } from "../../base/index.ts";
import type { Line } from "../streams/lines.ts";
import { type DateOrder, dateReadingsOf, type Moment, orderShownBy } from "../values/dates.ts";
import { numeralOf } from "../values/numbers.ts";
import { type FitbitRow, type FitbitTable, readFitbitTable } from "./fitbit-table.ts";

export interface FitbitOptions {
  /** The `Id` whose rows to take. Needed when the file has several. */
  person?: string;
  dateOrder?: DateOrder;
  /** Fitbit writes the time on the wearer's clock, with no zone. */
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

const PEOPLE_NAMED = 5;
const WRITTEN_ZONE = /:\d\d(?:\.\d+)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)$/i;

function requireOnePerson(people: Set<string>, wanted: string | undefined): void {
  const named = [...people].slice(0, PEOPLE_NAMED).map(quote).join(", ");
  const ids = people.size > PEOPLE_NAMED ? `${named} and others` : named;
  if (wanted === undefined && people.size > 1) {
    throw new UserFacingError(
      `the file holds ${people.size} people; choose one with --person: ${ids}.`,
    );
  }
  if (wanted !== undefined && !people.has(wanted)) {
    throw new UserFacingError(`no row has the Id ${quote(wanted)}; the file has ${ids || "none"}.`);
  }
}

/** One person's rows. Anyone's dates may show whether the file puts the day or the month first. */
async function gather(
  table: FitbitTable,
  { person, dateOrder }: FitbitOptions,
): Promise<{ rows: FitbitRow[]; skipped: number; order?: DateOrder }> {
  const people = new Set<string>();
  const rows: FitbitRow[] = [];
  let [order, skipped] = [dateOrder, 0];
  for await (const row of table.rows) {
    // A row of totals has a word for its Id, and no date.
    if (row.person && row.when && !row.fault) {
      people.add(row.person);
    }
    order ??= orderShownBy(dateReadingsOf(row.when));
    if (person === undefined || row.person === person || row.person === "") {
      rows.push(row);
    } else {
      skipped += 1;
    }
  }
  requireOnePerson(people, person);
  const nobodys = { fault: "The row has no Id, so it could be anyone's." };
  const owned = rows.map((row) => (people.size > 1 && !row.person ? { ...row, ...nobodys } : row));
  return { rows: owned, skipped, order };
}

function momentIn({ when, line }: FitbitRow, order?: DateOrder): Moment | undefined {
  const readings = dateReadingsOf(when);
  if (!order && readings.dmy?.day !== readings.mdy?.day) {
    const advice = "give --date-order dmy or --date-order mdy";
    throw new UserFacingError(`${quote(when)} on line ${line} can be read in two ways; ${advice}.`);
  }
  return readings[order ?? "dmy"];
}

/** Steps have no decimals, so `13,162` and `13.162` are both thousands. */
function numberIn(written: string, measure: FitbitTable["measure"]): number | undefined {
  const text = written.normalize("NFKC");
  const { point, comma } = numeralOf(text);
  if (point === undefined || comma === undefined) {
    return point ?? comma;
  }
  const hasThousands = measure === "STEPS" && !/e/i.test(text);
  return hasThousands ? Math.max(point, comma) : Math.min(point, comma);
}

/** A time that the clocks skipped falls on the next hour's, and goes just after it to stay apart. */
function instantOf(wallClock: Date, zone: string): Date {
  const written = DateTime.fromJSDate(wallClock, { zone: "utc" });
  const local = written.setZone(zone, { keepLocalTime: true });
  return new Date(local.toMillis() + (local.hour === written.hour ? 0 : 1));
}

/**
 * Throws a `UserFacingError` for a file that cannot be read at all, before anything is stored. A reading
 * for which `check` gives a message is listed among the problems.
 */
export async function readFitbit(
  lines: AsyncIterable<Line>,
  options: FitbitOptions,
  check: (reading: FitbitReading) => string | undefined,
): Promise<FitbitFile> {
  const table = await readFitbitTable(lines);
  const { rows, skipped, order } = await gather(table, options);
  if (rows.length === 0) {
    throw new UserFacingError("the file has a header and no rows.");
  }
  const moments = rows.map((row) => (row.fault ? undefined : momentIn(row, order)));
  const isDaily =
    !table.hasTimes && moments.every((moment) => !moment || moment.time.getTime() % DAY_MS === 0);

  const file: FitbitFile = { days: [], readings: [], problems: [], skipped };
  function take(row: FitbitRow, moment: Moment | undefined): string | undefined {
    const value = numberIn(row.value, table.measure);
    if (!moment || (table.hasTimes && !/:|^\d+([.,]\d+)?$/.test(row.when))) {
      return `${quote(row.when)} is not a date${table.hasTimes ? " with a time" : ""}.`;
    }
    if (value === undefined) {
      return `${quote(row.value)} is not a number.`;
    }
    const at = WRITTEN_ZONE.test(row.when) ? moment.time : instantOf(moment.time, options.timeZone);
    const reading = { type: table.measure, value, at };
    const fault = check(reading);
    if (fault) {
      return fault;
    }
    if (isDaily) {
      file.days.push({ date: moment.day, steps: value });
    } else {
      file.readings.push(reading);
    }
    return undefined;
  }

  rows.forEach((row, place) => {
    const message = row.fault ?? take(row, moments[place]);
    if (message) {
      file.problems.push({ line: row.line, message });
    }
  });
  return file;
}
