import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type OwnSubmissionFragment } from "../../api/index.ts";
import {
  Badge,
  Dialog,
  formatDateTime,
  hrefOf,
  Table,
  type Tone,
  Warnings,
} from "../../components/ui/index.ts";

graphql(`
  fragment OwnSubmission on Submission {
    id
    kind
    barcode
    name
    status
    createdAt
    decidedAt
    reason
    notes
    notices
    product {
      ...ProductName
    }
    values {
      field
      label
      text
    }
    outcomes {
      status
      explanation
      served {
        text
      }
      proposed {
        field
      }
    }
  }
`);

interface OutcomeProps {
  submission: OwnSubmissionFragment;
}

function outcomeOf({ status, outcomes }: OwnSubmissionFragment): [Tone, string] {
  if (status === "APPROVED") {
    const isWhole = (outcomes ?? []).every((each) => each.status === "ACCEPTED");
    return isWhole ? ["good", "Approved"] : ["warning", "Partly approved"];
  }
  const others: Record<typeof status, [Tone, string]> = {
    PENDING: ["accent", "Waiting for a moderator"],
    MERGED: ["good", "Added to a known product"],
    REJECTED: ["danger", "Rejected"],
  };
  return others[status];
}

export function OutcomeBadge({ submission }: OutcomeProps): ReactNode {
  const [tone, text] = outcomeOf(submission);
  return <Badge tone={tone}>{text}</Badge>;
}

export function OutcomeDialog({ submission }: OutcomeProps): ReactNode {
  const { id, name, status, decidedAt, reason, notes, notices, values, outcomes } = submission;

  function explanationOf(field: string): ReactNode {
    const outcome = outcomes?.find(({ proposed }) => proposed.field === field);
    const instead = outcome?.status !== "ACCEPTED" && outcome?.served?.text;
    return (
      <span className="wrap-anywhere">
        {outcome?.explanation} {instead && <small>The product got: {instead}</small>}
      </span>
    );
  }

  return (
    <Dialog title={name} isWide>
      <p>
        <OutcomeBadge submission={submission} /> {decidedAt && formatDateTime(decidedAt)}
      </p>
      {reason && <p className="wrap-anywhere">{reason}</p>}
      {!outcomes && <Warnings of={notices} />}
      <Table
        label="What you sent"
        rows={values}
        rowKey={({ field }) => field}
        empty="You sent no values."
        columns={[
          { header: "Field", cell: ({ label }) => label },
          { header: "You sent", cell: ({ text }) => <span className="wrap-anywhere">{text}</span> },
          !!outcomes && { header: "Outcome", cell: ({ field }) => explanationOf(field) },
        ]}
      />
      {notes && <p className="muted wrap-anywhere">Your note: {notes}</p>}
      {status === "REJECTED" && (
        <div className="row">
          <Link className="button" href={hrefOf("/contributions/new", { copy: id })}>
            Change it and send it again
          </Link>
        </div>
      )}
    </Dialog>
  );
}
