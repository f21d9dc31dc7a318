import { type ReactNode, useRef } from "react";
import { graphql, mutate } from "../../api/index.ts";
import {
  AlreadyDecidedNotice,
  ChangedNotice,
  type QueueActions,
  QueueItem,
  type ShownItem,
} from "../../components/queue/index.ts";
import {
  announce,
  Button,
  Checkbox,
  DialogButton,
  FailureNotice,
  Form,
  TextField,
  useDraft,
  useTask,
  Warnings,
} from "../../components/ui/index.ts";
import { PreviewedScores, useApprovalPreview } from "./approval-preview.tsx";
import { Evidence } from "./evidence.tsx";
import { editsOf, proposalOf, type ReviewValues } from "./form-values.ts";
import { headerOf, outcomeOf } from "./header.tsx";
import { MergeDialog } from "./merge-dialog.tsx";
import { ProposedChanges } from "./proposed-changes.tsx";
import { RejectDialog } from "./reject.tsx";
import { ReviewFields } from "./review-fields.tsx";
import { decisionOn, draftKeyOf, type Submission } from "./submission.ts";

const APPROVE = graphql(`
  mutation ApproveSubmission(
    $id: ID!
    $revision: String
    $edits: ProductInput
    $isPhotoChecked: Boolean
    $note: String
  ) {
    submissionApprove(
      id: $id
      revision: $revision
      edits: $edits
      isPhotoChecked: $isPhotoChecked
      note: $note
    ) {
      submission {
        ...DecidedSubmission
        notices
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

function OutdatedNotice({ shown }: { shown: ShownItem<Submission> }): ReactNode {
  const { latest } = shown;
  return latest.status === "PENDING" ? (
    <ChangedNotice shown={shown} action="Compare again">
      The product has changed since you opened this.
    </ChangedNotice>
  ) : (
    <AlreadyDecidedNotice by={latest.decidedBy}>{outcomeOf(latest)}</AlreadyDecidedNotice>
  );
}

function warningsAbout({ submitter, canAccept }: Submission): string[] {
  return [
    ...(submitter?.isDisabled ? ["The submitter’s account has been disabled."] : []),
    ...(canAccept ? [] : ["This is your own submission, so another moderator must accept it."]),
  ];
}

interface PendingSubmissionProps {
  shown: ShownItem<Submission>;
  queue: QueueActions;
}

export function PendingSubmission({ shown, queue }: PendingSubmissionProps): ReactNode {
  const submission = shown.item;
  const { id, revision, name, kind, photos, photoUrl } = submission;
  // The draft outlasts a decision, so that an undo brings the edits back.
  const draft = useDraft<ReviewValues>(draftKeyOf(submission));
  const form = useRef<HTMLFormElement>(null);
  const approval = useTask();
  const proposed = proposalOf(submission);
  const review = { ...proposed, ...draft.edits };
  const previewed = useApprovalPreview(submission, draft.edits);
  const { preview } = previewed;
  const isBusy = !shown.canDecide || approval.isBusy;
  const canAccept = shown.canDecide && submission.canAccept;

  async function approve(): Promise<void> {
    const { submission: approved } = await mutate(APPROVE, {
      id,
      revision,
      edits: editsOf(draft.edits, proposed),
      isPhotoChecked: review.isPhotoChecked,
      note: review.note?.trim() || null,
    });
    announce(`Approved ${name}.`, ...(approved?.notices ?? []));
    queue.finish(decisionOn("approval", approved));
  }

  const footer = (
    <>
      <PreviewedScores {...previewed} />
      <Warnings of={[...warningsAbout(submission), ...(preview?.notices ?? [])]} />
      {shown.isOutdated ? (
        <OutdatedNotice shown={shown} />
      ) : (
        <FailureNotice failure={approval.failure} />
      )}
      {(photos.length > 0 || photoUrl) && (
        <Checkbox
          label="The values match the photo"
          checked={review.isPhotoChecked ?? false}
          onValue={(isPhotoChecked) => draft.edit({ isPhotoChecked })}
        />
      )}
      <div className="filters item-actions">
        <Button
          variant="primary"
          isBusy={isBusy || !canAccept}
          shortcut={{ key: "a", description: "Approve, with your edits" }}
          onClick={() => form.current?.requestSubmit()}
        >
          Approve
        </Button>
        <DialogButton label="Reject" isBusy={isBusy} shortcut={{ key: "r", description: "Reject" }}>
          <RejectDialog submission={submission} queue={queue} note={review.note} />
        </DialogButton>
        {kind === "NEW_PRODUCT" && (
          <DialogButton
            label="Merge"
            isBusy={isBusy || !canAccept}
            shortcut={{ key: "m", description: "Merge into a product" }}
          >
            <MergeDialog submission={submission} queue={queue} note={review.note} />
          </DialogButton>
        )}
        <TextField
          label="Note to the submitter"
          value={review.note ?? ""}
          onValue={(note) => draft.edit({ note })}
        />
        {Object.keys(draft.edits).length > 0 && (
          <Button variant="quiet" onClick={draft.discard}>
            Discard my edits
          </Button>
        )}
      </div>
    </>
  );

  return (
    <QueueItem {...headerOf(submission)} footer={footer}>
      <div className={photos.length > 0 ? "item-columns with-photos" : "item-columns"}>
        <Form
          ref={form}
          task={approval}
          className="stack loose"
          isHeld={!canAccept}
          onSubmit={approve}
        >
          <ProposedChanges submission={submission} {...previewed} />
          <ReviewFields
            submission={submission}
            proposed={proposed}
            review={review}
            edit={draft.edit}
            preview={preview}
          />
        </Form>
        <Evidence submission={submission} queue={queue} />
      </div>
    </QueueItem>
  );
}
