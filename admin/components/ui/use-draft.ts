import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";
import { type SendWithRevision, useSendWithRevision } from "./use-revision.ts";

interface StoredDraft {
  edits: object;
  /** The revision that was shown when the first edit was made. */
  revision: string;
}

const useDrafts = create(
  persist((): Record<string, StoredDraft | undefined> => ({}), {
    name: "provender-form-drafts",
    storage: createJSONStorage(() => sessionStorage),
  }),
);

export interface Draft<Fields> {
  /** The changed fields only. */
  edits: Partial<Fields>;
  edit: (changes: Partial<Fields>) => void;
  discard: () => void;
  /** Runs a write with the revision that the edits were made against. */
  send: SendWithRevision;
}

/**
 * Unsaved form changes, by key. They survive moving to another item, and reloading the tab.
 * `revision` is the latest one of the thing that the form edits, if it has revisions.
 */
export function useDraft<Fields extends object>(key: string, revision = ""): Draft<Fields> {
  const stored = useDrafts((drafts) => drafts[key]);
  const update = (change: (draft: StoredDraft | undefined) => StoredDraft | undefined): void =>
    void useDrafts.setState((all) => ({ [key]: change(all[key]) }));
  const send = useSendWithRevision(stored?.revision ?? revision, revision, (seen) =>
    update((draft) => draft && { ...draft, revision: seen }),
  );
  return {
    edits: stored?.edits ?? {},
    edit: (changes) =>
      update((draft) => ({ revision, ...draft, edits: { ...draft?.edits, ...changes } })),
    discard: () => update(() => undefined),
    send,
  };
}

export function hasDraft(key: string): boolean {
  return useDrafts.getState()[key] !== undefined;
}
