import DataLoader from "dataloader";
import type { RowCacheEntries } from "../database/row-cache.ts";

export type Loader<Key, Value> = DataLoader<Key, Value>;

/**
 * Loads at most one row for each key, in one fetch for all keys of a request. With a row cache's
 * entries as `cacheMap`, requests share what was loaded.
 */
export function rowLoader<Key, Row>(
  fetchRows: (keys: Key[]) => Promise<Row[]>,
  keyOf: (row: Row) => Key,
  cacheMap?: RowCacheEntries<Key, Row | null>,
): Loader<Key, Row | null> {
  return new DataLoader(
    async (keys) => {
      const rows = await fetchRows([...keys]);
      const byKey = new Map(rows.map((row) => [keyOf(row), row]));
      return keys.map((key) => byKey.get(key) ?? null);
    },
    { cacheMap },
  );
}

/** Loads the list of rows for each key, in one fetch for all keys of a request. */
export function listLoader<Key, Row>(
  fetchRows: (keys: Key[]) => Promise<Row[]>,
  keyOf: (row: Row) => Key,
): Loader<Key, Row[]> {
  return new DataLoader(async (keys) => {
    const byKey = Map.groupBy(await fetchRows([...keys]), keyOf);
    return keys.map((key) => byKey.get(key) ?? []);
  });
}

/** Returns a function that runs `load` on its first call, and reuses the result afterwards. */
export function loadOnce<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => (loading ??= load());
}
