import { type ConflictRowFragment, graphql, mutate } from "../../api/index.ts";
import type { Queue } from "../../components/queue/index.ts";
import { announce, useDraft } from "../../components/ui/index.ts";
import { idsClosedBy } from "./closed-siblings.ts";
import { type Conflict, decidedItemOf, titleOf } from "./conflict.ts";

const RESOLVE = graphql(`
  mutation ResolveConflict(
    $id: ID!
    $revision: Int!
    $note: String
    $source: String
    $barcode: String
    $sourceId: String
    $value: JSON
  ) {
    conflictResolve(
      id: $id
      revision: $revision
      note: $note
      source: $source
      barcode: $barcode
      sourceId: $sourceId
      value: $value
    ) {
      conflict {
        ...PickedConflict
      }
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
  resolve: (
    choice:
      | { source: string; barcode: string | null; sourceId: string | null }
      | { value: unknown },
  ) => Promise<void>;
  dismiss: () => Promise<void>;
}

/**
 * The actions that close a conflict. Each fails if the claims have changed since they were shown.
 */
export function useDecision(conflict: Conflict, queue: Queue<ConflictRowFragment>): Decision {
  const { id, revision } = conflict;
  const draft = useDraft<{ note: string }>(`conflict ${id}`);
  const { note = "" } = draft.edits;
  const target = { id, revision, note: note.trim() || null };

  function finish(
    verb: string,
    kind: string,
    sentences: string[] = [],
    alsoClosedIds: string[] = [],
  ): void {
    announce(`${verb}: ${titleOf(conflict)}.`, ...sentences);
    draft.discard();
    queue.finish({
      kind,
      subject: titleOf(conflict),
      items: [decidedItemOf(conflict)],
      alsoClosedIds,
    });
  }

  return {
    note,
    setNote: (text) => draft.edit({ note: text }),
    async resolve(choice) {
      const result = await mutate(RESOLVE, { ...target, ...choice });
      const effects = (result.effects ?? []).map(({ message }) => `${message}.`);
      const siblingIds = result.conflict ? idsClosedBy([result.conflict], queue) : [];
      finish("Resolved", "resolution", [...(result.notices ?? []), ...effects], siblingIds);
    },
    async dismiss() {
      await mutate(DISMISS, target);
      finish("Dismissed", "dismissal");
    },
  };
}
