import { useHistoryState } from "../ui/index.ts";

export interface DecidedItem {
  id: string;
  name: string;
  /** It names this decision, so that an undo cannot take back someone's later one. */
  revision: string;
}

/** The person's last decision in a queue. It is plain data, so that it outlasts a reload. */
export interface LastDecision {
  /** Such as `approval`. */
  kind: string;
  /** What it was about: a name or a count. */
  subject: string;
  /** In the order in which they were decided. */
  items: DecidedItem[];
  /** Other rows that it closed. */
  alsoClosedIds?: readonly string[];
  /** The server's name for a decision on more items than can be listed. */
  batch?: string;
}

export function useLastDecision(): ReturnType<typeof useHistoryState<LastDecision | null>> {
  return useHistoryState<LastDecision | null>("last decision");
}
