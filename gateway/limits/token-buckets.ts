import { LRUCache } from "lru-cache";

export interface BucketSize {
  perSecond: number;
  burst: number;
}

/** Takes one token. Returns 0 if there was one, else the milliseconds until there is. */
export type TakeToken = (key: string) => number | Promise<number>;

/** Beyond this many callers, the least recently used bucket is dropped, which refills it. */
const MAX_BUCKETS = 100_000;

/** A bucket is one number: the time when it will be full again. */
export function createMemoryBuckets(
  { perSecond, burst }: BucketSize,
  clock: () => number = () => performance.now(),
): (key: string) => number {
  const fullAt = new LRUCache<string, number>({ max: MAX_BUCKETS });
  const tokenMs = 1000 / perSecond;

  return (key) => {
    const now = clock();
    const refillMs = Math.max((fullAt.get(key) ?? now) - now, 0);
    const waitMs = refillMs - (burst - 1) * tokenMs;
    if (waitMs > 0) {
      return waitMs;
    }
    fullAt.set(key, now + refillMs + tokenMs);
    return 0;
  };
}
