import { useEffect } from "react";

/** What acts at once. A control that is meant to be pressed in a row has `data-repeatable`. */
const ACTING_CONTROLS = "button, a[href], [role=switch], label:has([role=switch])";

function isActingControl(target: EventTarget | null): boolean {
  const control = target instanceof Element ? target.closest(ACTING_CONTROLS) : null;
  return control !== null && !control.hasAttribute("data-repeatable");
}

function ignore(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && isActingControl(event.target)) {
    ignore(event);
  }
}

function ignoreHeldEnter(event: KeyboardEvent): void {
  const isNewLine =
    event.target instanceof Element && event.target.matches("textarea, .cm-content");
  const isSubmit = event.ctrlKey || event.metaKey || !isNewLine;
  if (event.repeat && event.key === "Enter" && isSubmit) {
    ignore(event);
  }
}

/**
 * Makes a double click or a held Enter act once, on every page. The repeat would land on whatever
 * has taken the place of the first control, such as the next item's button or a dialog's.
 */
export function useIgnoreRepeats(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("click", ignoreSecondClick, options);
    addEventListener("keydown", ignoreHeldEnter, options);
    return () => listening.abort();
  }, []);
}
