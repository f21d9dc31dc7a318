import { LRUCache } from "lru-cache";

export interface BucketSize {
  perSecond: number;
  burst: number;
}

/** Takes one token. Gives 0 if there was one, else the milliseconds until there is. */
export type TakeToken = (key: string) => number | Promise<number>;

/** Beyond this many callers, the bucket of the one who was idle longest is as good as full. */
const MOST_BUCKETS = 100_000;

/** A bucket is one number: the time when it will be full again. */
export function createMemoryBuckets(
  { perSecond, burst }: BucketSize,
  clock: () => number = () => performance.now(),
): (key: string) => number {
  const fullAt = new LRUCache<string, number>({ max: MOST_BUCKETS });
  const tokenMs = 1000 / perSecond;

  return (key) => {
    const now = clock();
    const debt = Math.max((fullAt.get(key) ?? now) - now, 0);
    const wait = debt - (burst - 1) * tokenMs;
    if (wait > 0) {
      return wait;
    }
    fullAt.set(key, now + debt + tokenMs);
    return 0;
  };
}
