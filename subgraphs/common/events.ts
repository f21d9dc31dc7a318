import { EventEmitter } from "node:events";
import type pg from "pg";
import type { Transaction } from "./database.ts";
import { createEventFeed, EVENT_CHANNEL } from "./event-feed.ts";
import type { Logger } from "./log.ts";
import { eventInterruptions, eventsHeard } from "./metrics.ts";

/** Every event. Each holds ids only, and must stay under PostgreSQL's 8,000 bytes as JSON. */
export interface Events {
  "access.revoked": { userId: string; credentialIds: string[] | "all" };
  "scan.recorded": {
    scanId: string;
    userId: string;
    country: string | null;
    productId: number | null;
  };
  "scan.looked-up": { scanId: string; userId: string | null };
  /** Each pair is a product and the entry of its history that tells what changed. */
  "products.changed": { changes: [productId: number, changeId: number][] };
  "conflicts.changed": { conflictIds: number[] };
  "submission.changed": { submissionId: number; submitterId: string | null };
  /** Sent for the flag that was changed, and for each that depends on it. */
  "flags.changed": { key: string };
  "alert.raised": { userId: string; alertId: string };
  "heart-rates.recorded": { userId: string; interval: string };
}

export type Topic = keyof Events;

export interface EventBus {
  /** Returns the function that stops listening. */
  on: <T extends Topic>(topic: T, listener: (event: Events[T]) => void) => () => void;
  /**
   * Called when a backup has been restored, and when the connection breaks. In that case events
   * are missed until `isConnected` again.
   */
  onInterruption: (listener: () => void) => void;
  isConnected: () => boolean;
  close: () => Promise<void>;
}

/** Reaches every process when the transaction commits, and nobody if it does not. */
export async function publish<T extends Topic>(
  tx: Transaction,
  topic: T,
  event: Events[T],
): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${EVENT_CHANNEL}, ${JSON.stringify({ topic, event })})`;
}

/** A restore changes everything with no event, so every process takes it as an interruption. */
export async function announceRestore(client: pg.ClientBase): Promise<void> {
  const payload = JSON.stringify({ topic: "interruption" });
  await client.query("SELECT pg_notify($1, $2)", [EVENT_CHANNEL, payload]);
}

/** Hands events to this process's listeners, wherever they came from. */
interface EventHub extends Pick<EventBus, "on" | "onInterruption"> {
  deliver: (payload: string) => void;
  interrupt: () => void;
}

export function createEventHub(log: Logger): EventHub {
  const emitter = new EventEmitter().setMaxListeners(0);
  emitter.on("interruption", () => eventInterruptions.inc());
  return {
    on(topic, listener) {
      emitter.on(topic, listener);
      return () => void emitter.off(topic, listener);
    },
    onInterruption: (listener) => void emitter.on("interruption", listener),
    deliver(payload) {
      eventsHeard.inc();
      try {
        const { topic, event } = JSON.parse(payload) as { topic: Topic; event: unknown };
        emitter.emit(topic, event);
      } catch (error) {
        log.error({ err: error }, "An event could not be delivered.");
      }
    },
    interrupt: () => void emitter.emit("interruption"),
  };
}

export async function openEventBus(url: string, log: Logger): Promise<EventBus> {
  const { on, onInterruption, deliver, interrupt } = createEventHub(log);
  const feed = createEventFeed(url, log, { onPayload: deliver, onLoss: interrupt });
  try {
    await feed.start();
  } catch (error) {
    await feed.close();
    throw error;
  }
  return { on, onInterruption, isConnected: feed.isConnected, close: feed.close };
}
