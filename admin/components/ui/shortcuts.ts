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

/** The shortcuts that are registered now. */
export const useShortcutList = create(() => ({ shortcuts: [] as Shortcut[] }));

const TEXT_INPUTS = "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])";

function isPlainPress(event: KeyboardEvent): boolean {
  const isTyping = event.target instanceof Element && event.target.matches(TEXT_INPUTS);
  const isModified = event.ctrlKey || event.metaKey || event.altKey;
  return !isTyping && !isModified && !document.querySelector("dialog[open]");
}

/**
 * Registers a single-key shortcut. It does nothing in a field or under a dialog, and does not
 * repeat.
 */
export function useShortcut(key: string | undefined, description: string, run: () => void): void {
  const onPress = useEffectEvent(run);

  useEffect(() => {
    if (!key) {
      return undefined;
    }
    function listen(event: KeyboardEvent): void {
      const isMatch = event.key === key && !event.repeat && isPlainPress(event);
      if (isMatch && useShortcutSetting.getState().areOn) {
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
