import { LRUCache } from "lru-cache";
import type { TableVersions } from "./table-versions.ts";

/** A scope with table versions may use row caches. A write has none, so it reads the database. */
export interface CacheScope {
  tableVersions?: TableVersions;
}

/** A row cache's entries, in the shape of DataLoader's `cacheMap`. */
export interface RowCacheEntries<Key, Value> {
  get: (key: Key) => Promise<Value> | undefined;
  set: (key: Key, value: Promise<Value>) => unknown;
  delete: (key: Key) => unknown;
  clear: () => unknown;
}

/** Values that requests share until their tables are written to. Callers must not mutate them. */
interface RowCache<Key, Value> {
  entriesFor: (scope: CacheScope) => RowCacheEntries<Key, Value>;
  load: (scope: CacheScope, key: Key, fetch: () => Promise<Value>) => Promise<Value>;
}

/** Caches the `maxEntries` most recently used values, until the named table version changes. */
export function createRowCache<Key extends string | number, Value>(
  versionName: keyof TableVersions,
  maxEntries: number,
): RowCache<Key, Value> {
  let current: { version: string; entries: RowCacheEntries<Key, Value> } | undefined;

  function entriesFor({ tableVersions }: CacheScope): RowCacheEntries<Key, Value> {
    if (!tableVersions) {
      return new Map<Key, Promise<Value>>();
    }
    if (current?.version !== tableVersions[versionName]) {
      // `maxSize` is used because `max` would preallocate every entry at each change of version.
      const entries = new LRUCache<Key, Promise<Value>>({
        maxSize: maxEntries,
        sizeCalculation: () => 1,
      });
      current = { version: tableVersions[versionName], entries };
    }
    return current.entries;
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
