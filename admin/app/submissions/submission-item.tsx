import { type ReactNode, useState } from "react";
import { preload } from "react-dom";
import { useLoad } from "../../api/index.ts";
import { LiveScores } from "../../components/label/live-scores.tsx";
import {
  ItemPlaceholder,
  type ItemProps,
  QueueItem,
  type RemoveItems,
} from "../../components/queue/index.ts";
import { DescriptionList, Notice, Section } from "../../components/ui/index.ts";
import { Evidence } from "./evidence.tsx";
import { labelAfterApproval, proposalOf } from "./form-values.ts";
import { headerOf, outcomeOf } from "./header.tsx";
import { PendingSubmission } from "./pending-submission.tsx";
import { ReopenButton } from "./reject-and-reopen.tsx";
import { type Submission, SUBMISSION } from "./submission.ts";

interface Props {
  submission: Submission;
  removeItems: RemoveItems;
}

function DecidedSubmission({ submission, removeItems }: Props): ReactNode {
  const { id, status, values, notices } = submission;
  const footer = status === "REJECTED" && (
    <ReopenButton submission={submission} onDecided={() => removeItems(id)} />
  );
  const proposed = values.filter(({ field }) => field !== "isDemo");
  return (
    <QueueItem {...headerOf(submission)} footer={footer}>
      <Notice>{[outcomeOf(submission), ...notices].join(" ")}</Notice>
      <div className="item-columns">
        <Section title="What was proposed">
          <DescriptionList pairs={proposed.map(({ label, text }) => [label, text])} />
        </Section>
        <Evidence submission={submission} removeItems={removeItems} />
      </div>
    </QueueItem>
  );
}

function ShownSubmission({ submission, removeItems }: Props): ReactNode {
  // When someone else decides, the review stays on screen as it was.
  const [lastPending, setLastPending] = useState<Submission>();
  if (submission.status === "PENDING" && submission !== lastPending) {
    setLastPending(submission);
  }
  return lastPending ? (
    <PendingSubmission submission={lastPending} latest={submission} removeItems={removeItems} />
  ) : (
    <DecidedSubmission submission={submission} removeItems={removeItems} />
  );
}

/** Prefetches the next submission's photo and scores. */
function Prefetch({ submission }: { submission: Submission }): ReactNode {
  submission.photos.slice(0, 1).forEach(({ url }) => preload(url, { as: "image" }));
  return (
    <div hidden>
      <LiveScores label={labelAfterApproval(proposalOf(submission), submission)} />
    </div>
  );
}

export function SubmissionItem({
  id,
  isShown,
  removeItems,
}: ItemProps & { removeItems: RemoveItems }): ReactNode {
  const load = useLoad(SUBMISSION, { id });
  const submission = load.data?.submission;

  if (!isShown) {
    return submission && <Prefetch submission={submission} />;
  }
  return submission ? (
    <ShownSubmission submission={submission} removeItems={removeItems} />
  ) : (
    <ItemPlaceholder load={load} noun="submission" />
  );
}
