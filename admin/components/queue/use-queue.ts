import { useEffect, useState } from "react";
import { type Load, refreshAll } from "../../api/index.ts";
import { writeToUrl } from "../ui/index.ts";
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
} from "./queue-state.ts";

/** The most rows that one bulk mutation takes. */
const MAX_SELECTED = 100;
const REFRESH_DELAY_MS = 500;

/** Where the focus is to go. Each request is a new object. */
export interface FocusRequest {
  on: "item" | "row" | "nothing";
}

/** Removes items that this user has decided from the queue. */
export type RemoveItems = (...ids: string[]) => void;

export interface Queue<Row> extends QueueState<Row> {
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
  remove: RemoveItems;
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

/**
 * A queue's state and actions. `linkedId` is the URL's `id`, which it keeps up to date. Remount it
 * when the filters change.
 */
export function useQueue<Row extends HasId>(
  load: Load<RowPage<Row>>,
  linkedId: string,
  fetchPageAfter?: (cursor: string) => Promise<RowPage<Row>>,
): Queue<Row> {
  const [state, setState] = useState(() => emptyQueue<Row>(linkedId || undefined));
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
      const wanted = ids.slice(0, MAX_SELECTED);
      const entries = state.entries.filter(({ row }) => wanted.includes(row.id));
      setTicked(new Map(entries.map(({ row }) => [row.id, ticked.get(row.id) ?? row])));
    },
    open(currentId, on = "item") {
      if (currentId !== undefined) {
        setState((now) => ({ ...now, currentId }));
        setIsItemOpen((was) => was || on !== "row");
        setFocus({ on });
      }
    },
    showList() {
      setIsItemOpen(false);
      setFocus({ on: "row" });
    },
    remove(...ids) {
      setState((now) => withRemoved(now, ids));
      setFocus({ on: "item" });
    },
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
    showMore: hasNextPage && !state.isComplete ? showMore : undefined,
  };
}
