import { useEffect } from "react";
import { announce } from "../ui/index.ts";

function clearOnLink({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest("a[href]")) {
    announce();
  }
}

/**
 * Empties the status bar when the person follows a link or goes back, so that "Sent" never stands
 * under the next, unsent form. An action that itself leads to another page keeps its message.
 */
export function useClearAnnouncement(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("click", clearOnLink, options);
    addEventListener("popstate", () => announce(), options);
    return () => listening.abort();
  }, []);
}
