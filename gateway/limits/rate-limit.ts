import ipaddr from "ipaddr.js";
import { HttpError, limitRefusals } from "../../lib/platform/index.ts";
import type { Caller } from "../../subgraphs/contracts/index.ts";
import type { TakeToken } from "./token-buckets.ts";

/** Counts a request against its caller, and throws `RateLimitError` if it exceeds the limit. */
export type CheckRateLimit = (caller: Caller) => Promise<void>;

export class RateLimitError extends HttpError {
  readonly retryAfterSeconds: number;

  constructor(waitMs: number) {
    const seconds = Math.ceil(waitMs / 1000);
    const message = `Too many requests. Try again in ${seconds} s.`;
    super(429, "RATE_LIMITED", message, { "retry-after": String(seconds) });
    this.retryAfterSeconds = seconds;
  }
}

/** Reduces an IPv6 address to its /64, since one customer can use any address in that network. */
function networkOf(address: string): string {
  if (!address.includes(":") || !ipaddr.IPv6.isValid(address)) {
    return address;
  }
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(":") : parsed.toString();
}

/** The key that a limit counts against: the user's id, else the caller's address. */
export function callerKey({ identity, address }: Caller): string {
  return identity ? identity.userId : networkOf(address);
}

export function createRateLimitCheck(takeToken: TakeToken | undefined): CheckRateLimit {
  return async (caller) => {
    const waitMs = takeToken ? await takeToken(callerKey(caller)) : 0;
    if (waitMs > 0) {
      limitRefusals.inc({ limit: "rate" });
      throw new RateLimitError(waitMs);
    }
  };
}
