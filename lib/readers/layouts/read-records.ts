import { UserFacingError } from "../../base/index.ts";
import { MIB } from "../limits.ts";
import { parseRow, type RawRow } from "../raw-row.ts";
import type { FileContents, ReadContext, Row, SkippedRow } from "../rows.ts";
import { Lookahead } from "../streams/lookahead.ts";
import { describeValue, isObject, type JsonObject } from "../values/text.ts";
import { PUBLISHED_LAYOUTS } from "./index.ts";
import { plainRecordReader } from "./plain/records.ts";
import { sampleFirstRows } from "./plain/sample.ts";
import type { RecordReader } from "./published-layout.ts";

/** A value of a JSON file, or a row of a Parquet file. */
export interface DataRecord extends RawRow {
  value: unknown;
  /** Set if the record is another country's product, and so was not parsed. */
  skipped?: SkippedRow;
}

function objectsOf(records: DataRecord[]): JsonObject[] {
  return records.map(({ value }) => value).filter(isObject);
}

async function readerFor(
  records: Lookahead<DataRecord>,
  options: ReadContext,
): Promise<RecordReader> {
  const sample = await records.sample(100, MIB, ({ size }) => size);
  const [first] = sample;
  if (!first) {
    throw new UserFacingError("The file holds no records.");
  }
  const objects = objectsOf(sample);
  if (objects.length === 0) {
    const cause = first.problem ?? notAnObjectError(first.value).message;
    throw new UserFacingError(
      `The file holds no record that can be read. Line ${first.line}: ${cause}`,
    );
  }
  const published = PUBLISHED_LAYOUTS.find(({ matchesRecord }) => objects.some(matchesRecord));
  if (published) {
    return published.prepare?.(objects, options) ?? published;
  }
  const { rows, isWholeFile } = await sampleFirstRows(records);
  return plainRecordReader({ rows: objectsOf(rows), isWholeFile }, options);
}

function notAnObjectError(value: unknown): UserFacingError {
  return new UserFacingError(
    `The record is ${describeValue(value)}, not an object with a barcode.`,
  );
}

async function* rowsOf(
  records: AsyncIterable<DataRecord>,
  { readRecord }: RecordReader,
  formatName: string,
): AsyncIterable<Row> {
  for await (const record of records) {
    yield parseRow(record, (warnings) => {
      if (record.skipped) {
        return record.skipped;
      }
      if (!isObject(record.value)) {
        throw notAnObjectError(record.value);
      }
      return readRecord(record.value, warnings, formatName);
    });
  }
}

/** Reads JSON or Parquet records. The layout is detected from the first few. */
export async function readRecords(
  source: AsyncIterable<DataRecord>,
  formatName: string,
  options: ReadContext,
): Promise<FileContents> {
  const records = new Lookahead(source);
  const reader = await readerFor(records, options);
  const { name, defaultSource, fileWarnings: warnings = [], mapping } = reader;
  return {
    format: `${name} (${formatName})`,
    defaultSource,
    warnings,
    mapping,
    heading: "",
    rows: rowsOf(records, reader, formatName),
  };
}
