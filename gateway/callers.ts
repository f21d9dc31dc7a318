import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";
import {
  type Caller,
  HttpError,
  type Identity,
  messageOf,
  Refusal,
} from "../subgraphs/common/index.ts";

export type Authenticate = (token: string) => Promise<Identity | null>;

/** Works out who sent a request, given the value of its `Authorization`. */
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
      return { identity: null, address };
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
