import {
  memo,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
  useSyncExternalStore,
} from "react";
import { type Failure, failureOf, fetchOnce, graphql, useLive } from "../../api/index.ts";
import { useIsDisconnected } from "../../api/state.ts";
import { Badge, countOf, FailureNotice, Loading, Notice } from "../../components/ui/index.ts";
import { createFeedBuffer, FEED_LENGTH } from "./feed-buffer.ts";
import { pageIn, SCAN_LIST, type ScanFilter } from "./scan-list.ts";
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

interface Feed {
  scans: readonly Scan[] | undefined;
  failure: Failure | undefined;
  catchUp: () => void;
}

function useFeed(filter: ScanFilter): Feed {
  const [buffer] = useState(createFeedBuffer<Scan>);
  const [failure, setFailure] = useState<Failure>();
  const { country, isFound } = filter;

  function hear(scan: Scan): void {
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
        buffer.add(pageIn(data)?.nodes ?? []);
        setFailure(undefined);
      },
      (error) => setFailure(failureOf(error)),
    );
  }

  // Without this, a socket that cannot open would leave the list loading.
  const readFirst = useEffectEvent(catchUp);
  useEffect(() => readFirst(), []);
  useLive(LOOKED_UP, {}, { onEvent: ({ scanLookedUp }) => hear(scanLookedUp) });
  useLive(
    RECORDED,
    { country },
    { onEvent: ({ scanRecorded }) => hear(scanRecorded), onListening: catchUp },
  );
  return { scans: useSyncExternalStore(buffer.watch, buffer.read), failure, catchUp };
}

const StillTable = memo(ScanTable);

function waitingText(scans: readonly Scan[], shown: readonly Scan[]): string {
  const known = new Set(shown.map(({ id }) => id));
  const count = scans.filter(({ id }) => !known.has(id)).length;
  return count === FEED_LENGTH ? `${count} or more new scans` : countOf(count, "new scan");
}

/** Give it a key for each filter, as it keeps what it has heard. */
export function LiveFeed({
  filter,
  isPaused,
}: {
  filter: ScanFilter;
  isPaused: boolean;
}): ReactNode {
  const { scans, failure, catchUp } = useFeed(filter);
  const isDisconnected = useIsDisconnected();
  // A row must not leave from under the keyboard's focus.
  const [hasFocus, setHasFocus] = useState(false);
  const isHeld = isPaused || hasFocus;
  const [held, setHeld] = useState<readonly Scan[]>();
  const toHold = isHeld ? (held ?? scans) : undefined;
  if (toHold !== held) {
    setHeld(toHold);
  }
  const shown = toHold ?? scans;

  return (
    <>
      {isDisconnected ? (
        <Notice tone="danger">
          Disconnected. The feed will reconnect, and fill in what it missed.
        </Notice>
      ) : (
        <p className="row muted">
          <Badge tone={isHeld ? "warning" : "good"}>{isHeld ? "Paused" : "Live"}</Badge>
          {isHeld ? waitingText(scans ?? [], shown ?? []) : `It keeps the newest ${FEED_LENGTH}.`}
        </p>
      )}
      <FailureNotice failure={failure} onRetry={catchUp} />
      <div onFocus={() => setHasFocus(true)} onBlur={() => setHasFocus(false)}>
        {shown ? (
          <StillTable scans={shown} empty="No scans yet. They appear here as they are recorded." />
        ) : (
          !failure && <Loading />
        )}
      </div>
    </>
  );
}
