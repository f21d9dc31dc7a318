/** A queue as one person sees it. What others do never moves a row: it marks one, or adds one last. */

export interface Identified {
  id: string;
}

export interface RowPage<Row> {
  nodes: readonly Row[];
  totalCount?: number | null;
  pageInfo?: { endCursor: string | null; hasNextPage: boolean };
}

export interface Entry<Row> {
  row: Row;
  /** `new` came after the list was opened, and `gone` has left it by someone else's doing. */
  mark?: "new" | "gone";
}

export interface QueueState<Row> {
  entries: readonly Entry<Row>[];
  /** The item being read. A link may name one that is not in the list. */
  currentId: string | undefined;
  /** Decided here. A reading that began before the decision still lists them. */
  settledIds: readonly string[];
  /** Whether the last reading of the first page held the whole queue. */
  wasWhole: boolean;
}

export function emptyQueue<Row>(currentId: string | undefined): QueueState<Row> {
  return { entries: [], currentId, settledIds: [], wasWhole: false };
}

function unseenAmong<Row extends Identified>(rows: readonly Row[], state: QueueState<Row>): Row[] {
  const known = new Set([...state.entries.map(({ row }) => row.id), ...state.settledIds]);
  return rows.filter(({ id }) => !known.has(id));
}

/** Takes in a new reading of the first page. */
export function withFirstPage<Row extends Identified>(
  state: QueueState<Row>,
  { nodes, pageInfo }: RowPage<Row>,
): QueueState<Row> {
  const fresh = new Map(nodes.map((row) => [row.id, row]));
  const isWhole = !pageInfo?.hasNextPage;
  const kept = state.entries.map(({ row, mark }): Entry<Row> => {
    const latest = fresh.get(row.id);
    return latest
      ? { row: latest, mark: mark === "gone" ? undefined : mark }
      : { row, mark: isWhole ? "gone" : mark };
  });

  // In a long queue, a row below all known ones has only moved up from the next page.
  const unseen = unseenAmong(nodes, state);
  const lastKnown = nodes.findLastIndex((row) => !unseen.includes(row));
  const added = unseen.map((row): Entry<Row> => {
    const isNew = state.wasWhole || nodes.indexOf(row) < lastKnown;
    return { row, mark: isNew ? "new" : undefined };
  });

  return {
    entries: [...kept, ...added],
    currentId: state.currentId ?? added[0]?.row.id,
    settledIds: state.settledIds.filter((id) => fresh.has(id)),
    wasWhole: isWhole,
  };
}

export function withMore<Row extends Identified>(
  state: QueueState<Row>,
  rows: readonly Row[],
): QueueState<Row> {
  const added = unseenAmong(rows, state).map((row) => ({ row }));
  return { ...state, entries: [...state.entries, ...added] };
}

export function withGone<Row extends Identified>(
  state: QueueState<Row>,
  id: string,
): QueueState<Row> {
  if (!state.entries.some(({ row }) => row.id === id)) {
    return state;
  }
  const entries = state.entries.map((entry): Entry<Row> =>
    entry.row.id === id ? { ...entry, mark: "gone" } : entry,
  );
  return { ...state, entries };
}

/** The nearest row after or before the current one that still waits. */
export function neighbourOf<Row extends Identified>(
  { entries, currentId }: QueueState<Row>,
  side: "next" | "previous",
): string | undefined {
  const place = entries.findIndex(({ row }) => row.id === currentId);
  const beyond =
    side === "next" ? entries.slice(place + 1) : entries.slice(0, Math.max(place, 0)).reverse();
  return beyond.find(({ mark }) => mark !== "gone")?.row.id;
}

/** Removes what was decided here. If that was being read, the next one takes its place. */
export function withSettled<Row extends Identified>(
  state: QueueState<Row>,
  ids: readonly string[],
): QueueState<Row> {
  const passed = ids.reduce(withGone<Row>, state);
  const isLeaving = state.currentId !== undefined && ids.includes(state.currentId);
  return {
    ...state,
    entries: state.entries.filter(({ row }) => !ids.includes(row.id)),
    currentId: isLeaving
      ? (neighbourOf(passed, "next") ?? neighbourOf(passed, "previous"))
      : state.currentId,
    settledIds: [...state.settledIds, ...ids],
  };
}

/** Drops the rows that have gone, and puts the new ones in their places. */
export function tidied<Row extends Identified>(
  state: QueueState<Row>,
  firstPage: RowPage<Row>,
): QueueState<Row> {
  const goneIds = state.entries.filter(({ mark }) => mark === "gone").map(({ row }) => row.id);
  const { currentId, settledIds } = withSettled(state, goneIds);
  return withFirstPage({ ...emptyQueue(currentId), settledIds }, firstPage);
}
