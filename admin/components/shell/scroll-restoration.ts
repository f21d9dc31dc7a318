import { useEffect } from "react";
import { readHistoryState, writeHistoryState } from "../ui/index.ts";

/** The browser restores only the window's position, and these scroll instead of the window. */
const SCROLLERS = "main, main .pane";

/** A page's lists arrive after it does, so its positions are restored until this has passed. */
const RESTORE_FOR_MS = 5000;

const USER_INPUTS = ["wheel", "keydown", "pointerdown"];

let isRestoring = false;

function savePositions(): void {
  if (!isRestoring) {
    const positions = [...document.querySelectorAll(SCROLLERS)].map(({ scrollTop }) => scrollTop);
    writeHistoryState("scroll", positions);
  }
}

function restorePositions(): void {
  const positions = readHistoryState("scroll") as number[] | undefined;
  if (!positions) {
    return;
  }
  const apply = (): void =>
    document
      .querySelectorAll(SCROLLERS)
      .forEach((element, index) => element.scrollTo({ top: positions[index] ?? 0 }));
  const observer = new MutationObserver(apply);
  const interruption = new AbortController();
  const signal = AbortSignal.any([interruption.signal, AbortSignal.timeout(RESTORE_FOR_MS)]);

  isRestoring = true;
  apply();
  observer.observe(document.body, { childList: true, subtree: true });
  for (const type of [...USER_INPUTS, "popstate"]) {
    addEventListener(type, () => interruption.abort(), { signal, capture: true });
  }
  signal.addEventListener("abort", () => {
    observer.disconnect();
    isRestoring = false;
  });
}

/** Brings back how far each page was scrolled, after Back, Forward and reload. */
export function useScrollRestoration(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("scrollend", savePositions, { signal, capture: true });
    addEventListener("click", savePositions, { signal, capture: true });
    addEventListener("popstate", restorePositions, { signal });
    restorePositions();
    return () => listening.abort();
  }, []);
}
