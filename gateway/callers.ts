import type { IncomingMessage } from "node:http";
import {
  type Authenticate,
  type Caller,
  createAddressReader,
  identifyBearer,
  type Stamps,
} from "../subgraphs/common/index.ts";
import { sessionTokenOf } from "./session-cookie.ts";

/** Works out who sent a request, by the value of its `Authorization`, else by its cookie. */
export type Identify = (
  request: IncomingMessage,
  authorization: unknown,
  stamps?: Stamps,
) => Promise<Caller>;

export function createIdentify(authenticate: Authenticate, trustedProxies: string[]): Identify {
  const addressOf = createAddressReader(trustedProxies);

  return async (request, authorization, stamps) => {
    const address = addressOf(request);
    if (authorization) {
      return { identity: await identifyBearer(authenticate, authorization, stamps), address };
    }
    // A browser drops an expired cookie, so a revoked one is likewise as good as none.
    const session = sessionTokenOf(request);
    return { identity: session ? await authenticate(session, stamps) : null, address };
  };
}
