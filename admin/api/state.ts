import { create } from "zustand";

/** Counts writes. Whatever is on screen is read again when it grows. */
export const useWriteCount = create(() => 0);

export function refreshAll(): void {
  useWriteCount.setState((count) => count + 1);
}

/** True from the server's first `UNAUTHENTICATED` until the next sign-in. */
export const useIsSignInNeeded = create(() => false);

export const useIsDisconnected = create(() => false);
