import { type ReactNode, useState } from "react";
import { preload } from "react-dom";
import { useLoad } from "../../api/index.ts";
import { LiveScores } from "../../components/label/live-scores.tsx";
import { Item, type ItemSlot, MissingItem, type Settle } from "../../components/queue/index.ts";
import { Facts, Notice, Section } from "../../components/ui/index.ts";
import { Evidence } from "./evidence.tsx";
import { labelAfter, proposalOf } from "./form-values.ts";
import { headerOf, outcomeOf } from "./header.tsx";
import { PendingSubmission } from "./pending-submission.tsx";
import { ReopenButton } from "./reject-and-reopen.tsx";
import { type Submission, SUBMISSION } from "./submission.ts";

interface Props {
  submission: Submission;
  settle: Settle;
}

function DecidedSubmission({ submission, settle }: Props): ReactNode {
  const { id, status, values, notices } = submission;
  const footer = status === "REJECTED" && (
    <ReopenButton submission={submission} onDecided={() => settle(id)} />
  );
  const proposed = values.filter(({ field }) => field !== "isDemo");
  return (
    <Item {...headerOf(submission)} footer={footer}>
      <Notice>{[outcomeOf(submission), ...notices].join(" ")}</Notice>
      <div className="item-columns">
        <Section title="What was proposed">
          <Facts pairs={proposed.map(({ label, text }) => [label, text])} />
        </Section>
        <Evidence submission={submission} settle={settle} />
      </div>
    </Item>
  );
}

function ShownSubmission({ submission, settle }: Props): ReactNode {
  // When someone else decides, the review stays on screen as it was.
  const [lastPending, setLastPending] = useState<Submission>();
  if (submission.status === "PENDING" && submission !== lastPending) {
    setLastPending(submission);
  }
  return lastPending ? (
    <PendingSubmission submission={lastPending} latest={submission} settle={settle} />
  ) : (
    <DecidedSubmission submission={submission} settle={settle} />
  );
}

/** Has the next item's photo and scores fetched before they are needed. */
function Upcoming({ submission }: { submission: Submission }): ReactNode {
  submission.photos.slice(0, 1).forEach(({ url }) => preload(url, { as: "image" }));
  return (
    <div hidden>
      <LiveScores label={labelAfter(proposalOf(submission), submission)} />
    </div>
  );
}

export function SubmissionItem({ id, isShown, settle }: ItemSlot & { settle: Settle }): ReactNode {
  const load = useLoad(SUBMISSION, { id });
  const submission = load.data?.submission;

  if (!isShown) {
    return submission && <Upcoming submission={submission} />;
  }
  return submission ? (
    <ShownSubmission submission={submission} settle={settle} />
  ) : (
    <MissingItem load={load} noun="submission" />
  );
}
