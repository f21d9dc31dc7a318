import { type ReactNode, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import type { RemoveItems } from "../../components/queue/index.ts";
import {
  announce,
  Button,
  DialogButton,
  FailureNotice,
  formatCount,
  FormDialog,
  type FormValues,
  TextField,
  useTask,
} from "../../components/ui/index.ts";
import type { Submission } from "./submission.ts";

const REJECT = graphql(`
  mutation RejectSubmission($id: ID!, $reason: String!) {
    submissionReject(id: $id, reason: $reason) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const REJECT_ALL = graphql(`
  mutation RejectAllFromSubmitter($submitterId: ID!, $reason: String!) {
    submissionsRejectAll(submitterId: $submitterId, reason: $reason) {
      submissions {
        id
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const REOPEN = graphql(`
  mutation ReopenSubmission($id: ID!) {
    submissionReopen(id: $id) {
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

export interface DecisionProps {
  submission: Submission;
  onDecided: () => void;
}

export function ReasonField(): ReactNode {
  const [reason, setReason] = useState("");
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

export function RejectDialog({ submission: { id, name }, onDecided }: DecisionProps): ReactNode {
  async function reject(values: FormValues): Promise<void> {
    await mutate(REJECT, { id, reason: values.text("reason") });
    announce(`Rejected ${name}.`);
    onDecided();
  }
  return (
    <FormDialog title={`Reject ${name}`} submitLabel="Reject" isDestructive onSubmit={reject}>
      <ReasonField />
    </FormDialog>
  );
}

interface RejectAllProps {
  submitter: NonNullable<Submission["submitter"]>;
  removeItems: RemoveItems;
}

export function RejectAllButton({ submitter, removeItems }: RejectAllProps): ReactNode {
  const { person, pendingCount } = submitter;

  async function rejectAll(values: FormValues): Promise<void> {
    const { submissions } = await mutate(REJECT_ALL, {
      submitterId: person.id,
      reason: values.text("reason"),
    });
    const ids = submissions?.map(({ id }) => id) ?? [];
    announce(`Rejected ${formatCount(ids.length, "submission")}.`);
    removeItems(...ids);
  }
  return (
    <DialogButton label="Reject all of theirs" variant="quiet">
      <FormDialog
        title={`Reject ${formatCount(pendingCount, "submission")}`}
        submitLabel="Reject all"
        isDestructive
        onSubmit={rejectAll}
      >
        <p>This rejects all that {person.email} has pending.</p>
        <ReasonField />
      </FormDialog>
    </DialogButton>
  );
}

export function ReopenButton({ submission: { id, name }, onDecided }: DecisionProps): ReactNode {
  const task = useTask();

  async function reopen(): Promise<void> {
    await mutate(REOPEN, { id });
    announce(`${name} is pending again.`);
    onDecided();
  }
  return (
    <>
      <FailureNotice failure={task.failure} />
      <div className="row">
        <Button isBusy={task.isBusy} onClick={() => task.run(reopen)}>
          Reopen
        </Button>
      </div>
    </>
  );
}
