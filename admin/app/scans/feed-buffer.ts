interface Entry {
  /** A UUID that sorts by time. */
  id: string;
  lookup: { status: string } | null;
}

export const FEED_LENGTH = 100;
const SHOW_EVERY_MS = 250;

export interface FeedBuffer<Scan> {
  add: (scans: readonly Scan[]) => void;
  /** Newest first. It changes at most four times a second, however fast scans come. */
  read: () => readonly Scan[] | undefined;
  watch: (onChange: () => void) => () => void;
}

/** The newest scans, each once, in whatever order they were heard of. */
export function createFeedBuffer<Scan extends Entry>(): FeedBuffer<Scan> {
  const scans = new Map<string, Scan>();
  const watchers = new Set<() => void>();
  let shown: Scan[] | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function trim(): Scan[] {
    const sorted = [...scans.values()].sort((a, b) => (a.id < b.id ? 1 : -1));
    sorted.splice(FEED_LENGTH).forEach(({ id }) => scans.delete(id));
    return sorted;
  }

  function show(): void {
    timer = undefined;
    shown = trim();
    watchers.forEach((onChange) => onChange());
  }

  function add(arrivals: readonly Scan[]): void {
    for (const scan of arrivals) {
      // A look-up's outcome can overtake the news of its scan.
      if (scan.lookup?.status !== "PENDING" || !scans.has(scan.id)) {
        scans.set(scan.id, scan);
      }
    }
    // Timers in a hidden tab may wait a minute, so the bound cannot rest on them.
    if (scans.size > 2 * FEED_LENGTH) {
      trim();
    }
    timer ??= setTimeout(show, SHOW_EVERY_MS);
  }

  return {
    add,
    read: () => shown,
    watch(onChange) {
      watchers.add(onChange);
      return () => watchers.delete(onChange);
    },
  };
}
