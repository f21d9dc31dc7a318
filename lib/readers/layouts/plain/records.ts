import { LRUCache } from "lru-cache";
import { UserFacingError } from "../../../base/index.ts";
import { LIMITS, MIB } from "../../limits.ts";
import type { ReadOptions } from "../../rows.ts";
import type { JsonObject } from "../../values/text.ts";
import type { RecordReader } from "../published-layout.ts";
import { type Column, groupColumns, type PlainLayout } from "./layout.ts";
import { flattenRecord, headerPartsOfKey } from "./nested.ts";
import { readPlainRow } from "./read/row.ts";
import type { FirstRows } from "./sample.ts";
import { type WorkedOutLayout, workOutLayout } from "./work-out/index.ts";

/** Each new key after the sample has the layout worked out again, but only this many times. */
const MAX_REVISIONS = 50;

/** A record that came after the sample is compared with this many of the sample's. */
const REVISION_SAMPLE = 100;

function keysIn(records: JsonObject[]): string[] {
  return [...new Set(records.flatMap(Object.keys))].slice(0, LIMITS.columns);
}

function workOut(
  keys: string[],
  sample: FirstRows<JsonObject>,
  options: ReadOptions,
): WorkedOutLayout {
  return workOutLayout(
    {
      headers: keys.map(headerPartsOfKey),
      titles: [],
      rows: sample.rows.map((record) =>
        keys.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined)),
      ),
      isWholeFile: sample.isWholeFile,
      keysVary: true,
    },
    options,
  );
}

/** Creates a reader of plain records. Each key that any record has is a column. */
export function plainRecordReader(
  sample: FirstRows<JsonObject>,
  options: ReadOptions,
): RecordReader {
  const usable = sample.rows
    .map(flattenRecord)
    .filter((record) => Object.keys(record).length <= LIMITS.columns);
  const sampleKeys = keysIn(usable);
  const first = workOut(sampleKeys, { ...sample, rows: usable }, options);
  const columnsByKey = new Map<string, Column | undefined>();
  const reported = new Set(first.warnings);
  let revisions = 0;

  function keepNewColumns(keys: string[], { columns }: WorkedOutLayout): void {
    const byIndex = new Map(columns.map((column) => [column.index, column]));
    keys.forEach(
      (key, index) => columnsByKey.has(key) || columnsByKey.set(key, byIndex.get(index)),
    );
  }
  keepNewColumns(sampleKeys, first);

  function learnNewKeys(record: JsonObject, warnings: string[]): void {
    if (Object.keys(record).every((key) => columnsByKey.has(key))) {
      return;
    }
    if (++revisions > MAX_REVISIONS) {
      warnings.push("The record has keys that no earlier one has, and they are not read.");
      return;
    }
    const keys = [...new Set([...columnsByKey.keys(), ...Object.keys(record)])];
    const rows = [...usable.slice(0, REVISION_SAMPLE), record];
    const revised = workOut(keys, { rows, isWholeFile: false }, options);
    keepNewColumns(keys, revised);
    warnings.push(...revised.warnings.filter((warning) => !reported.has(warning)));
    revised.warnings.forEach((warning) => reported.add(warning));
  }

  const layouts = new LRUCache<string, PlainLayout>({
    maxSize: MIB,
    sizeCalculation: (_, keys) => keys.length,
  });

  function layoutFor(record: JsonObject, warnings: string[]): PlainLayout {
    const keys = Object.keys(record);
    if (keys.length > LIMITS.columns) {
      throw new UserFacingError(`The record has more than the limit of ${LIMITS.columns} keys.`);
    }
    const id = JSON.stringify(keys);
    let layout = layouts.get(id);
    if (!layout) {
      learnNewKeys(record, warnings);
      const columns = keys.flatMap((key, index) => {
        const column = columnsByKey.get(key);
        return column ? [{ ...column, index }] : [];
      });
      layout = groupColumns(columns, first.layout);
      layouts.set(id, layout);
    }
    return layout;
  }

  return {
    name: `Plain ${first.layout.kind} file`,
    defaultSource: "manual",
    fileWarnings: first.warnings,
    mapping: first.mapping,
    readRecord(nested, warnings) {
      const record = flattenRecord(nested);
      const layout = layoutFor(record, warnings);
      return readPlainRow(layout, Object.values(record), first.notation, warnings);
    },
  };
}
