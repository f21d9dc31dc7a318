import { create } from "zustand";

export const useAnnouncement = create(() => ({ text: "", serial: 0 }));

/** Says in the status bar what the person's own action did. Live updates stay silent. */
export function announce(...sentences: readonly string[]): void {
  useAnnouncement.setState(({ serial }) => ({ text: sentences.join(" "), serial: serial + 1 }));
}
