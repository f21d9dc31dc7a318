import { EventEmitter } from "node:events";
import pg from "pg";
import { CONNECT_TIMEOUT_MS, type Transaction } from "./database.ts";
import type { Logger } from "./log.ts";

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

const CHANNEL = "provender_events";
const RECONNECT_DELAY_MS = 500;

/** Reaches every process when the transaction commits, and nobody if it does not. */
export async function publish<T extends Topic>(
  tx: Transaction,
  topic: T,
  event: Events[T],
): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ topic, event })})`;
}

/** A restore changes everything with no event, so every process takes it as an interruption. */
export async function announceRestore(client: pg.ClientBase): Promise<void> {
  const payload = JSON.stringify({ topic: "interruption" });
  await client.query("SELECT pg_notify($1, $2)", [CHANNEL, payload]);
}

export async function openEventBus(url: string, log: Logger): Promise<EventBus> {
  const emitter = new EventEmitter().setMaxListeners(0);
  let listening: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  let isClosed = false;

  function deliver({ payload }: pg.Notification): void {
    try {
      const { topic, event } = JSON.parse(payload ?? "") as { topic: Topic; event: unknown };
      emitter.emit(topic, event);
    } catch (error) {
      log.error({ err: error }, "An event could not be delivered.");
    }
  }

  function reconnectSoon(): void {
    if (!isClosed) {
      retry = setTimeout(() => void connect().catch(reconnectSoon), RECONNECT_DELAY_MS);
    }
  }

  async function connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
    });
    client.on("error", (error) => log.warn({ err: error }, "The event connection broke."));
    client.on("notification", deliver);
    await client.connect();
    await client.query(`LISTEN ${CHANNEL}`);
    if (isClosed) {
      return client.end();
    }
    listening = client;
    client.once("end", () => {
      listening = undefined;
      emitter.emit("interruption");
      reconnectSoon();
    });
  }

  await connect();
  return {
    on(topic, listener) {
      emitter.on(topic, listener);
      return () => void emitter.off(topic, listener);
    },
    onInterruption: (listener) => void emitter.on("interruption", listener),
    isConnected: () => listening !== undefined,
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await listening?.end();
    },
  };
}
