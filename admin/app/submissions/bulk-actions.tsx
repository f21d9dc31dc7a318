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
import { ReasonField } from "./reject-and-reopen.tsx";
import { BULK_LABELS, draftKeyOf } from "./submission.ts";

const APPROVE = graphql(`
  mutation ApproveSubmissions($ids: [ID!]!) {
    submissionsApprove(ids: $ids) {
      submissions {
        name
        notices
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const REJECT = graphql(`
  mutation RejectSubmissions($ids: [ID!]!, $reason: String!) {
    submissionsReject(ids: $ids, reason: $reason) {
      userErrors {
        ...Problem
      }
    }
  }
`);

interface Props {
  queue: Queue<SubmissionRowFragment>;
}

function ApproveDialog({ queue }: Props): ReactNode {
  const edited = queue.selected.filter((row) => hasDraft(draftKeyOf(row)));
  const rows = queue.selected.filter((row) => !edited.includes(row));
  const flaggedCount = rows.filter(({ triage }) => triage?.isFlagged).length;

  async function approve(): Promise<void> {
    const ids = rows.map(({ id }) => id);
    const result = ids.length > 0 ? await mutateInBulk(APPROVE, { ids }) : undefined;
    const errors = result?.errors ?? new Map();
    const notices = result?.submissions?.flatMap((each) =>
      each.notices.map((notice) => `${each.name}: ${notice}`),
    );
    finishBulkAction(queue, { ...BULK_LABELS, rows, errors, notices, verb: "Approved" });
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
      {edited.length > 0 && (
        <Notice>
          Left for you to approve singly, with your edits:{" "}
          {edited.map(({ name }) => name).join(", ")}.
        </Notice>
      )}
    </FormDialog>
  );
}

function RejectDialog({ queue }: Props): ReactNode {
  const rows = queue.selected;

  async function reject(values: FormValues): Promise<void> {
    const ids = rows.map(({ id }) => id);
    const { errors } = await mutateInBulk(REJECT, { ids, reason: values.text("reason") });
    finishBulkAction(queue, { ...BULK_LABELS, rows, errors, verb: "Rejected" });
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
