import { graphql, mutate } from "../../api/index.ts";
import type { RemoveItems } from "../../components/queue/index.ts";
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

/**
 * The actions that close a conflict. Each fails if the claims have changed since they were shown.
 */
export function useDecision(conflict: Conflict, removeItems: RemoveItems): Decision {
  const { id, revision } = conflict;
  const draft = useDraft<{ note: string }>(`conflict ${id}`);
  const { note = "" } = draft.edits;
  const target = { id, revision, note: note.trim() || null };

  function finish(verb: string, ...more: string[]): void {
    announce(`${verb}: ${titleOf(conflict)}.`, ...more);
    draft.discard();
    removeItems(id);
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
