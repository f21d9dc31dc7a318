import { EventEmitter } from "node:events";
import type pg from "pg";
import type { Transaction } from "../database/database.ts";
import type { Logger } from "../telemetry/log.ts";
import { eventInterruptions, eventsReceived } from "../telemetry/metrics.ts";
import { listenToChannel } from "./listen-to-channel.ts";

const CHANNEL = "provender_events";
const INTERRUPTION = "interruption";

/** Receives every process's events, in commit order. `Events` maps each topic to its payload. */
export interface EventBus<Events> {
  /** Returns the function that stops listening. */
  on: <T extends keyof Events & string>(
    topic: T,
    listener: (event: Events[T]) => void,
  ) => () => void;
  /**
   * The listener is called when a backup has been restored, and when the connection breaks. After a
   * break, events are missed until `isConnected` is true again.
   */
  onInterruption: (listener: () => void) => void;
  isConnected: () => boolean;
  close: () => Promise<void>;
}

/** Sends an event by `NOTIFY`. Subgraphs use `publish`, which also checks its topic and payload. */
export async function sendEvent(tx: Transaction, topic: string, event: object): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ topic, event })})`;
}

/** A restore changes all data without events, so every process treats it as an interruption. */
export async function announceRestore(client: pg.ClientBase): Promise<void> {
  const payload = JSON.stringify({ topic: INTERRUPTION });
  await client.query("SELECT pg_notify($1, $2)", [CHANNEL, payload]);
}

export async function openEventBus<Events>(url: string, log: Logger): Promise<EventBus<Events>> {
  const emitter = new EventEmitter().setMaxListeners(0);
  emitter.on(INTERRUPTION, () => eventInterruptions.inc());

  const connection = await listenToChannel(url, CHANNEL, log, {
    onPayload(payload) {
      eventsReceived.inc();
      try {
        const { topic, event } = JSON.parse(payload) as { topic: string; event: unknown };
        emitter.emit(topic, event);
      } catch (error) {
        log.error({ err: error }, "An event could not be delivered.");
      }
    },
    onDisconnect: () => void emitter.emit(INTERRUPTION),
  });

  return {
    ...connection,
    on(topic, listener) {
      emitter.on(topic, listener);
      return () => void emitter.off(topic, listener);
    },
    onInterruption: (listener) => void emitter.on(INTERRUPTION, listener),
  };
}
