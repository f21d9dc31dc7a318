interface Entry {
  /** A UUID that sorts by time. */
  id: string;
  lookup: { status: string } | null;
}

export const FEED_LENGTH = 100;
const SHOW_EVERY_MS = 250;

export interface FeedBuffer<Scan> {
  add: (scans: readonly Scan[]) => void;
  /**
   * Returns the scans, newest first. They change at most four times a second, however fast they
   * come.
   */
  read: () => readonly Scan[] | undefined;
  subscribe: (onChange: () => void) => () => void;
}

/** Keeps the newest scans, sorted and without duplicates, in whatever order they arrive. */
export function createFeedBuffer<Scan extends Entry>(): FeedBuffer<Scan> {
  const scans = new Map<string, Scan>();
  const listeners = new Set<() => void>();
  let shown: Scan[] | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function trim(): Scan[] {
    const sorted = [...scans.values()].sort((a, b) => (a.id < b.id ? 1 : -1));
    sorted.splice(FEED_LENGTH).forEach(({ id }) => scans.delete(id));
    return sorted;
  }

  function publish(): void {
    timer = undefined;
    shown = trim();
    listeners.forEach((onChange) => onChange());
  }

  function add(incoming: readonly Scan[]): void {
    for (const scan of incoming) {
      // A look-up's outcome can arrive before the event of its scan.
      if (scan.lookup?.status !== "PENDING" || !scans.has(scan.id)) {
        scans.set(scan.id, scan);
      }
    }
    // Timers in a hidden tab may wait a minute, so the size limit cannot rely on them.
    if (scans.size > 2 * FEED_LENGTH) {
      trim();
    }
    timer ??= setTimeout(publish, SHOW_EVERY_MS);
  }

  return {
    add,
    read: () => shown,
    subscribe(onChange) {
      listeners.add(onChange);
      return () => listeners.delete(onChange);
    },
  };
}
