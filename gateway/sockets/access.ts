import type { EventBus } from "../../lib/platform/index.ts";
import type { Caller, Events, Identity } from "../../subgraphs/contracts/index.ts";

/** The longest delay that `setTimeout` accepts. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function revokes({ userId, credentialIds }: Events["access.revoked"], who: Identity): boolean {
  const namesToken = credentialIds === "all" || credentialIds.includes(who.credentialId);
  return userId === who.userId && namesToken;
}

/**
 * Signs a socket in, and calls `onLoss` when its token expires or is revoked, or its user's roles
 * change. Watches until `closed` aborts.
 */
export async function watchAccess(
  signIn: () => Promise<Caller>,
  events: EventBus<Events>,
  closed: AbortSignal,
  onLoss: () => void,
): Promise<Caller | undefined> {
  // A revocation can commit after the token was read and before we know whose token it is.
  const meanwhile: Events["access.revoked"][] = [];
  const stopCollecting = events.on("access.revoked", (event) => meanwhile.push(event));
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
  if (meanwhile.some((event) => revokes(event, identity))) {
    return undefined;
  }

  const stopWatching = events.on("access.revoked", (event) => {
    if (revokes(event, identity)) {
      onLoss();
    }
  });
  closed.addEventListener("abort", stopWatching);

  if (identity.expiresAt !== null) {
    const expiry = setTimeout(onLoss, Math.min(identity.expiresAt - Date.now(), LONGEST_TIMER_MS));
    closed.addEventListener("abort", () => clearTimeout(expiry));
  }
  return caller;
}
