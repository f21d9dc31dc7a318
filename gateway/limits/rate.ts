import ipaddr from "ipaddr.js";
import { HttpError, refusals } from "../../lib/platform/index.ts";
import type { Caller } from "../../subgraphs/contracts/index.ts";
import type { TakeToken } from "./token-buckets.ts";

/** Counts a request against its caller, and throws `RateLimited` when it is one too many. */
export type Admit = (caller: Caller) => Promise<void>;

export class RateLimited extends HttpError {
  readonly retryAfterSeconds: number;

  constructor(waitMs: number) {
    const seconds = Math.ceil(waitMs / 1000);
    const message = `Too many requests. Try again in ${seconds} s.`;
    super(429, "RATE_LIMITED", message, { "retry-after": String(seconds) });
    this.retryAfterSeconds = seconds;
  }
}

/** One IPv6 subscriber holds a whole /64, and could otherwise be a new caller every time. */
function networkOf(address: string): string {
  if (!address.includes(":") || !ipaddr.IPv6.isValid(address)) {
    return address;
  }
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(":") : parsed.toString();
}

/** Whom a limit counts against: the user, else the address. */
export function accountOf({ identity, address }: Caller): string {
  return identity ? identity.userId : networkOf(address);
}

export function createAdmit(takeToken: TakeToken | undefined): Admit {
  return async (caller) => {
    const waitMs = takeToken ? await takeToken(accountOf(caller)) : 0;
    if (waitMs > 0) {
      refusals.inc({ limit: "rate" });
      throw new RateLimited(waitMs);
    }
  };
}
