import type { IncomingMessage } from "node:http";
import proxyAddress from "proxy-addr";
import { errorMessageOf, UserFacingError } from "../../base/index.ts";

/** Returns a reader of the client's address, which trusts `X-Forwarded-For` only from `proxies`. */
export function createAddressReader(proxies: string[]): (request: IncomingMessage) => string {
  if (proxies.length === 0) {
    return (request) => request.socket.remoteAddress ?? "";
  }
  try {
    const isTrusted = proxyAddress.compile(proxies);
    return (request) => proxyAddress(request, isTrusted);
  } catch (error) {
    throw new UserFacingError(
      `TRUSTED_PROXIES must list addresses or ranges: ${errorMessageOf(error)}.`,
    );
  }
}
