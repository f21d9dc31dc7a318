import pg from "pg";
import { CONNECT_TIMEOUT_MS } from "./database.ts";
import type { Logger } from "./log.ts";

export const EVENT_CHANNEL = "provender_events";

/** A connection that hears every event in the order of its commit, and that mends itself. */
export interface EventFeed {
  /** Rejects if the first attempt fails. Attempts go on either way, until `close`. */
  start: () => Promise<void>;
  isConnected: () => boolean;
  /** Puts a message among the events, at the same place for every listener. */
  send: (payload: string) => Promise<void>;
  /** No handler is called afterwards. */
  close: () => Promise<void>;
}

interface FeedHandlers {
  onPayload: (payload: string) => void;
  onLoss: () => void;
}

const RECONNECT_DELAY_MS = 500;

/** The connection only listens, so nothing else would show that its server has vanished. */
const KEEP_ALIVE_DELAY_MS = 5000;

export function createEventFeed(url: string, log: Logger, handlers: FeedHandlers): EventFeed {
  let listening: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  let isClosed = false;

  function reconnectSoon(): void {
    if (!isClosed) {
      retry = setTimeout(() => void start().catch(() => {}), RECONNECT_DELAY_MS);
    }
  }

  async function start(): Promise<void> {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_DELAY_MS,
    });
    client.on("error", (error) => log.warn({ err: error }, "The event connection broke."));
    client.on("notification", ({ payload = "" }) => isClosed || handlers.onPayload(payload));
    try {
      await client.connect();
      await client.query(`LISTEN ${EVENT_CHANNEL}`);
    } catch (error) {
      void client.end();
      reconnectSoon();
      throw error;
    }
    if (isClosed) {
      return client.end();
    }
    listening = client;
    client.once("end", () => {
      listening = undefined;
      if (!isClosed) {
        handlers.onLoss();
        reconnectSoon();
      }
    });
  }

  return {
    start,
    isConnected: () => listening !== undefined,
    async send(payload) {
      await listening?.query("SELECT pg_notify($1, $2)", [EVENT_CHANNEL, payload]);
    },
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await listening?.end();
    },
  };
}
