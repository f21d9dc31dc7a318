import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";
import { messageOf, Refusal } from "./errors.ts";
import { HttpError } from "./http.ts";
import type { Stamps } from "./stamps.ts";
import type { Identity } from "./viewer.ts";

export type Authenticate = (token: string, stamps?: Stamps) => Promise<Identity | null>;

/** Gives the client's address, believing `X-Forwarded-For` only from these proxies. */
export function createAddressReader(proxies: string[]): (request: IncomingMessage) => string {
  if (proxies.length === 0) {
    return (request) => request.socket.remoteAddress ?? "";
  }
  try {
    const isTrusted = proxyAddress.compile(proxies);
    return (request) => proxyAddress(request, isTrusted);
  } catch (error) {
    throw new Refusal(`TRUSTED_PROXIES must list addresses or ranges: ${messageOf(error)}.`);
  }
}

/** The user whom the value of an `Authorization` names. Throws if it names nobody. */
export async function identifyBearer(
  authenticate: Authenticate,
  authorization: unknown,
  stamps?: Stamps,
): Promise<Identity> {
  const token = typeof authorization === "string" && /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
  if (!token) {
    throw new HttpError(401, "UNAUTHENTICATED", 'Authorization must read "Bearer TOKEN".');
  }
  // Not treated as anonymous: that would silently drop the allergen filters of a lapsed user.
  const identity = await authenticate(token, stamps);
  if (!identity) {
    throw new HttpError(401, "UNAUTHENTICATED", "The token is unknown, expired or revoked.");
  }
  return identity;
}
