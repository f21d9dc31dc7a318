import { randomUUID } from "node:crypto";
import { isUp, type SharedRedis } from "./connection.ts";

/** What a leader publishes. They are numbered, so that a follower notices one that is lost. */
export interface Relayed {
  /** New each time that a gateway becomes the leader. */
  term: string;
  serial: number;
  /** An event as PostgreSQL sent it. A heartbeat has none. */
  payload?: string;
  isLast?: boolean;
}

/** The right to relay events, which one gateway at a time holds by a lock in Redis. */
export interface Leadership {
  isHeld: () => boolean;
  /** Takes the lock or renews it, and sends a heartbeat if that worked. */
  claim: () => Promise<void>;
  /** Does nothing unless the lock is held. */
  relay: (payload: string) => void;
  resign: () => Promise<void>;
}

/** How long a leader that has died keeps the lock, and its followers wait for a word from it. */
export const LEASE_MS = 3000;

const CLAIM = `
  if (redis.call("GET", KEYS[1]) or ARGV[1]) ~= ARGV[1] then
    return 0
  end
  redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])
  return 1`;

const RELEASE = `return redis.call("GET", KEYS[1]) == ARGV[1] and redis.call("DEL", KEYS[1])`;

function channelOf({ prefix }: SharedRedis): string {
  return `${prefix}events`;
}

/** A failed command needs no remedy here: followers see the gap, and the lock runs out. */
function ignore(): void {}

export function createLeadership(redis: SharedRedis): Leadership {
  const { commands } = redis;
  const lock = `${redis.prefix}leader`;
  const candidate = randomUUID();
  let held: Pick<Relayed, "term" | "serial"> | undefined;
  let resignations = 0;

  function publish(content: Pick<Relayed, "payload" | "isLast">): void {
    if (held) {
      held.serial += 1;
      commands.publish(channelOf(redis), JSON.stringify({ ...held, ...content })).catch(ignore);
    }
  }

  function endTerm(): void {
    publish({ isLast: true });
    held = undefined;
  }

  return {
    isHeld: () => held !== undefined,
    async claim() {
      const before = resignations;
      const isWon = await commands.eval(CLAIM, 1, lock, candidate, LEASE_MS).catch(ignore);
      if (isWon && resignations === before) {
        held ??= { term: randomUUID(), serial: 0 };
        publish({});
      } else {
        endTerm();
      }
    },
    relay: (payload) => publish({ payload }),
    async resign() {
      resignations += 1;
      endTerm();
      await commands.eval(RELEASE, 1, lock, candidate).catch(ignore);
    },
  };
}

function readRelayed(text: string): Relayed | undefined {
  try {
    return JSON.parse(text) as Relayed;
  } catch {
    return undefined;
  }
}

/** Hears what any leader relays. Returns a function that checks, by using it, that the line is open. */
export function hearLeaders(redis: SharedRedis, hear: (message: Relayed) => void): () => void {
  const { subscriber } = redis;
  subscriber.on("message", (_channel: string, text: string) => {
    const message = readRelayed(text);
    if (message) {
      hear(message);
    }
  });
  // Subscribing again is harmless, and is all that a new connection needs.
  return () => void (isUp(subscriber) && subscriber.subscribe(channelOf(redis)).catch(ignore));
}
