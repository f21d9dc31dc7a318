import { createHash } from "node:crypto";
import type pg from "pg";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { InputError } from "../../base/index.ts";
import type { Queryable } from "./database.ts";

/** A limit on attempts, across all processes, in a window that starts at the first attempt. */
export interface Throttle {
  name: string;
  attempts: number;
  windowSeconds: number;
}

function limiterFor(pool: pg.Pool, throttle: Throttle): RateLimiterPostgres {
  return new RateLimiterPostgres({
    storeClient: pool,
    storeType: "pool",
    schemaName: "common",
    tableName: "rate_limit",
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: throttle.name,
    points: throttle.attempts,
    duration: throttle.windowSeconds,
  });
}

/** Hashing keeps keys short, and keeps addresses and emails out of the table. */
function hashSubject(subject: string): string {
  return createHash("sha256").update(subject).digest("base64url");
}

export function rateLimitedError(problem: string, waitMs: number): InputError {
  const minutes = Math.max(1, Math.ceil(waitMs / 60_000));
  const wait = minutes > 90 ? `${Math.ceil(minutes / 60)} hours` : `${minutes} min`;
  return new InputError("RATE_LIMITED", `${problem} Try again in ${wait}.`);
}

/** Counts an attempt, and throws `RATE_LIMITED` if it exceeds the limit. */
export async function countAttempt(
  { pool }: { pool: pg.Pool },
  throttle: Throttle,
  subject: string,
): Promise<void> {
  try {
    await limiterFor(pool, throttle).consume(hashSubject(subject));
  } catch (outcome) {
    throw outcome instanceof RateLimiterRes
      ? rateLimitedError("Too many attempts.", outcome.msBeforeNext)
      : outcome;
  }
}

/** Takes back one attempt, for throttles that are meant to count only failures. */
export async function refundAttempt(
  { pool }: { pool: pg.Pool },
  throttle: Throttle,
  subject: string,
): Promise<void> {
  await limiterFor(pool, throttle).reward(hashSubject(subject));
}

export async function deleteExpiredAttempts(db: Queryable): Promise<void> {
  await db.rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } });
}
