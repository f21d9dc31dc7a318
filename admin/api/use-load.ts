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

/**
 * A query that is read again after every write. When that fails it keeps what it had, so that
 * the forms which were built on it stay as they were typed.
 */
export function useLoad<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { isPaused = false, refreshEveryMs }: Options = {},
): Load<Data> {
  const [{ data, error, fetching, stale, operation }, execute] = useQuery<Data>({
    query: query as TypedDocumentNode<Data>,
    variables,
    pause: isPaused,
  });

  const [kept, setKept] = useState<{ key?: number; data?: Data }>({});
  if (!error && data !== kept.data) {
    setKept({ key: operation?.key, data });
  }

  useEffect(() => {
    if (isPaused) {
      return undefined;
    }
    const refresh = (): void => execute({ requestPolicy: "network-only" });
    const timer = refreshEveryMs ? setInterval(refresh, refreshEveryMs) : undefined;
    const stopWatching = useWriteCount.subscribe(refresh);
    return () => {
      clearInterval(timer);
      stopWatching();
    };
  }, [execute, isPaused, refreshEveryMs]);

  const keptData = kept.key === operation?.key ? kept.data : undefined;
  return {
    data: error ? keptData : data,
    failure: error && failureOf(error),
    isFetching: fetching || stale,
    refresh: () => execute({ requestPolicy: "network-only" }),
  };
}

/** The load of one part of a query's data. */
export function partOf<Data, Part>(load: Load<Data>, pick: (data: Data) => Part): Load<Part> {
  return { ...load, data: load.data && pick(load.data) };
}
