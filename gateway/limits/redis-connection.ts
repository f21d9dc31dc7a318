import { Redis } from "ioredis";
import type { Logger } from "../../lib/platform/index.ts";

const RECONNECT_DELAY_MS = 500;

/** The longest that a request waits for a Redis that has stopped answering. */
const SOCKET_TIMEOUT_MS = 2000;

/** Logs one line for each outage, and not one for each attempt to reconnect. */
function logOutages(redis: Redis, log: Logger): void {
  let isReported = false;
  const report = (error?: unknown): void => {
    if (!isReported) {
      isReported = true;
      log.warn({ err: error }, "Redis is away. This gateway does without it until it is back.");
    }
  };
  redis.on("error", report);
  redis.on("reconnecting", () => report());
  redis.on("ready", () => {
    log[isReported ? "warn" : "info"]("Redis is connected.");
    isReported = false;
  });
}

/** Connects to a Redis that may be down at any moment. Commands then fail at once, unqueued. */
export function connectRedis(url: string, log: Logger): Redis {
  const redis = new Redis(url, {
    retryStrategy: () => RECONNECT_DELAY_MS,
    socketTimeout: SOCKET_TIMEOUT_MS,
    disconnectTimeout: 0,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
  });
  logOutages(redis, log);
  return redis;
}
