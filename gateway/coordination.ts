import {
  type EventBus,
  type Logger,
  openEventBus,
  type Settings,
} from "../subgraphs/common/index.ts";
import { createMemoryBuckets, type TakeToken } from "./limits/token-buckets.ts";

/** What a gateway shares with the others through Redis, and else keeps to itself. */
export interface Coordination extends AsyncDisposable {
  events: EventBus;
  /** Absent when the rate limit is switched off. */
  takeToken?: TakeToken;
}

interface Installation {
  databaseUrl: string;
  /** The same for all gateways of one database, and for no others. */
  id: string;
  settings: Settings;
  log: Logger;
}

export async function openCoordination(installation: Installation): Promise<Coordination> {
  const { databaseUrl, id, settings, log } = installation;
  const size = { perSecond: settings.RATE_LIMIT_PER_SECOND, burst: settings.RATE_LIMIT_BURST };
  const isLimited = size.perSecond > 0;

  if (!settings.REDIS_URL) {
    const events = await openEventBus(databaseUrl, log);
    const takeToken = isLimited ? createMemoryBuckets(size) : undefined;
    return { events, takeToken, [Symbol.asyncDispose]: events.close };
  }

  const { connectRedis, createSharedBuckets, openRelayedEventBus } =
    await import("./redis/index.ts");
  await using opened = new AsyncDisposableStack();
  const redis = opened.use(connectRedis(settings.REDIS_URL, id, log));
  const events = await openRelayedEventBus(databaseUrl, redis, log);
  opened.defer(events.close);
  const takeToken = isLimited ? createSharedBuckets(size, redis) : undefined;
  const kept = opened.move();
  return { events, takeToken, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
