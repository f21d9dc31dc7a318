import { Redis } from "ioredis";
import type { Logger } from "../../subgraphs/common/index.ts";

/** A Redis that may be away at any moment. Commands then fail at once, and nothing is queued. */
export interface SharedRedis extends Disposable {
  commands: Redis;
  subscriber: Redis;
  /** Starts every key and channel, so that several installations can use one Redis. */
  prefix: string;
}

const RECONNECT_DELAY_MS = 500;

/** The longest that a request waits for a Redis that has stopped answering. */
const COMMAND_SILENCE_MS = 2000;

/** Longer, as a stall of our own would count too, and losing this line closes every socket. */
const SUBSCRIBER_SILENCE_MS = 10_000;

export function isUp(connection: Redis): boolean {
  return connection.status === "ready";
}

function connect(url: string, silenceMs: number): Redis {
  const connection = new Redis(url, {
    retryStrategy: () => RECONNECT_DELAY_MS,
    socketTimeout: silenceMs,
    disconnectTimeout: 0,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
  });
  return connection.on("error", () => {});
}

/** One line for each outage, and not one for each attempt. */
function logOutages(connection: Redis, log: Logger): void {
  let isReported = false;
  const report = (error?: unknown): void => {
    if (!isReported) {
      isReported = true;
      log.warn({ err: error }, "Redis is away. This gateway does without it until it is back.");
    }
  };
  connection.on("error", report);
  connection.on("reconnecting", () => report());
  connection.on("ready", () => {
    log[isReported ? "warn" : "info"]("Redis is connected.");
    isReported = false;
  });
}

export function connectRedis(url: string, installationId: string, log: Logger): SharedRedis {
  const commands = connect(url, COMMAND_SILENCE_MS);
  const subscriber = connect(url, SUBSCRIBER_SILENCE_MS);
  logOutages(commands, log);
  return {
    commands,
    subscriber,
    prefix: `provender:${installationId}:`,
    [Symbol.dispose]() {
      commands.disconnect();
      subscriber.disconnect();
    },
  };
}
