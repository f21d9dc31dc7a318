import { useEffect, useState } from "react";
import { type AnyVariables, type TypedDocumentNode, useQuery } from "urql";
import { type Failure, failureOf } from "./failure.ts";
import { useWriteCount } from "./state.ts";

export interface Load<Data> {
  data: Data | undefined;
  failure: Failure | undefined;
  /** While true, `data` may be from the cache or for earlier variables. */
  isFetching: boolean;
  refresh: () => void;
}

interface Options {
  isPaused?: boolean;
  refreshEveryMs?: number;
}

const REFRESH_EVERY_MS = 30_000;

/**
 * Runs a query and keeps it current: it is refetched after every write, when the person returns to
 * the window, and at intervals while the page is visible. A failed refetch keeps the last data, so
 * that forms which were built on it keep what was typed.
 */
export function useLoad<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { isPaused = false, refreshEveryMs = REFRESH_EVERY_MS }: Options = {},
): Load<Data> {
  const [{ data, error, fetching, stale, operation }, execute] = useQuery<Data>({
    query: query as TypedDocumentNode<Data>,
    variables,
    pause: isPaused,
  });

  const [lastGood, setLastGood] = useState<{ key?: number; data?: Data }>({});
  if (!error && data !== lastGood.data) {
    setLastGood({ key: operation?.key, data });
  }

  useEffect(() => {
    if (isPaused) {
      return undefined;
    }
    const refresh = (): void => execute({ requestPolicy: "network-only" });
    const timer = setInterval(() => document.hidden || refresh(), refreshEveryMs);
    addEventListener("focus", refresh);
    const stopWatching = useWriteCount.subscribe(refresh);
    return () => {
      clearInterval(timer);
      removeEventListener("focus", refresh);
      stopWatching();
    };
  }, [execute, isPaused, refreshEveryMs]);

  const lastGoodData = lastGood.key === operation?.key ? lastGood.data : undefined;
  return {
    data: error ? lastGoodData : data,
    failure: error && failureOf(error),
    isFetching: fetching || stale,
    refresh: () => execute({ requestPolicy: "network-only" }),
  };
}

/** Narrows a load to one part of its data. */
export function mapLoad<Data, Part>(load: Load<Data>, select: (data: Data) => Part): Load<Part> {
  return { ...load, data: load.data && select(load.data) };
}
