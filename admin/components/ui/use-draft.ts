import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";

const useDrafts = create(
  persist((): Record<string, object | undefined> => ({}), {
    name: "provender-drafts",
    storage: createJSONStorage(() => sessionStorage),
  }),
);

export interface Draft<Fields> {
  /** The changed fields only. */
  edits: Partial<Fields>;
  edit: (changes: Partial<Fields>) => void;
  discard: () => void;
}

/** Unsaved form changes, by key. They survive moving to another item, and reloading the tab. */
export function useDraft<Fields extends object>(key: string): Draft<Fields> {
  const edits = useDrafts((drafts) => drafts[key]);
  return {
    edits: edits ?? {},
    edit: (changes) => useDrafts.setState((all) => ({ [key]: { ...all[key], ...changes } })),
    discard: () => useDrafts.setState({ [key]: undefined }),
  };
}

export function hasDraft(key: string): boolean {
  return useDrafts.getState()[key] !== undefined;
}
