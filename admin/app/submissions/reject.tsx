import { type ReactNode, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import type { QueueActions } from "../../components/queue/index.ts";
import {
  announce,
  Button,
  DialogButton,
  formatCount,
  FormDialog,
  type FormValues,
  TextField,
  useRevision,
} from "../../components/ui/index.ts";
import type { DecisionProps } from "./decision.tsx";
import { decidedItemOf, decisionOn, type Submission } from "./submission.ts";

const REJECT = graphql(`
  mutation RejectSubmission($id: ID!, $revision: String, $reason: String!) {
    submissionReject(id: $id, revision: $revision, reason: $reason) {
      submission {
        ...DecidedSubmission
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const REJECT_ALL = graphql(`
  mutation RejectAllFromSubmitter($submitterId: ID!, $revision: String!, $reason: String!) {
    submissionsRejectAll(submitterId: $submitterId, revision: $revision, reason: $reason) {
      submissions {
        ...DecidedSubmission
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const COMMON_REASONS = [
  "This is not a food product.",
  "The values do not match the label.",
  "The photo cannot be read.",
  "There is too little to go on.",
];

export function ReasonField({ defaultValue = "" }: { defaultValue?: string }): ReactNode {
  const [reason, setReason] = useState(defaultValue);
  return (
    <>
      <TextField
        label="Reason"
        name="reason"
        hint="The submitter sees it."
        value={reason}
        onValue={setReason}
        required
      />
      <div className="common-reasons">
        {COMMON_REASONS.map((text) => (
          <Button key={text} variant="quiet" onClick={() => setReason(text)}>
            {text}
          </Button>
        ))}
      </div>
    </>
  );
}

interface RejectProps extends DecisionProps {
  /** What was typed for the submitter before Reject was pressed. */
  note: string | undefined;
}

export function RejectDialog({ submission, queue, note }: RejectProps): ReactNode {
  const { id, name, revision } = submission;
  async function reject(values: FormValues): Promise<void> {
    const rejected = await mutate(REJECT, { id, revision, reason: values.text("reason") });
    announce(`Rejected ${name}.`);
    queue.finish(decisionOn("rejection", rejected.submission));
  }
  return (
    <FormDialog title={`Reject ${name}`} submitLabel="Reject" isDestructive onSubmit={reject}>
      <ReasonField defaultValue={note} />
    </FormDialog>
  );
}

interface RejectAllProps {
  submitter: NonNullable<Submission["submitter"]>;
  queue: QueueActions;
}

function RejectAllDialog({ submitter, queue }: RejectAllProps): ReactNode {
  const { person, pendingCount } = submitter;
  const send = useRevision(submitter.revision);

  async function rejectAll(values: FormValues): Promise<void> {
    const { submissions } = await send((revision) =>
      mutate(REJECT_ALL, { submitterId: person.id, revision, reason: values.text("reason") }),
    );
    const items = (submissions ?? []).map(decidedItemOf);
    const subject = formatCount(items.length, "submission");
    announce(`Rejected ${subject}.`);
    queue.finish({ kind: "rejection", subject, items });
  }
  return (
    <FormDialog
      title={`Reject ${formatCount(pendingCount, "submission")}`}
      submitLabel="Reject all"
      isDestructive
      onSubmit={rejectAll}
    >
      <p>This rejects all that {person.email} has pending.</p>
      <ReasonField />
    </FormDialog>
  );
}

export function RejectAllButton(props: RejectAllProps): ReactNode {
  return (
    <DialogButton label="Reject all of theirs" variant="quiet">
      <RejectAllDialog {...props} />
    </DialogButton>
  );
}
