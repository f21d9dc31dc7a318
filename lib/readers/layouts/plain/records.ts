import { LRUCache } from "lru-cache";
import { UserFacingError } from "../../../base/index.ts";
import { LIMITS, MIB } from "../../limits.ts";
import type { ReadOptions } from "../../rows.ts";
import type { JsonObject } from "../../values/text.ts";
import type { RecordReader } from "../published-layout.ts";
import { type PlainLayout, layoutOf, plainKindOf, unreadColumnsWarning } from "./layout.ts";
import { Notation } from "./notation.ts";
import { readPlainRow } from "./row.ts";

const MAX_REPORTED_UNREAD_KEYS = 200;

/**
 * Creates a reader of plain records. Keys vary between records, so each distinct list of keys is
 * treated as a header.
 */
export function plainRecordReader(sample: JsonObject[], options: ReadOptions): RecordReader {
  const kind = plainKindOf([...new Set(sample.flatMap(Object.keys))].slice(0, LIMITS.columns));
  const layouts = new LRUCache<string, PlainLayout>({
    maxSize: MIB,
    sizeCalculation: (_layout, keys) => keys.length,
    memoMethod: (keys) => layoutOf(JSON.parse(keys) as string[], kind),
  });
  const notation = new Notation(options);
  const reported = new Set<string>();

  function layoutFor(record: JsonObject, unread: string[]): PlainLayout {
    const keys = Object.keys(record);
    if (keys.length > LIMITS.columns) {
      throw new UserFacingError(`The record has more than the limit of ${LIMITS.columns} keys.`);
    }
    const layout = layouts.memo(JSON.stringify(keys));
    for (const key of layout.unread) {
      if (!reported.has(key) && reported.size < MAX_REPORTED_UNREAD_KEYS) {
        reported.add(key);
        unread.push(key);
      }
    }
    return layout;
  }
  const warningsOf = (unread: string[]): string[] =>
    unread.length > 0 ? [unreadColumnsWarning(unread, kind)] : [];

  const unreadInSample: string[] = [];
  for (const record of sample) {
    try {
      notation.learnFrom(layoutFor(record, unreadInSample), Object.values(record));
    } catch (error) {
      // The record is refused later, when it is read.
      if (!(error instanceof UserFacingError)) {
        throw error;
      }
    }
  }
  return {
    name: `Plain ${kind} file`,
    defaultSource: "manual",
    fileWarnings: warningsOf(unreadInSample),
    readRecord: (record, warnings) => {
      const unread: string[] = [];
      const layout = layoutFor(record, unread);
      warnings.push(...warningsOf(unread));
      return readPlainRow(layout, Object.values(record), notation, warnings);
    },
  };
}
