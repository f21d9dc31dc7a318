import type { ReactNode } from "react";
import { graphql, mutate, mutateInBulk } from "../../api/index.ts";
import type { QueueActions, UndoCalls } from "../../components/queue/index.ts";
import {
  announce,
  Button,
  DialogButton,
  FormDialog,
  type Task,
} from "../../components/ui/index.ts";
import { type Conflict, titleOf } from "./conflict.ts";

const REOPEN = graphql(`
  mutation ReopenConflicts($ids: [ID!]!, $revisions: [Int!]!) {
    conflictsReopen(ids: $ids, revisions: $revisions) {
      notices
      userErrors {
        ...Problem
      }
    }
  }
`);

const UNDO_AUTO_RESOLVE = graphql(`
  mutation UndoAutoResolve($resolvedAt: DateTime!) {
    conflictsAutoResolveUndo(resolvedAt: $resolvedAt) {
      userErrors {
        ...Problem
      }
    }
  }
`);

export const UNDO_CALLS: UndoCalls = {
  items: (items) =>
    mutateInBulk(REOPEN, {
      ids: items.map(({ id }) => id),
      revisions: items.map(({ revision }) => Number(revision)),
    }),
  batch: (resolvedAt) => mutate(UNDO_AUTO_RESOLVE, { resolvedAt }),
};

export function canReopen({ status, isMoot }: Conflict): boolean {
  return !isMoot && (status === "DISMISSED" || status === "RESOLVED");
}

interface ReopenButtonProps {
  conflict: Conflict;
  queue: QueueActions;
  task: Task;
  isBusy: boolean;
}

/** Reopening a resolved conflict changes what is served, so that asks first. */
export function ReopenButton({ conflict, queue, task, isBusy }: ReopenButtonProps): ReactNode {
  const { id, revision, status } = conflict;
  const title = titleOf(conflict);

  async function reopen(): Promise<void> {
    const { notices } = await mutate(REOPEN, { ids: [id], revisions: [revision] });
    announce(`Reopened: ${title}.`, ...(notices ?? []));
    queue.remove(id);
  }

  return status === "DISMISSED" ? (
    <Button isBusy={isBusy} onClick={() => task.run(reopen)}>
      Reopen
    </Button>
  ) : (
    <DialogButton label="Reopen" isBusy={isBusy}>
      <FormDialog title={`Reopen ${title}?`} submitLabel="Reopen" onSubmit={reopen}>
        <p>
          The decision for {conflict.served?.text ?? "an unknown value"} is taken back, with the
          rest of its table if it took one. The decision before it is served again, or else the best
          claim.
        </p>
      </FormDialog>
    </DialogButton>
  );
}
