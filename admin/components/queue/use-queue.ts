import { useEffect, useState } from "react";
import { type Load, refreshAll } from "../../api/index.ts";
import { readHistoryState, writeHistoryState, writeToUrl } from "../ui/index.ts";
import { type LastDecision, useLastDecision } from "./last-decision.ts";
import {
  emptyQueue,
  type HasId,
  type QueueState,
  type RowPage,
  tidied,
  withFirstPage,
  withGone,
  withMore,
  withRemoved,
  withRestored,
} from "./queue-state.ts";

/** The most rows that one bulk mutation takes. */
export const MAX_BULK_ITEMS = 100;
const REFRESH_DELAY_MS = 500;

/** Where the focus is to go. Each request is a new object. */
export interface FocusRequest {
  on: "item" | "row" | "nothing";
}

/** Removes items that this user has moved to another list, or deleted. */
export type RemoveItems = (...ids: string[]) => void;

/** What an item does to its queue. */
export interface QueueActions {
  /** Removes the items that this user has decided, and offers to undo that. */
  finish: (decision: LastDecision) => void;
  remove: RemoveItems;
}

/** Where the user was in a queue, for Back and reload. */
interface Place {
  filters: string;
  currentId: string | undefined;
  rowCount: number;
}

export interface Queue<Row> extends QueueState<Row>, QueueActions {
  load: Load<RowPage<Row>>;
  isReady: boolean;
  /** Whether a narrow screen shows the item rather than the list. */
  isItemOpen: boolean;
  focus: FocusRequest;
  /** The ticked rows, as they were when they were ticked. An action is taken on what was seen. */
  selected: readonly Row[];
  select: (ids: readonly string[]) => void;
  open: (id: string | undefined, focusOn?: FocusRequest["on"]) => void;
  showList: () => void;
  restore: (ids: readonly string[]) => void;
  /** More rows were loaded before Back or a reload than are now. */
  isShortOfPlace: boolean;
  /** Call it with each subscription event, and with no arguments when some may have been missed. */
  noteChange: (id?: string, isStillListed?: boolean) => void;
  tidy: () => void;
  /** Undefined at the end of the queue. */
  showMore: (() => Promise<void>) | undefined;
}

/** Returns a function that schedules a refresh. A flood of events causes one refresh at a time. */
function useThrottledRefresh({ isFetching }: Load<unknown>): () => void {
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    if (!isDue || isFetching) {
      return undefined;
    }
    const timer = setTimeout(() => {
      setIsDue(false);
      refreshAll();
    }, REFRESH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [isDue, isFetching]);
  return () => setIsDue(true);
}

function savedPlace(filters: string | undefined): Place | undefined {
  const place = readHistoryState("place") as Place | undefined;
  return place?.filters === filters ? place : undefined;
}

interface QueueOptions<Row> {
  /** A text that changes with the filters. With it, Back and reload keep the place. */
  filters?: string;
  fetchPageAfter?: (cursor: string) => Promise<RowPage<Row>>;
}

/**
 * A queue's state and actions. `linkedId` is the URL's `id`, which it keeps up to date. Remount it
 * when the filters change.
 */
export function useQueue<Row extends HasId>(
  load: Load<RowPage<Row>>,
  linkedId: string,
  { filters, fetchPageAfter }: QueueOptions<Row> = {},
): Queue<Row> {
  const [place] = useState(() => savedPlace(filters));
  const [state, setState] = useState(() => emptyQueue<Row>(linkedId || place?.currentId));
  const [, setLastDecision] = useLastDecision();
  const [isItemOpen, setIsItemOpen] = useState(linkedId !== "");
  const [focus, setFocus] = useState<FocusRequest>({ on: linkedId ? "item" : "nothing" });
  const [ticked, setTicked] = useState<ReadonlyMap<string, Row>>(new Map());
  const [firstPage, setFirstPage] = useState<RowPage<Row>>();
  const [laterPage, setLaterPage] = useState<RowPage<Row>>();
  const refreshSoon = useThrottledRefresh(load);

  if (load.data && !load.isFetching && load.data.nodes !== firstPage?.nodes) {
    setFirstPage(load.data);
    setState(withFirstPage(state, load.data));
  }

  const idInUrl = isItemOpen ? state.currentId : undefined;
  useEffect(() => writeToUrl({ id: idInUrl }), [idInUrl]);

  const { hasNextPage, endCursor } = (laterPage ?? firstPage)?.pageInfo ?? {};

  const hasMore = Boolean(hasNextPage) && !state.isComplete;
  const [loadedCount, setLoadedCount] = useState(0);
  if (state.entries.length > loadedCount) {
    setLoadedCount(state.entries.length);
  }
  const isShortOfPlace = hasMore && loadedCount < (place?.rowCount ?? 0);

  // Without later pages, the first has all that was shown. Its first row needs no remembering.
  const rowCount = laterPage ? state.entries.length : 0;
  const currentId = state.currentId === state.entries[0]?.row.id ? undefined : state.currentId;
  const isPlaced = firstPage !== undefined && !isShortOfPlace;
  useEffect(() => {
    if (isPlaced && filters) {
      writeHistoryState("place", { filters, currentId, rowCount } satisfies Place);
    }
  }, [isPlaced, filters, currentId, rowCount]);

  function remove(...ids: string[]): void {
    setState((now) => withRemoved(now, ids));
    setFocus({ on: "item" });
  }

  async function showMore(): Promise<void> {
    const page = await fetchPageAfter?.(endCursor ?? "");
    setLaterPage(page);
    setState((now) => withMore(now, page?.nodes ?? []));
  }

  return {
    ...state,
    load,
    isReady: firstPage !== undefined,
    isItemOpen: isItemOpen && state.currentId !== undefined,
    focus,
    selected: state.entries.flatMap(({ row }) => ticked.get(row.id) ?? []),
    select(ids) {
      const wanted = ids.slice(0, MAX_BULK_ITEMS);
      const entries = state.entries.filter(({ row }) => wanted.includes(row.id));
      setTicked(new Map(entries.map(({ row }) => [row.id, ticked.get(row.id) ?? row])));
    },
    open(id, on = "item") {
      if (id !== undefined) {
        setState((now) => ({ ...now, currentId: id }));
        setIsItemOpen((was) => was || on !== "row");
        setFocus({ on });
      }
    },
    showList() {
      setIsItemOpen(false);
      setFocus({ on: "row" });
    },
    remove,
    finish(decision) {
      setLastDecision(decision);
      remove(...decision.items.map(({ id }) => id), ...(decision.alsoClosedIds ?? []));
    },
    restore(ids) {
      setState((now) => withRestored(now, ids));
      setFocus({ on: "item" });
      refreshSoon();
    },
    isShortOfPlace,
    noteChange(id, isStillListed) {
      if (id && !isStillListed) {
        setState((now) => withGone(now, id));
      }
      refreshSoon();
    },
    tidy() {
      setState(tidied(state, firstPage ?? { nodes: [] }));
      setLaterPage(undefined);
      setFocus({ on: "row" });
    },
    showMore: hasMore ? showMore : undefined,
  };
}
