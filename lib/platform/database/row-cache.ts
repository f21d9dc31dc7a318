import { LRUCache } from "lru-cache";
import type { TableVersions } from "./table-versions.ts";

/** Whatever has stamps may use a memo. A write has none, and so reads everything afresh. */
export interface CacheScope {
  tableVersions?: TableVersions;
}

/** Fits DataLoader's `cacheMap`. */
export interface RowCacheEntries<Key, Value> {
  get: (key: Key) => Promise<Value> | undefined;
  set: (key: Key, value: Promise<Value>) => unknown;
  delete: (key: Key) => unknown;
  clear: () => unknown;
}

/** Values that requests share until their data is written to. Nobody may change one. */
export interface RowCache<Key, Value> {
  entriesFor: (scope: CacheScope) => RowCacheEntries<Key, Value>;
  load: (scope: CacheScope, key: Key, fetch: () => Promise<Value>) => Promise<Value>;
}

/** Keeps the `most` values that were used last, for as long as the named stamp stands. */
export function createRowCache<Key extends string | number, Value>(
  realm: keyof TableVersions,
  most: number,
): RowCache<Key, Value> {
  let kept: { stamp: string; entries: RowCacheEntries<Key, Value> } | undefined;

  function entriesFor({ tableVersions: stamps }: CacheScope): RowCacheEntries<Key, Value> {
    if (!stamps) {
      return new Map<Key, Promise<Value>>();
    }
    if (kept?.stamp !== stamps[realm]) {
      // Bounded by size and not by `max`, which would allocate all its room at every change.
      const entries = new LRUCache<Key, Promise<Value>>({
        maxSize: most,
        sizeCalculation: () => 1,
      });
      kept = { stamp: stamps[realm], entries };
    }
    return kept.entries;
  }

  return {
    entriesFor,
    load(scope, key, fetch) {
      const entries = entriesFor(scope);
      let value = entries.get(key);
      if (!value) {
        value = fetch();
        entries.set(key, value);
        value.catch(() => entries.delete(key));
      }
      return value;
    },
  };
}
