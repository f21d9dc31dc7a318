import { create } from "zustand";

export const useAnnouncement = create(() => ({ text: "", serial: 0 }));

/** Shows the result of the user's own action in the status bar. Live updates are not announced. */
export function announce(...sentences: readonly string[]): void {
  useAnnouncement.setState(({ serial }) => ({ text: sentences.join(" "), serial: serial + 1 }));
}
