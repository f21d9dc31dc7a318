import type { EventBus } from "../../lib/platform/index.ts";
import type { Caller, Events, Identity } from "../../subgraphs/contracts/index.ts";

/** The longest delay that `setTimeout` accepts. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

function revokes({ userId, credentialIds }: Events["access.revoked"], identity: Identity): boolean {
  const includesToken = credentialIds === "all" || credentialIds.includes(identity.credentialId);
  return userId === identity.userId && includesToken;
}

/**
 * Signs a socket in, and calls `onAccessLost` when its token expires or is revoked, or its user's
 * roles change. Watches until `closed` aborts.
 */
export async function watchAccess(
  signIn: () => Promise<Caller>,
  events: EventBus<Events>,
  closed: AbortSignal,
  onAccessLost: () => void,
): Promise<Caller | undefined> {
  // A revocation can commit after the token was read and before we know whose token it is.
  const revokedDuringSignIn: Events["access.revoked"][] = [];
  const stopCollecting = events.on("access.revoked", (event) => revokedDuringSignIn.push(event));
  let caller: Caller;
  try {
    caller = await signIn();
  } finally {
    stopCollecting();
  }

  const { identity } = caller;
  if (!identity || closed.aborted) {
    return caller;
  }
  if (revokedDuringSignIn.some((event) => revokes(event, identity))) {
    return undefined;
  }

  const stopWatching = events.on("access.revoked", (event) => {
    if (revokes(event, identity)) {
      onAccessLost();
    }
  });
  closed.addEventListener("abort", stopWatching);

  if (identity.expiresAt !== null) {
    const expiry = setTimeout(
      onAccessLost,
      Math.min(identity.expiresAt - Date.now(), MAX_TIMEOUT_MS),
    );
    closed.addEventListener("abort", () => clearTimeout(expiry));
  }
  return caller;
}
