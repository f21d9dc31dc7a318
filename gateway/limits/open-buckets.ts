import { eventSource, type Logger, type Settings } from "../../lib/platform/index.ts";
import { createRedisBuckets } from "./redis-buckets.ts";
import { createMemoryBuckets, type TakeToken } from "./token-buckets.ts";

interface RateLimitBuckets extends Disposable {
  /** Absent when the rate limit is switched off. */
  takeToken?: TakeToken;
}

/**
 * Opens the rate limit's buckets: in Redis if `REDIS_URL` is set, else in this gateway's memory.
 * All gateways of one database have the same `installationId`, so installations can share a Redis.
 */
export async function openRateLimitBuckets(
  settings: Settings,
  installationId: string,
  log: Logger,
): Promise<RateLimitBuckets> {
  const size = { perSecond: settings.RATE_LIMIT_PER_SECOND, burst: settings.RATE_LIMIT_BURST };
  const isLimited = size.perSecond > 0;
  if (!settings.REDIS_URL) {
    return { takeToken: isLimited ? createMemoryBuckets(size) : undefined, [Symbol.dispose]() {} };
  }

  eventSource.set({ role: "direct" }, 1);
  const { connectRedis } = await import("./redis-connection.ts");
  const redis = connectRedis(settings.REDIS_URL, log);
  return {
    takeToken: isLimited ? createRedisBuckets(size, redis, installationId) : undefined,
    [Symbol.dispose]: () => redis.disconnect(),
  };
}
