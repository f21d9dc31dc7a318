import { LRUCache } from "lru-cache";
import { UserFacingError } from "../../../base/index.ts";
import { LIMITS, MIB } from "../../limits.ts";
import type { ReadOptions } from "../../rows.ts";
import type { JsonObject } from "../../values/text.ts";
import type { RecordReader } from "../published-layout.ts";
import { type Layout, layoutOf, plainKindOf, unreadWarning } from "./layout.ts";
import { Notation } from "./notation.ts";
import { readPlainRow } from "./row.ts";

const MOST_UNREAD_KEYS = 200;

/** Each record has keys of its own, so each set of keys is a header. */
export function plainRecordReader(sample: JsonObject[], options: ReadOptions): RecordReader {
  const kind = plainKindOf([...new Set(sample.flatMap(Object.keys))].slice(0, LIMITS.columns));
  const layouts = new LRUCache<string, Layout>({
    maxSize: MIB,
    sizeCalculation: (_layout, keys) => keys.length,
    memoMethod: (keys) => layoutOf(JSON.parse(keys) as string[], kind),
  });
  const notation = new Notation(options);
  const reported = new Set<string>();

  function layoutFor(record: JsonObject, unread: string[]): Layout {
    const keys = Object.keys(record);
    if (keys.length > LIMITS.columns) {
      throw new UserFacingError(`The record has more than the limit of ${LIMITS.columns} keys.`);
    }
    const layout = layouts.memo(JSON.stringify(keys));
    for (const key of layout.unread) {
      if (!reported.has(key) && reported.size < MOST_UNREAD_KEYS) {
        reported.add(key);
        unread.push(key);
      }
    }
    return layout;
  }
  const warningsOf = (unread: string[]): string[] =>
    unread.length > 0 ? [unreadWarning(unread, kind)] : [];

  const unreadInSample: string[] = [];
  for (const record of sample) {
    try {
      notation.learnFrom(layoutFor(record, unreadInSample), Object.values(record));
    } catch (error) {
      // The record is refused when its turn comes.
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
      return readPlainRow(layout, Object.values(record), notation);
    },
  };
}
