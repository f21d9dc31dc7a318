import {
  memo,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
  useSyncExternalStore,
} from "react";
import { type Failure, failureOf, fetchOnce, graphql, useSubscription } from "../../api/index.ts";
import { useIsDisconnected } from "../../api/state.ts";
import { Badge, FailureNotice, formatCount, Loading, Notice } from "../../components/ui/index.ts";
import { createFeedBuffer, FEED_LENGTH } from "./feed-buffer.ts";
import { pageOf, SCAN_LIST, type ScanFilter } from "./scan-list.ts";
import { type Scan, ScanTable } from "./scan.tsx";

const RECORDED = graphql(`
  subscription FeedScanRecorded($country: String) {
    scanRecorded(country: $country) {
      ...FeedScan
    }
  }
`);

const LOOKED_UP = graphql(`
  subscription FeedScanLookedUp {
    scanLookedUp {
      ...FeedScan
    }
  }
`);

/** Events can be lost with no sign here, as when the server reconnects to its database. */
const CATCH_UP_EVERY_MS = 10_000;

interface Feed {
  /** How many scans there were in all at the last catch-up. */
  total: number;
  scans: readonly Scan[] | undefined;
  failure: Failure | undefined;
  catchUp: () => void;
}

function useFeed(filter: ScanFilter): Feed {
  const [buffer] = useState(createFeedBuffer<Scan>);
  const [failure, setFailure] = useState<Failure>();
  const [total, setTotal] = useState(0);
  const { country, isFound } = filter;

  function addScan(scan: Scan): void {
    if (
      (isFound ?? scan.wasFound) === scan.wasFound &&
      (country ?? scan.country) === scan.country
    ) {
      buffer.add([scan]);
    }
  }

  // The feed holds one page, so the newest page fills a gap of any length.
  function catchUp(): void {
    fetchOnce(SCAN_LIST, { ...filter, first: FEED_LENGTH }).then(
      (data) => {
        buffer.add(pageOf(data)?.nodes ?? []);
        setTotal(pageOf(data)?.totalCount ?? 0);
        setFailure(undefined);
      },
      (error) => setFailure(failureOf(error)),
    );
  }

  // The first page is loaded at once, or a socket that cannot open would leave the list loading.
  const loadFirstPage = useEffectEvent(catchUp);
  useEffect(() => {
    loadFirstPage();
    const timer = setInterval(() => document.hidden || loadFirstPage(), CATCH_UP_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  useSubscription(LOOKED_UP, {}, { onEvent: ({ scanLookedUp }) => addScan(scanLookedUp) });
  useSubscription(
    RECORDED,
    { country },
    { onEvent: ({ scanRecorded }) => addScan(scanRecorded), onSubscribed: catchUp },
  );
  return { scans: useSyncExternalStore(buffer.subscribe, buffer.read), total, failure, catchUp };
}

const MemoisedTable = memo(ScanTable);

function waitingText(scans: readonly Scan[], shown: readonly Scan[]): string {
  const known = new Set(shown.map(({ id }) => id));
  const count = scans.filter(({ id }) => !known.has(id)).length;
  return count === FEED_LENGTH ? `${count} or more new scans` : formatCount(count, "new scan");
}

function lengthText(total: number): string {
  const older =
    total > FEED_LENGTH && `, and leaves out ${formatCount(total - FEED_LENGTH, "older scan")}`;
  return `It shows the newest ${FEED_LENGTH}${older || ""}.`;
}

/**
 * The live list of scans. Give it a `key` for each filter, as it keeps the scans that it received.
 */
export function LiveFeed({
  filter,
  isPaused,
}: {
  filter: ScanFilter;
  isPaused: boolean;
}): ReactNode {
  const { scans, total, failure, catchUp } = useFeed(filter);
  const isDisconnected = useIsDisconnected();
  // The list freezes while it has the focus, so that the focused row is not removed.
  const [hasFocus, setHasFocus] = useState(false);
  const isFrozen = isPaused || hasFocus;
  const [frozen, setFrozen] = useState<readonly Scan[]>();
  const toFreeze = isFrozen ? (frozen ?? scans) : undefined;
  if (toFreeze !== frozen) {
    setFrozen(toFreeze);
  }
  const shown = toFreeze ?? scans;

  return (
    <>
      {isDisconnected ? (
        <Notice tone="danger">
          Disconnected. The feed will reconnect, and then show the newest {FEED_LENGTH}.
        </Notice>
      ) : (
        <p className="row muted">
          <Badge tone={isFrozen ? "warning" : "good"}>{isFrozen ? "Paused" : "Live"}</Badge>
          {isFrozen ? waitingText(scans ?? [], shown ?? []) : lengthText(total)}
        </p>
      )}
      <FailureNotice failure={failure} onRetry={catchUp} />
      <div onFocus={() => setHasFocus(true)} onBlur={() => setHasFocus(false)}>
        {shown ? (
          <MemoisedTable
            scans={shown}
            empty="No scans yet. They appear here as they are recorded."
          />
        ) : (
          !failure && <Loading />
        )}
      </div>
    </>
  );
}
