import { setImmediate } from "node:timers/promises";
import { DateTime } from "luxon";
import { DAY_MS, numberCandidatesOf, quote, UserFacingError } from "../../base/index.ts";
import {
  type DateCandidates,
  dateCandidatesOf,
  type DateOrder,
  impliedDateOrder,
  type ParsedDate,
} from "../values/dates.ts";
import type { WearableMeasure, WearableRow, WearableTable } from "./layout.ts";

export interface WearableRowOptions {
  /** The `Id` of the person to import. It is required when the file has several. */
  person?: string;
  dateOrder?: DateOrder;
  /** The zone of times that name none, whatever the layout says. */
  timeZone?: string;
  /** The wearer's time zone, for layouts that write local times. */
  localTimeZone: string;
  /** The most rows to take from one file. They are held in memory. */
  maxRows?: number;
}

/** What one row measured. */
export interface Measurement {
  line: number;
  device: string;
  type: WearableMeasure;
  value: number;
  at: Date;
  /** Set if the value is the total of this calendar day. */
  day?: string;
}

/** Some of a file's rows. */
export interface WearableBatch {
  measurements: Measurement[];
  problems: { line: number; message: string }[];
  /** How many rows are other people's. */
  skipped: number;
  /** How many rows have no value, which is not zero. */
  empty: number;
  /** The zone in which times were read, if any named none. */
  timeZone?: string;
}

type DatedRow = WearableRow & { dates: DateCandidates };

const BATCH_ROWS = 5000;

/** Other requests get their turn after this many rows. */
const ROWS_BETWEEN_PAUSES = 1000;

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
  table: WearableTable,
  { person, dateOrder, maxRows = Infinity }: WearableRowOptions,
): Promise<{ rows: DatedRow[]; skipped: number; order?: DateOrder }> {
  const people = new Set<string>();
  const rows: DatedRow[] = [];
  let order = table.dateOrder ?? dateOrder;
  let skipped = 0;
  for await (const row of table.rows) {
    // A row of totals has a word for its Id, and no date.
    if (row.person && row.dateTime && !row.problem) {
      people.add(row.person);
    }
    const dates = dateCandidatesOf(row.dateTime);
    order ??= impliedDateOrder(dates);
    if (person === undefined || row.person === person || !row.person) {
      rows.push({ ...row, dates });
    } else {
      skipped += 1;
    }
    if (rows.length + skipped > maxRows) {
      const limit = maxRows.toLocaleString("en");
      throw new UserFacingError(`the file has more than the limit of ${limit} rows. Split it.`);
    }
    if ((rows.length + skipped) % ROWS_BETWEEN_PAUSES === 0) {
      await setImmediate();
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

function dateOf({ dates, dateTime, line }: DatedRow, order?: DateOrder): ParsedDate | undefined {
  if (!order && dates.dmy?.day !== dates.mdy?.day) {
    const advice = "give --date-order dmy or --date-order mdy";
    throw new UserFacingError(
      `${quote(dateTime)} on line ${line} can be read in two ways; ${advice}.`,
    );
  }
  return dates[order ?? "dmy"];
}

/** Parses a value. Steps have no decimals, so `13,162` and `13.162` both mean 13162 steps. */
function parseValue(written: string, measure: WearableMeasure): number | undefined {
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
  if (zone === "UTC") {
    return wallClock;
  }
  const written = DateTime.fromJSDate(wallClock, { zone: "utc" });
  const local = written.setZone(zone, { keepLocalTime: true });
  return new Date(local.toMillis() + (local.hour === written.hour ? 0 : 1));
}

/** Reads one file's rows. If they are ambiguous, it throws before it gives the first batch. */
export async function* readWearableRows(
  table: WearableTable,
  options: WearableRowOptions,
): AsyncIterable<WearableBatch> {
  const { rows, skipped, order } = await selectPersonRows(table, options);
  const dates = rows.map((row) => (row.problem ? undefined : dateOf(row, order)));
  const isDaily =
    !table.hasTimes && dates.every((date) => !date || date.time.getTime() % DAY_MS === 0);
  const timeZone = options.timeZone ?? table.timeZone ?? options.localTimeZone;

  /** Adds a row to the batch, or returns the reason that it cannot be added. */
  function addRow(batch: WearableBatch, row: DatedRow, date?: ParsedDate): string | undefined {
    const { line, device, dateTime } = row;
    if (!date || (table.hasTimes && !/:|^\d+([.,]\d+)?$/.test(dateTime))) {
      return `${quote(dateTime)} is not a date${table.hasTimes ? " with a time" : ""}.`;
    }
    if (row.value === null) {
      batch.empty += 1;
      return undefined;
    }
    const value = parseValue(row.value, table.measure);
    if (value === undefined) {
      return `${quote(row.value)} is not a number.`;
    }
    const hasZone = TIME_WITH_ZONE.test(dateTime);
    const at = hasZone ? date.time : instantOf(date.time, timeZone);
    const day = isDaily ? date.day : undefined;
    batch.measurements.push({ line, device, type: table.measure, value, at, day });
    if (!isDaily && !hasZone) {
      batch.timeZone = timeZone;
    }
    return undefined;
  }

  for (let start = 0; start < rows.length; start += BATCH_ROWS) {
    const batch: WearableBatch = {
      measurements: [],
      problems: [],
      skipped: start === 0 ? skipped : 0,
      empty: 0,
    };
    rows.slice(start, start + BATCH_ROWS).forEach((row, index) => {
      const message = row.problem ?? addRow(batch, row, dates[start + index]);
      if (message) {
        batch.problems.push({ line: row.line, message });
      }
    });
    yield batch;
    await setImmediate();
  }
}
