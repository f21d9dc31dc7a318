import { type ReactNode, useEffect, useState } from "react";
import { Button, Notice } from "../ui/index.ts";

/** Longer than the gap between two presses by accident, and shorter than it takes to read. */
const SETTLE_MS = 500;

export interface ShownItem<Item> {
  /** What is on the screen. Decisions name its revision. */
  item: Item;
  /** It differs from `item` until the person asks for it. */
  latest: Item;
  isOutdated: boolean;
  /** False while the item is outdated, and just after it has appeared or changed. */
  canDecide: boolean;
  showLatest: () => void;
}

/**
 * Keeps a key or a click from landing on what the person has not seen. A new item cannot be decided
 * for a moment, in which a prefetched copy is brought up to date. After that, another version waits
 * until it is asked for. Remount it for each item.
 */
export function useShownItem<Item>(
  latest: Item,
  versionOf: (item: Item) => string,
  isFetching: boolean,
): ShownItem<Item> {
  const [item, setItem] = useState(latest);
  const [elapsedFor, setElapsedFor] = useState<string>();
  const [settledFor, setSettledFor] = useState<string>();
  const version = versionOf(item);

  useEffect(() => {
    const timer = setTimeout(() => setElapsedFor(version), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [version]);

  const isSettled = settledFor === version;
  const isOutdated = isSettled && versionOf(latest) !== version;
  if (latest !== item && !isOutdated) {
    setItem(latest);
  } else if (!isSettled && elapsedFor === version && !isFetching) {
    setSettledFor(version);
  }
  return {
    item,
    latest,
    isOutdated,
    canDecide: isSettled && !isOutdated,
    showLatest: () => setItem(latest),
  };
}

interface ChangedNoticeProps {
  shown: Pick<ShownItem<unknown>, "showLatest">;
  /** The button's label. */
  action: string;
  children: string;
}

/** Says that the item on the screen is outdated, and offers the latest. */
export function ChangedNotice({ shown, action, children }: ChangedNoticeProps): ReactNode {
  return (
    <Notice tone="warning" isUrgent>
      {children}
      <Button shortcut={{ key: "n", description: action }} onClick={shown.showLatest}>
        {action}
      </Button>
    </Notice>
  );
}
