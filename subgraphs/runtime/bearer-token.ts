import { HttpError, type TableVersions } from "../../lib/platform/index.ts";
import type { Identity } from "../contracts/index.ts";

export type Authenticate = (
  token: string,
  tableVersions?: TableVersions,
) => Promise<Identity | null>;

/** The user that an `Authorization` value identifies. Throws if there is none. */
export async function identifyBearer(
  authenticate: Authenticate,
  authorization: unknown,
  tableVersions?: TableVersions,
): Promise<Identity> {
  const token = typeof authorization === "string" && /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
  if (!token) {
    throw new HttpError(401, "UNAUTHENTICATED", 'Authorization must read "Bearer TOKEN".');
  }
  // A bad token is an error. Treating it as anonymous would silently drop the allergen filters.
  const identity = await authenticate(token, tableVersions);
  if (!identity) {
    throw new HttpError(401, "UNAUTHENTICATED", "The token is unknown, expired or revoked.");
  }
  return identity;
}
