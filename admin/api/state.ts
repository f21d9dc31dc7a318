import { create } from "zustand";

/** The number of writes so far. Every mounted query refetches when it grows. */
export const useWriteCount = create(() => 0);

/** How many mutations are under way. */
export const usePendingWrites = create(() => 0);

export function refreshAll(): void {
  useWriteCount.setState((count) => count + 1);
}

/** True from the server's first `UNAUTHENTICATED` until the next sign-in. */
export const useIsSignInNeeded = create(() => false);

export const useIsDisconnected = create(() => false);
