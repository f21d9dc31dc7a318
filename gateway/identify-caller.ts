import type { IncomingMessage } from "node:http";
import { HttpError, requestIdOf, type TableVersions } from "../lib/platform/index.ts";
import type { Caller, Identity } from "../subgraphs/contracts/index.ts";
import { type Authenticate, identifyBearer } from "../subgraphs/runtime/index.ts";
import type { CheckRateLimit } from "./limits/rate-limit.ts";
import { sessionTokenOf } from "./session-cookie.ts";

/**
 * Identifies a request's caller by its `Authorization` value, else by its cookie, and counts the
 * request against the caller's rate limit.
 */
export type Identify = (
  request: IncomingMessage,
  authorization: unknown,
  tableVersions?: TableVersions,
) => Promise<Caller>;

interface IdentifyOptions {
  authenticate: Authenticate;
  addressOf: (request: IncomingMessage) => string;
  checkRateLimit: CheckRateLimit;
}

export function createIdentify({
  authenticate,
  addressOf,
  checkRateLimit,
}: IdentifyOptions): Identify {
  const identityOf = (
    ...[request, authorization, tableVersions]: Parameters<Identify>
  ): Promise<Identity | null> | null => {
    if (authorization) {
      return identifyBearer(authenticate, authorization, tableVersions);
    }
    // A revoked cookie is treated as no cookie, like an expired one, which the browser drops.
    const session = sessionTokenOf(request);
    return session ? authenticate(session, tableVersions) : null;
  };

  return async (request, authorization, tableVersions) => {
    const caller: Caller = {
      identity: null,
      address: addressOf(request),
      requestId: requestIdOf(request),
    };
    try {
      caller.identity = await identityOf(request, authorization, tableVersions);
    } catch (error) {
      // A refused token counts against its address.
      if (error instanceof HttpError) {
        await checkRateLimit(caller);
      }
      throw error;
    }
    await checkRateLimit(caller);
    return caller;
  };
}
