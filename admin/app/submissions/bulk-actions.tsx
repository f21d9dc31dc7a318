import type { ReactNode } from "react";
import { graphql, mutateInBulk, type SubmissionRowFragment } from "../../api/index.ts";
import { finishBulkAction, type Queue } from "../../components/queue/index.ts";
import {
  DialogButton,
  formatCount,
  FormDialog,
  type FormValues,
  hasDraft,
  Notice,
} from "../../components/ui/index.ts";
import { BulkMergeDialog } from "./bulk-merge-dialog.tsx";
import { NoteField } from "./decision.tsx";
import { ReasonField } from "./reject.tsx";
import { decidedItemsOf, draftKeyOf } from "./submission.ts";

const APPROVE = graphql(`
  mutation ApproveSubmissions($ids: [ID!]!, $revisions: [String!]!, $note: String) {
    submissionsApprove(ids: $ids, revisions: $revisions, note: $note) {
      submissions {
        ...DecidedSubmission
        notices
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const REJECT = graphql(`
  mutation RejectSubmissions($ids: [ID!]!, $revisions: [String!]!, $reason: String!) {
    submissionsReject(ids: $ids, revisions: $revisions, reason: $reason) {
      submissions {
        ...DecidedSubmission
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

interface Props {
  queue: Queue<SubmissionRowFragment>;
}

function asTicked(rows: readonly SubmissionRowFragment[]): { ids: string[]; revisions: string[] } {
  return { ids: rows.map(({ id }) => id), revisions: rows.map(({ revision }) => revision ?? "") };
}

function ApproveDialog({ queue }: Props): ReactNode {
  const edited = queue.selected.filter((row) => hasDraft(draftKeyOf(row)));
  const rows = queue.selected.filter((row) => !edited.includes(row));
  const flaggedCount = rows.filter(({ triage }) => triage?.isFlagged).length;
  const disabledCount = rows.filter(({ submitter }) => submitter?.isDisabled).length;

  async function approve(values: FormValues): Promise<void> {
    if (rows.length === 0) {
      return;
    }
    const note = values.text("note").trim() || null;
    const { submissions, errors } = await mutateInBulk(APPROVE, { ...asTicked(rows), note });
    const items = decidedItemsOf(rows, submissions);
    const notices = submissions?.flatMap((each) =>
      each.notices.map((notice) => `${each.name}: ${notice}`),
    );
    finishBulkAction(queue, {
      items,
      errors,
      notices,
      noun: "submission",
      verb: "Approved",
      kind: "approval",
    });
  }
  return (
    <FormDialog
      title={`Approve ${formatCount(rows.length, "submission")}`}
      submitLabel="Approve"
      onSubmit={approve}
    >
      <p>
        Each goes into the catalog as it was submitted. One that would publish a photo, or list a
        retired product again, is left for you to review singly.
      </p>
      {flaggedCount > 0 && <Notice tone="warning">Triage flagged {flaggedCount} of them.</Notice>}
      {disabledCount > 0 && (
        <Notice tone="warning">Disabled accounts sent {disabledCount} of them.</Notice>
      )}
      {edited.length > 0 && (
        <Notice>
          Left for you to approve singly, with your edits:{" "}
          {edited.map(({ name }) => name).join(", ")}.
        </Notice>
      )}
      <NoteField />
    </FormDialog>
  );
}

function RejectDialog({ queue }: Props): ReactNode {
  const rows = queue.selected;

  async function reject(values: FormValues): Promise<void> {
    const reason = values.text("reason");
    const { submissions, errors } = await mutateInBulk(REJECT, { ...asTicked(rows), reason });
    const items = decidedItemsOf(rows, submissions);
    finishBulkAction(queue, {
      items,
      errors,
      noun: "submission",
      verb: "Rejected",
      kind: "rejection",
    });
  }
  return (
    <FormDialog
      title={`Reject ${formatCount(rows.length, "submission")}`}
      submitLabel="Reject"
      isDestructive
      onSubmit={reject}
    >
      <ReasonField />
    </FormDialog>
  );
}

export function BulkActions({ queue }: Props): ReactNode {
  return (
    <>
      <DialogButton
        label="Approve"
        aria-label="Approve the selected"
        variant="quiet"
        shortcut={{ key: "A", description: "Approve the selected" }}
      >
        <ApproveDialog queue={queue} />
      </DialogButton>
      <DialogButton
        label="Reject"
        aria-label="Reject the selected"
        variant="quiet"
        shortcut={{ key: "R", description: "Reject the selected" }}
      >
        <RejectDialog queue={queue} />
      </DialogButton>
      <DialogButton
        label="Merge"
        aria-label="Merge the selected"
        variant="quiet"
        shortcut={{ key: "M", description: "Merge the selected" }}
      >
        <BulkMergeDialog queue={queue} />
      </DialogButton>
    </>
  );
}
