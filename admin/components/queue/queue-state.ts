/** One user's view of a queue. Others' changes never move a row: they mark one, or append one. */

export interface HasId {
  id: string;
}

export interface RowPage<Row> {
  nodes: readonly Row[];
  totalCount?: number | null;
  pageInfo?: { endCursor: string | null; hasNextPage: boolean };
}

export interface Entry<Row> {
  row: Row;
  /** `new` rows arrived after the list was opened, and `gone` rows were removed by someone else. */
  mark?: "new" | "gone";
}

export interface QueueState<Row> {
  entries: readonly Entry<Row>[];
  /** The open item. A link may name one that is not in the list. */
  currentId: string | undefined;
  /** The rows that this user decided. A fetch that began before the decision still lists them. */
  removedIds: readonly string[];
  /** The rows of this user's last decision, with the places that an undo gives them back. */
  lastRemoved: readonly { row: Row; index: number }[];
  /** Whether the first page, when last fetched, held the whole queue. */
  isComplete: boolean;
}

export function emptyQueue<Row>(currentId: string | undefined): QueueState<Row> {
  return { entries: [], currentId, removedIds: [], lastRemoved: [], isComplete: false };
}

function unseenAmong<Row extends HasId>(rows: readonly Row[], state: QueueState<Row>): Row[] {
  const known = new Set([...state.entries.map(({ row }) => row.id), ...state.removedIds]);
  return rows.filter(({ id }) => !known.has(id));
}

/** Merges in a newly fetched first page. */
export function withFirstPage<Row extends HasId>(
  state: QueueState<Row>,
  { nodes, pageInfo }: RowPage<Row>,
): QueueState<Row> {
  const fresh = new Map(nodes.map((row) => [row.id, row]));
  const isComplete = !pageInfo?.hasNextPage;
  const kept = state.entries.map(({ row, mark }): Entry<Row> => {
    const latest = fresh.get(row.id);
    return latest
      ? { row: latest, mark: mark === "gone" ? undefined : mark }
      : { row, mark: isComplete ? "gone" : mark };
  });

  // In a long queue, a row below all known ones has only moved up from the next page.
  const unseen = unseenAmong(nodes, state);
  const lastKnown = nodes.findLastIndex((row) => !unseen.includes(row));
  const added = unseen.map((row): Entry<Row> => {
    const isNew = state.isComplete || nodes.indexOf(row) < lastKnown;
    return { row, mark: isNew ? "new" : undefined };
  });

  return {
    ...state,
    entries: [...kept, ...added],
    currentId: state.currentId ?? added[0]?.row.id,
    removedIds: state.removedIds.filter((id) => fresh.has(id)),
    isComplete,
  };
}

export function withMore<Row extends HasId>(
  state: QueueState<Row>,
  rows: readonly Row[],
): QueueState<Row> {
  const added = unseenAmong(rows, state).map((row) => ({ row }));
  return { ...state, entries: [...state.entries, ...added] };
}

export function withGone<Row extends HasId>(state: QueueState<Row>, id: string): QueueState<Row> {
  if (!state.entries.some(({ row }) => row.id === id)) {
    return state;
  }
  const entries = state.entries.map((entry): Entry<Row> =>
    entry.row.id === id ? { ...entry, mark: "gone" } : entry,
  );
  return { ...state, entries };
}

/** The id of the nearest row after or before the current one that is not gone. */
export function neighbourOf<Row extends HasId>(
  { entries, currentId }: QueueState<Row>,
  direction: "next" | "previous",
): string | undefined {
  const index = entries.findIndex(({ row }) => row.id === currentId);
  const beyond =
    direction === "next"
      ? entries.slice(index + 1)
      : entries.slice(0, Math.max(index, 0)).reverse();
  return beyond.find(({ mark }) => mark !== "gone")?.row.id;
}

/** Removes rows that this user decided. If one was open, the next row is opened. */
export function withRemoved<Row extends HasId>(
  state: QueueState<Row>,
  ids: readonly string[],
): QueueState<Row> {
  const marked = ids.reduce(withGone<Row>, state);
  const isCurrentRemoved = state.currentId !== undefined && ids.includes(state.currentId);
  return {
    ...state,
    entries: state.entries.filter(({ row }) => !ids.includes(row.id)),
    currentId: isCurrentRemoved
      ? (neighbourOf(marked, "next") ?? neighbourOf(marked, "previous"))
      : state.currentId,
    removedIds: [...state.removedIds, ...ids],
    lastRemoved: state.entries.flatMap(({ row }, index) =>
      ids.includes(row.id) ? { row, index } : [],
    ),
  };
}

/** Puts back rows whose decision was undone, and opens the first. */
export function withRestored<Row extends HasId>(
  state: QueueState<Row>,
  ids: readonly string[],
): QueueState<Row> {
  const restored = state.lastRemoved.filter(({ row }) => ids.includes(row.id));
  // A refresh may have appended them already.
  const entries = state.entries.filter(
    ({ row }) => !restored.some((each) => each.row.id === row.id),
  );
  restored.forEach(({ row, index }) => entries.splice(index, 0, { row }));
  return {
    ...state,
    entries,
    currentId: ids[0] ?? state.currentId,
    removedIds: state.removedIds.filter((id) => !ids.includes(id)),
    lastRemoved: [],
  };
}

/** Drops the rows that are gone, and sorts the new ones into the server's order. */
export function tidied<Row extends HasId>(
  state: QueueState<Row>,
  firstPage: RowPage<Row>,
): QueueState<Row> {
  const goneIds = state.entries.filter(({ mark }) => mark === "gone").map(({ row }) => row.id);
  const { currentId, removedIds } = withRemoved(state, goneIds);
  return withFirstPage({ ...emptyQueue(currentId), removedIds }, firstPage);
}
