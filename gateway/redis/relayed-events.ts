import {
  createEventFeed,
  createEventHub,
  type EventBus,
  type EventFeed,
  eventSource,
  type Logger,
} from "../../subgraphs/common/index.ts";
import type { SharedRedis } from "./connection.ts";
import { beginHandover, type Handover } from "./handover.ts";
import { createLeadership, hearLeaders, LEASE_MS, type Relayed } from "./relay-channel.ts";

/** The leader that this gateway follows, or is about to. */
interface Leader {
  term: string;
  serial: number;
  /** Counted in ticks and not in time, so that a stall of our own is not held against it. */
  silentTicks: number;
  /** Until this is done, events are still taken from the gateway's own feed. */
  handover?: Handover;
}

const TICK_MS = 500;

/**
 * One gateway listens to PostgreSQL and relays the events through Redis. Each starts on a feed of
 * its own, gives it up once it hears a leader, and goes back to it at any doubt.
 */
export async function openRelayedEventBus(
  databaseUrl: string,
  redis: SharedRedis,
  log: Logger,
): Promise<EventBus> {
  const hub = createEventHub(log);
  const leadership = createLeadership(redis);
  let feed: EventFeed | undefined = newFeed();
  let leader: Leader | undefined;

  function newFeed(): EventFeed {
    return createEventFeed(databaseUrl, log, {
      onPayload(payload) {
        leadership.relay(payload);
        hub.deliver(payload);
        if (leader?.handover?.pass("direct", payload)) {
          follow(leader);
        }
      },
      onLoss() {
        leader = undefined;
        void leadership.resign();
        hub.interrupt();
      },
    });
  }

  function follow(chosen: Leader): void {
    chosen.handover = undefined;
    void leadership.resign();
    void feed?.close();
    feed = undefined;
  }

  function loseLeader(): void {
    leader = undefined;
    if (!feed) {
      feed = newFeed();
      feed.start().catch((error: unknown) => log.warn({ err: error }, "Events cannot be heard."));
      hub.interrupt();
    }
  }

  function approach({ term, serial, isLast }: Relayed): void {
    if (feed?.isConnected() && !leadership.isHeld() && !isLast) {
      const handover = beginHandover();
      leader = { term, serial, silentTicks: 0, handover };
      feed.send(handover.marker).catch(() => leader?.handover === handover && loseLeader());
    }
  }

  function hear(message: Relayed): void {
    const { term, serial, payload, isLast } = message;
    if (!leader) {
      return approach(message);
    }
    if (term !== leader.term) {
      return;
    }
    if (isLast || serial !== leader.serial + 1) {
      return loseLeader();
    }
    leader.serial = serial;
    leader.silentTicks = 0;
    if (payload !== undefined && !leader.handover) {
      hub.deliver(payload);
    } else if (payload !== undefined && leader.handover?.pass("relayed", payload)) {
      follow(leader);
    }
  }

  function showRole(): void {
    const isLeading = leadership.isHeld();
    eventSource.set({ role: "leader" }, Number(isLeading));
    eventSource.set({ role: "direct" }, Number(feed !== undefined && !isLeading));
    eventSource.set({ role: "follower" }, Number(feed === undefined));
  }

  const keepHearing = hearLeaders(redis, hear);
  const ticks = setInterval(() => {
    keepHearing();
    if (leader && ++leader.silentTicks * TICK_MS > LEASE_MS) {
      loseLeader();
    }
    if (!leader && feed?.isConnected()) {
      void leadership.claim();
    }
    showRole();
  }, TICK_MS);
  redis.subscriber.on("close", loseLeader);

  async function close(): Promise<void> {
    clearInterval(ticks);
    redis.subscriber.off("close", loseLeader).removeAllListeners("message");
    await Promise.all([feed?.close(), leadership.resign()]);
  }

  try {
    await feed.start();
  } catch (error) {
    await close();
    throw error;
  }
  const { on, onInterruption } = hub;
  return { on, onInterruption, isConnected: () => feed?.isConnected() ?? true, close };
}
