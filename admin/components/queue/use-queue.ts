import { useEffect, useState } from "react";
import { type Load, refreshAll } from "../../api/index.ts";
import { writeToUrl } from "../ui/index.ts";
import {
  emptyQueue,
  type Identified,
  type QueueState,
  type RowPage,
  tidied,
  withFirstPage,
  withGone,
  withMore,
  withSettled,
} from "./queue-state.ts";

/** The most that one bulk mutation takes. */
const MOST_SELECTED = 100;
const REREAD_AFTER_MS = 500;

/** Where the focus is to go. Each request is a new object. */
export interface FocusRequest {
  on: "item" | "row" | "nothing";
}

/** Takes what has been decided here off the queue. */
export type Settle = (...ids: string[]) => void;

export interface Queue<Row> extends QueueState<Row> {
  load: Load<RowPage<Row>>;
  isReady: boolean;
  /** A narrow screen shows either the item or the list. */
  isReading: boolean;
  focus: FocusRequest;
  selected: readonly Row[];
  select: (ids: readonly string[]) => void;
  open: (id: string | undefined, focusOn?: FocusRequest["on"]) => void;
  showList: () => void;
  settle: Settle;
  /** Call with each live event, and with nothing when some may have been missed. */
  hear: (id?: string, isStillListed?: boolean) => void;
  tidy: () => void;
  /** Undefined at the end of the queue. */
  showMore: (() => Promise<void>) | undefined;
}

/** Asks for what is on screen to be read again. A flood of events causes one reading at a time. */
function useRereading({ isFetching }: Load<unknown>): () => void {
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    if (!isDue || isFetching) {
      return undefined;
    }
    const timer = setTimeout(() => {
      setIsDue(false);
      refreshAll();
    }, REREAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, [isDue, isFetching]);
  return () => setIsDue(true);
}

/** `linkedId` is the URL's `id`, which this keeps up to date. Mount it anew for other filters. */
export function useQueue<Row extends Identified>(
  load: Load<RowPage<Row>>,
  linkedId: string,
  readAfter?: (cursor: string) => Promise<RowPage<Row>>,
): Queue<Row> {
  const [state, setState] = useState(() => emptyQueue<Row>(linkedId || undefined));
  const [isReading, setIsReading] = useState(linkedId !== "");
  const [focus, setFocus] = useState<FocusRequest>({ on: linkedId ? "item" : "nothing" });
  const [selectedIds, setSelectedIds] = useState<readonly string[]>([]);
  const [firstPage, setFirstPage] = useState<RowPage<Row>>();
  const [laterPage, setLaterPage] = useState<RowPage<Row>>();
  const rereadSoon = useRereading(load);

  if (load.data && !load.isFetching && load.data.nodes !== firstPage?.nodes) {
    setFirstPage(load.data);
    setState(withFirstPage(state, load.data));
  }

  const idInUrl = isReading ? state.currentId : undefined;
  useEffect(() => writeToUrl({ id: idInUrl }), [idInUrl]);

  const { hasNextPage, endCursor } = (laterPage ?? firstPage)?.pageInfo ?? {};

  async function showMore(): Promise<void> {
    const page = await readAfter?.(endCursor ?? "");
    setLaterPage(page);
    setState((now) => withMore(now, page?.nodes ?? []));
  }

  return {
    ...state,
    load,
    isReady: firstPage !== undefined,
    isReading: isReading && state.currentId !== undefined,
    focus,
    selected: state.entries.map(({ row }) => row).filter(({ id }) => selectedIds.includes(id)),
    select: (ids) => setSelectedIds(ids.slice(0, MOST_SELECTED)),
    open(currentId, on = "item") {
      if (currentId !== undefined) {
        setState((now) => ({ ...now, currentId }));
        setIsReading((was) => was || on !== "row");
        setFocus({ on });
      }
    },
    showList() {
      setIsReading(false);
      setFocus({ on: "row" });
    },
    settle(...ids) {
      setState((now) => withSettled(now, ids));
      setFocus({ on: "item" });
    },
    hear(id, isStillListed) {
      if (id && !isStillListed) {
        setState((now) => withGone(now, id));
      }
      rereadSoon();
    },
    tidy() {
      setState(tidied(state, firstPage ?? { nodes: [] }));
      setLaterPage(undefined);
      setFocus({ on: "row" });
    },
    showMore: hasNextPage && !state.wasWhole ? showMore : undefined,
  };
}
