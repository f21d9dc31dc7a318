import { type ReactNode, useRef } from "react";
import { graphql, mutate } from "../../api/index.ts";
import { LiveScores } from "../../components/label/live-scores.tsx";
import { AlreadyDecidedNotice, QueueItem, type RemoveItems } from "../../components/queue/index.ts";
import {
  announce,
  Button,
  Checkbox,
  DialogButton,
  FailureNotice,
  Form,
  useDraft,
  useTask,
  Warnings,
} from "../../components/ui/index.ts";
import { Evidence } from "./evidence.tsx";
import { editsOf, labelAfterApproval, proposalOf, type ReviewValues } from "./form-values.ts";
import { headerOf, outcomeOf } from "./header.tsx";
import { MergeDialog } from "./merge-dialog.tsx";
import { ProposedChanges } from "./proposed-changes.tsx";
import { RejectDialog } from "./reject-and-reopen.tsx";
import { ReviewFields } from "./review-fields.tsx";
import { draftKeyOf, type Submission } from "./submission.ts";

const APPROVE = graphql(`
  mutation ApproveSubmission($id: ID!, $edits: ProductInput, $isPhotoChecked: Boolean) {
    submissionApprove(id: $id, edits: $edits, isPhotoChecked: $isPhotoChecked) {
      submission {
        notices
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

interface PendingSubmissionProps {
  submission: Submission;
  /** The same submission, which someone may have decided by now. */
  latest: Submission;
  removeItems: RemoveItems;
}

export function PendingSubmission({
  submission,
  latest,
  removeItems,
}: PendingSubmissionProps): ReactNode {
  const { id, name, kind, photos, photoUrl } = submission;
  const draft = useDraft<ReviewValues>(draftKeyOf(submission));
  const form = useRef<HTMLFormElement>(null);
  const approval = useTask();
  const proposed = proposalOf(submission);
  const review = { ...proposed, ...draft.edits };
  const isClosed = latest.status !== "PENDING";

  function onDecided(): void {
    draft.discard();
    removeItems(id);
  }

  async function approve(): Promise<void> {
    const edits = editsOf(draft.edits, proposed);
    const approved = await mutate(APPROVE, { id, edits, isPhotoChecked: review.isPhotoChecked });
    announce(`Approved ${name}.`, ...(approved.submission?.notices ?? []));
    onDecided();
  }

  const footer = (
    <>
      <LiveScores label={labelAfterApproval(review, submission)} isCompact />
      <Warnings of={submission.notices} />
      {isClosed ? (
        <AlreadyDecidedNotice by={latest.decidedBy}>{outcomeOf(latest)}</AlreadyDecidedNotice>
      ) : (
        <FailureNotice failure={approval.failure} />
      )}
      <div className="row">
        <Button
          variant="primary"
          isBusy={isClosed || approval.isBusy}
          shortcut={{ key: "a", description: "Approve, with your edits" }}
          onClick={() => form.current?.requestSubmit()}
        >
          Approve
        </Button>
        <DialogButton
          label="Reject"
          isBusy={isClosed}
          shortcut={{ key: "r", description: "Reject" }}
        >
          <RejectDialog submission={submission} onDecided={onDecided} />
        </DialogButton>
        {kind === "NEW_PRODUCT" && (
          <DialogButton
            label="Merge"
            isBusy={isClosed}
            shortcut={{ key: "m", description: "Merge into a product" }}
          >
            <MergeDialog submission={submission} onDecided={onDecided} />
          </DialogButton>
        )}
        {(photos.length > 0 || photoUrl) && (
          <Checkbox
            label="The values match the photo"
            checked={review.isPhotoChecked ?? false}
            onValue={(isPhotoChecked) => draft.edit({ isPhotoChecked })}
          />
        )}
        {Object.keys(draft.edits).length > 0 && (
          <Button variant="quiet" onClick={draft.discard}>
            Undo my edits
          </Button>
        )}
      </div>
    </>
  );

  return (
    <QueueItem {...headerOf(submission)} footer={footer}>
      <div className={photos.length > 0 ? "item-columns with-photos" : "item-columns"}>
        <Form ref={form} task={approval} className="stack loose" onSubmit={approve}>
          <ProposedChanges submission={submission} />
          <ReviewFields
            submission={submission}
            proposed={proposed}
            review={review}
            edit={draft.edit}
          />
        </Form>
        <Evidence submission={submission} removeItems={removeItems} />
      </div>
    </QueueItem>
  );
}
