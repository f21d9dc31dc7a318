import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { create } from "zustand";

const useSlot = create((): { element: HTMLElement | null } => ({ element: null }));

function setSlot(element: HTMLElement | null): void {
  useSlot.setState({ element });
}

export function StatusBarSlot(): ReactNode {
  return <span ref={setSlot} />;
}

/** Puts a page's control in the status bar, which is in view at every width and moves nothing. */
export function StatusBarAction({ children }: { children: ReactNode }): ReactNode {
  const { element } = useSlot();
  return element && createPortal(children, element);
}
