import { useSyncExternalStore } from "react";
import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";

const useHistoryStates = create(
  persist((): Record<string, unknown> => ({}), {
    name: "provender-history-states",
    storage: createJSONStorage(() => sessionStorage),
  }),
);

/** A browser without the Navigation API has one state for each path. */
function currentEntryKey(): string {
  return globalThis.navigation?.currentEntry?.key ?? location.pathname;
}

function onEntryChange(listener: () => void): () => void {
  globalThis.navigation?.addEventListener("currententrychange", listener);
  return () => globalThis.navigation?.removeEventListener("currententrychange", listener);
}

export function readHistoryState(name: string): unknown {
  return useHistoryStates.getState()[`${currentEntryKey()} ${name}`];
}

export function writeHistoryState(name: string, value: unknown): void {
  useHistoryStates.setState({ [`${currentEntryKey()} ${name}`]: value });
}

/** State that Back, Forward and reload bring back, and that a new visit to the page starts without. */
export function useHistoryState<Value>(name: string): [Value | undefined, (to: Value) => void] {
  const entryKey = useSyncExternalStore(onEntryChange, currentEntryKey, () => "");
  const value = useHistoryStates((states) => states[`${entryKey} ${name}`]);
  return [value as Value | undefined, (to) => writeHistoryState(name, to)];
}
