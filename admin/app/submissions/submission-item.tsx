import type { ReactNode } from "react";
import { preload } from "react-dom";
import { useLoad } from "../../api/index.ts";
import {
  ChangedNotice,
  ItemPlaceholder,
  type ItemProps,
  type QueueActions,
  QueueItem,
  type ShownItem,
  useShownItem,
} from "../../components/queue/index.ts";
import { DescriptionList, Notice, Section } from "../../components/ui/index.ts";
import { Evidence } from "./evidence.tsx";
import { headerOf, outcomeOf } from "./header.tsx";
import { PendingSubmission } from "./pending-submission.tsx";
import { ReopenButton } from "./reopen.tsx";
import { type Submission, SUBMISSION } from "./submission.ts";

/** Each proposed value, and what became of those that did not go in. */
function Proposal({ submission: { values, outcomes } }: { submission: Submission }): ReactNode {
  const pairs = values
    .filter(({ field }) => field !== "isDemo")
    .map(({ field, label, text }): [string, ReactNode] => {
      const outcome = outcomes?.find(({ proposed }) => proposed.field === field);
      const isLeft = outcome && outcome.status !== "ACCEPTED";
      return [
        label,
        <>
          {text} {isLeft && <small>{outcome.explanation}</small>}
        </>,
      ];
    });
  return pairs.length > 0 ? <DescriptionList pairs={pairs} /> : <p>It proposed no values.</p>;
}

interface DecidedSubmissionProps {
  shown: ShownItem<Submission>;
  queue: QueueActions;
}

function DecidedSubmission({ shown, queue }: DecidedSubmissionProps): ReactNode {
  const { item: submission, isOutdated } = shown;
  const footer = (submission.canUndo || isOutdated) && (
    <>
      {isOutdated && (
        <ChangedNotice shown={shown} action="Show it as it is now">
          Someone has reopened this submission.
        </ChangedNotice>
      )}
      {submission.canUndo && (
        <ReopenButton submission={submission} queue={queue} isBusy={!shown.canDecide} />
      )}
    </>
  );
  return (
    <QueueItem {...headerOf(submission)} footer={footer}>
      <Notice>{[outcomeOf(submission), ...submission.notices].join(" ")}</Notice>
      <div className="item-columns">
        <Section title="What was proposed">
          <Proposal submission={submission} />
        </Section>
        <Evidence submission={submission} queue={queue} />
      </div>
    </QueueItem>
  );
}

interface ShownSubmissionProps {
  latest: Submission;
  isFetching: boolean;
  queue: QueueActions;
}

function ShownSubmission({ latest, isFetching, queue }: ShownSubmissionProps): ReactNode {
  const shown = useShownItem(latest, ({ revision }) => revision ?? "", isFetching);
  return shown.item.status === "PENDING" ? (
    <PendingSubmission shown={shown} queue={queue} />
  ) : (
    <DecidedSubmission shown={shown} queue={queue} />
  );
}

export function SubmissionItem({
  id,
  isShown,
  queue,
}: ItemProps & { queue: QueueActions }): ReactNode {
  const load = useLoad(SUBMISSION, { id });
  const submission = load.data?.submission;

  if (!isShown) {
    submission?.photos.slice(0, 1).forEach(({ url }) => preload(url, { as: "image" }));
    return null;
  }
  return submission ? (
    <ShownSubmission latest={submission} isFetching={load.isFetching} queue={queue} />
  ) : (
    <ItemPlaceholder load={load} noun="submission" />
  );
}
