import { HttpError, type TableVersions } from "../../lib/platform/index.ts";
import type { Identity } from "../contracts/index.ts";

export type Authenticate = (
  token: string,
  tableVersions?: TableVersions,
) => Promise<Identity | null>;

/** The user whom the value of an `Authorization` names. Throws if it names nobody. */
export async function identifyBearer(
  authenticate: Authenticate,
  authorization: unknown,
  tableVersions?: TableVersions,
): Promise<Identity> {
  const token = typeof authorization === "string" && /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
  if (!token) {
    throw new HttpError(401, "UNAUTHENTICATED", 'Authorization must read "Bearer TOKEN".');
  }
  // Not treated as anonymous: that would silently drop the allergen filters of a lapsed user.
  const identity = await authenticate(token, tableVersions);
  if (!identity) {
    throw new HttpError(401, "UNAUTHENTICATED", "The token is unknown, expired or revoked.");
  }
  return identity;
}
