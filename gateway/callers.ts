import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";
import {
  type Caller,
  HttpError,
  type Identity,
  messageOf,
  Refusal,
} from "../subgraphs/common/index.ts";
import { sessionTokenOf } from "./session-cookie.ts";

export type Authenticate = (token: string) => Promise<Identity | null>;

/** Works out who sent a request, by the value of its `Authorization`, else by its cookie. */
export type Identify = (request: IncomingMessage, authorization: unknown) => Promise<Caller>;

function compileTrust(proxies: string[]): (address: string, hop: number) => boolean {
  try {
    return proxyAddress.compile(proxies);
  } catch (error) {
    throw new Refusal(`TRUSTED_PROXIES must list addresses or ranges: ${messageOf(error)}.`);
  }
}

export function createIdentify(authenticate: Authenticate, trustedProxies: string[]): Identify {
  const isTrusted = compileTrust(trustedProxies);

  return async (request, authorization) => {
    const address = proxyAddress(request, isTrusted);
    if (!authorization) {
      // A browser drops an expired cookie, so a revoked one is likewise as good as none.
      const session = sessionTokenOf(request);
      return { identity: session ? await authenticate(session) : null, address };
    }
    const token =
      typeof authorization === "string" && /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
    if (!token) {
      throw new HttpError(401, "UNAUTHENTICATED", 'Authorization must read "Bearer TOKEN".');
    }
    // Not treated as anonymous: that would silently drop the allergen filters of a lapsed user.
    const identity = await authenticate(token);
    if (!identity) {
      throw new HttpError(401, "UNAUTHENTICATED", "The token is unknown, expired or revoked.");
    }
    return { identity, address };
  };
}
