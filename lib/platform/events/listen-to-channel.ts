import pg from "pg";
import { CONNECT_TIMEOUT_MS } from "../database/database.ts";
import type { Logger } from "../telemetry/log.ts";

interface ChannelConnection {
  isConnected: () => boolean;
  /** No handler is called afterwards. */
  close: () => Promise<void>;
}

interface ChannelHandlers {
  onPayload: (payload: string) => void;
  onDisconnect: () => void;
}

const RECONNECT_DELAY_MS = 500;

/** The connection only listens, so only keep-alive packets can detect a dead server. */
const KEEP_ALIVE_DELAY_MS = 5000;

/** Holds a connection on `LISTEN`, and reconnects when it breaks. Rejects if it cannot start. */
export async function listenToChannel(
  url: string,
  channel: string,
  log: Logger,
  handlers: ChannelHandlers,
): Promise<ChannelConnection> {
  let listening: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  let isClosed = false;

  function reconnectSoon(): void {
    if (!isClosed) {
      retry = setTimeout(() => void connect().catch(reconnectSoon), RECONNECT_DELAY_MS);
    }
  }

  async function connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_DELAY_MS,
    });
    client.on("error", (error) => log.warn({ err: error }, "The event connection broke."));
    client.on("notification", ({ payload = "" }) => {
      if (!isClosed) {
        handlers.onPayload(payload);
      }
    });
    try {
      await client.connect();
      await client.query(`LISTEN ${channel}`);
    } catch (error) {
      void client.end();
      throw error;
    }
    if (isClosed) {
      return client.end();
    }
    listening = client;
    client.once("end", () => {
      listening = undefined;
      if (!isClosed) {
        handlers.onDisconnect();
        reconnectSoon();
      }
    });
  }

  await connect();
  return {
    isConnected: () => listening !== undefined,
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await listening?.end();
    },
  };
}
