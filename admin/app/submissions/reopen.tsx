import type { ReactNode } from "react";
import { graphql, mutate, mutateInBulk } from "../../api/index.ts";
import type { UndoCalls } from "../../components/queue/index.ts";
import {
  announce,
  Button,
  DialogButton,
  FailureNotice,
  FormDialog,
  useTask,
} from "../../components/ui/index.ts";
import type { DecisionProps } from "./decision.tsx";

const UNDO = graphql(`
  mutation UndoSubmissions($ids: [ID!]!, $revisions: [String!]!) {
    submissionsUndo(ids: $ids, revisions: $revisions) {
      submissions {
        name
        status
        reason
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

type Undone = readonly { name: string; status: string; reason: string | null }[] | null;

function closedAgainNotices(submissions: Undone): string[] {
  return (submissions ?? [])
    .filter(({ status }) => status !== "PENDING")
    .map(({ name, reason }) => `${name} has closed by itself. ${reason}`);
}

export const UNDO_CALLS: UndoCalls = {
  async items(items) {
    const { errors, submissions } = await mutateInBulk(UNDO, {
      ids: items.map(({ id }) => id),
      revisions: items.map(({ revision }) => revision),
    });
    return { errors, notices: closedAgainNotices(submissions) };
  },
};

const EFFECTS = {
  APPROVED:
    "Its values, allergens and photos leave the catalog. A product that nothing else describes is no longer listed.",
  MERGED: "Its barcode no longer finds the product, which loses the allergens that only it gave.",
};

/** Taking back an approval or a merge changes the catalog, so that asks first. */
export function ReopenButton(props: DecisionProps & { isBusy: boolean }): ReactNode {
  const { id, name, status, revision } = props.submission;
  const task = useTask();
  const isBusy = props.isBusy || task.isBusy;

  async function reopen(): Promise<void> {
    const { submissions } = await mutate(UNDO, { ids: [id], revisions: [revision ?? ""] });
    announce(closedAgainNotices(submissions)[0] ?? `${name} is pending again.`);
    props.queue.remove(id);
  }
  return (
    <>
      <FailureNotice failure={task.failure} />
      <div className="row">
        {status === "APPROVED" || status === "MERGED" ? (
          <DialogButton label="Reopen" isBusy={isBusy}>
            <FormDialog
              title={`Reopen ${name}?`}
              submitLabel="Reopen"
              isDestructive
              onSubmit={reopen}
            >
              <p>{EFFECTS[status]} The submitter’s trust is put back.</p>
            </FormDialog>
          </DialogButton>
        ) : (
          <Button isBusy={isBusy} onClick={() => task.run(reopen)}>
            Reopen
          </Button>
        )}
      </div>
    </>
  );
}
