import { graphql, mutate } from "../../api/index.ts";
import type { Settle } from "../../components/queue/index.ts";
import { announce, useDraft } from "../../components/ui/index.ts";
import { type Conflict, titleOf } from "./conflict.ts";

const RESOLVE = graphql(`
  mutation ResolveConflict(
    $id: ID!
    $revision: Int!
    $note: String
    $source: String
    $value: JSON
  ) {
    conflictResolve(id: $id, revision: $revision, note: $note, source: $source, value: $value) {
      effects {
        message
      }
      notices
      userErrors {
        ...Problem
      }
    }
  }
`);

const DISMISS = graphql(`
  mutation DismissConflict($id: ID!, $revision: Int!, $note: String) {
    conflictDismiss(id: $id, revision: $revision, note: $note) {
      userErrors {
        ...Problem
      }
    }
  }
`);

export interface Decision {
  note: string;
  setNote: (note: string) => void;
  resolve: (choice: { source: string } | { value: unknown }) => Promise<void>;
  dismiss: () => Promise<void>;
}

/** The ways to close a conflict. Each is refused if the claims are no longer those on screen. */
export function useDecision(conflict: Conflict, settle: Settle): Decision {
  const { id, revision } = conflict;
  const draft = useDraft<{ note: string }>(`conflict ${id}`);
  const { note = "" } = draft.edits;
  const target = { id, revision, note: note.trim() || null };

  function finish(verb: string, ...more: string[]): void {
    announce(`${verb}: ${titleOf(conflict)}.`, ...more);
    draft.discard();
    settle(id);
  }

  return {
    note,
    setNote: (text) => draft.edit({ note: text }),
    async resolve(choice) {
      const { effects, notices } = await mutate(RESOLVE, { ...target, ...choice });
      finish(
        "Resolved",
        ...(effects ?? []).map(({ message }) => `${message}.`),
        ...(notices ?? []),
      );
    },
    async dismiss() {
      await mutate(DISMISS, target);
      finish("Dismissed");
    },
  };
}
