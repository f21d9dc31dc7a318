import { AccessError } from "../../lib/base/index.ts";
import { hasPermission, type Permission, type Role } from "./permissions.ts";

/** A signed-in user, and the token that they came with. */
export interface Identity {
  userId: string;
  roles: Role[];
  credentialId: string;
  /** Milliseconds since 1970, or null for a token that does not expire. */
  expiresAt: number | null;
}

/** Who is asking, as plain data that can travel to a remote subgraph. */
export interface Caller {
  identity: Identity | null;
  address: string;
  /** For the log. On a WebSocket, one id covers the whole connection. */
  requestId?: string;
}

export interface Viewer extends Caller {
  can: (permission: Permission) => boolean;
  /** The signed-in user, if they hold the permission. Throws otherwise. */
  require: (permission: Permission) => Identity;
}

export function createViewer({ identity, address }: Caller): Viewer {
  return {
    identity,
    address,
    can: (permission) => identity !== null && hasPermission(identity.roles, permission),
    require(permission) {
      if (!identity) {
        throw new AccessError("UNAUTHENTICATED", "Sign in to do this.");
      }
      if (!hasPermission(identity.roles, permission)) {
        throw new AccessError("FORBIDDEN", `Your roles lack the permission ${permission}.`);
      }
      return identity;
    },
  };
}
