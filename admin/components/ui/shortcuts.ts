import { useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import { persist } from "zustand/middleware";

export interface Shortcut {
  key: string;
  description: string;
}

export const useShortcutSetting = create(
  persist(() => ({ areOn: true }), { name: "provender-shortcuts" }),
);

/** Those that work on the page as it is now. */
export const useShortcutList = create(() => ({ shortcuts: [] as Shortcut[] }));

const TYPED_INTO = "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])";

function isPlainPress(event: KeyboardEvent): boolean {
  const isTyping = event.target instanceof Element && event.target.matches(TYPED_INTO);
  const isModified = event.ctrlKey || event.metaKey || event.altKey;
  return !isTyping && !isModified && !document.querySelector("dialog[open]");
}

/** A single key, which does nothing in a field or under a dialog, and does not repeat. */
export function useShortcut(key: string | undefined, description: string, run: () => void): void {
  const onPress = useEffectEvent(run);

  useEffect(() => {
    if (!key) {
      return undefined;
    }
    function listen(event: KeyboardEvent): void {
      const isMeant = event.key === key && !event.repeat && isPlainPress(event);
      if (isMeant && useShortcutSetting.getState().areOn) {
        event.preventDefault();
        onPress();
      }
    }
    const shortcut = { key, description };
    document.addEventListener("keydown", listen);
    useShortcutList.setState(({ shortcuts }) => ({ shortcuts: [...shortcuts, shortcut] }));
    return () => {
      document.removeEventListener("keydown", listen);
      useShortcutList.setState(({ shortcuts }) => ({
        shortcuts: shortcuts.filter((each) => each !== shortcut),
      }));
    };
  }, [key, description]);
}
