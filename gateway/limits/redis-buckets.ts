import type { Redis } from "ioredis";
import { type BucketSize, createMemoryBuckets, type TakeToken } from "./token-buckets.ts";

/**
 * The algorithm of `createMemoryBuckets`, in microseconds on Redis's clock, which gateways share.
 */
const TAKE_TOKEN_SCRIPT = `
  local token, burst = tonumber(ARGV[1]), tonumber(ARGV[2])
  local time = redis.call("TIME")
  local now = time[1] * 1e6 + time[2]
  local debt = math.max((tonumber(redis.call("GET", KEYS[1])) or now) - now, 0)
  local wait = debt - (burst - 1) * token
  if wait > 0 then
    return math.ceil(wait / 1000)
  end
  redis.call("SET", KEYS[1], now + debt + token, "PX", math.ceil((debt + token) / 1000))
  return 0`;

/** Buckets that all gateways share. While Redis is down, each gateway uses its own. */
export function createRedisBuckets(
  size: BucketSize,
  redis: Redis,
  installationId: string,
): TakeToken {
  const takeLocalToken = createMemoryBuckets(size);
  const tokenMicroseconds = Math.round(1e6 / size.perSecond);

  return (key) => {
    if (redis.status !== "ready") {
      return takeLocalToken(key);
    }
    const redisKey = `provender:${installationId}:rate:${key}`;
    return redis
      .eval(TAKE_TOKEN_SCRIPT, 1, redisKey, tokenMicroseconds, size.burst)
      .then(Number, () => takeLocalToken(key));
  };
}
