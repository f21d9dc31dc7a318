import type { IncomingMessage } from "node:http";
import { HttpError, requestIdOf, type TableVersions } from "../lib/platform/index.ts";
import type { Caller, Identity } from "../subgraphs/contracts/index.ts";
import { type Authenticate, identifyBearer } from "../subgraphs/runtime/index.ts";
import type { Admit } from "./limits/rate.ts";
import { sessionTokenOf } from "./session-cookie.ts";

/**
 * Works out who sent a request, by the value of its `Authorization`, else by its cookie, and counts
 * it against their rate limit.
 */
export type Identify = (
  request: IncomingMessage,
  authorization: unknown,
  stamps?: TableVersions,
) => Promise<Caller>;

interface Doorkeeping {
  authenticate: Authenticate;
  addressOf: (request: IncomingMessage) => string;
  admit: Admit;
}

export function createIdentify({ authenticate, addressOf, admit }: Doorkeeping): Identify {
  const identityOf = (
    ...[request, authorization, stamps]: Parameters<Identify>
  ): Promise<Identity | null> | null => {
    if (authorization) {
      return identifyBearer(authenticate, authorization, stamps);
    }
    // A browser drops an expired cookie, so a revoked one is likewise as good as none.
    const session = sessionTokenOf(request);
    return session ? authenticate(session, stamps) : null;
  };

  return async (request, authorization, stamps) => {
    const caller: Caller = {
      identity: null,
      address: addressOf(request),
      requestId: requestIdOf(request),
    };
    try {
      caller.identity = await identityOf(request, authorization, stamps);
    } catch (error) {
      // A refused token counts against its address.
      if (error instanceof HttpError) {
        await admit(caller);
      }
      throw error;
    }
    await admit(caller);
    return caller;
  };
}
