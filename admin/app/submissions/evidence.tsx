import Link from "next/link";
import type { ReactNode } from "react";
import type { LikelyDuplicateFragment } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { DoubtLine } from "../../components/product/doubts.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import {
  Badge,
  DescriptionList,
  Empty,
  formatPercent,
  Grade,
  hrefOf,
  joinParts,
  Section,
  TimeAgo,
} from "../../components/ui/index.ts";
import type { DecisionProps } from "./decision.tsx";
import { Photos } from "./photos.tsx";
import { RejectAllButton } from "./reject.tsx";
import { Related } from "./related.tsx";
import type { Submission } from "./submission.ts";

interface Props {
  submission: Submission;
}

function Note({ submission: { notes, photoUrl } }: Props): ReactNode {
  if (!notes && !photoUrl) {
    return null;
  }
  return (
    <Section title="From the submitter">
      {notes && <blockquote className="submitter-note">{notes}</blockquote>}
      {photoUrl && (
        <p>
          <a href={photoUrl} target="_blank" rel="noreferrer noopener">
            A photo at {URL.parse(photoUrl)?.host}
          </a>{" "}
          <small>Nobody has checked where this leads.</small>
        </p>
      )}
    </Section>
  );
}

function Duplicates({ duplicates }: { duplicates: readonly LikelyDuplicateFragment[] }): ReactNode {
  return (
    <Section title="Likely duplicates">
      {duplicates.length === 0 && <Empty>No product has much the same name.</Empty>}
      {duplicates.map(({ product, similarity }) => (
        <div key={product.id} className="duplicate">
          <Grade grade={product.scores?.nutriScore.grade} />
          <div>
            <ProductLink product={product} />
            <small>
              {joinParts(
                product.brand,
                product.quantity?.text,
                `${formatPercent(similarity)} alike`,
              )}
            </small>
            <AllergyRisks of={product} />
            <DoubtLine product={product} />
          </div>
        </div>
      ))}
    </Section>
  );
}

function Triage({ submission: { triage } }: Props): ReactNode {
  if (!triage) {
    return null;
  }
  const score = <Badge tone={triage.isFlagged ? "warning" : "neutral"}>Score {triage.score}</Badge>;
  return (
    <Section title="Triage" actions={score}>
      {triage.reasons.length === 0 && <Empty>Nothing stands out.</Empty>}
      {triage.reasons.map(({ code, message, points }) => (
        <p key={code} className="triage-reason">
          <span>{message}</span>
          <span className="number muted">{points > 0 ? `+${points}` : `−${-points}`}</span>
        </p>
      ))}
    </Section>
  );
}

function Submitter({ submission: { submitter }, queue }: DecisionProps): ReactNode {
  if (!submitter) {
    return (
      <Section title="Submitter">
        <Empty>No account is on record.</Empty>
      </Section>
    );
  }
  const { person, trust, acceptedCount, rejectedCount, pendingCount } = submitter;
  const pending = (
    <Link prefetch={false} href={hrefOf("/submissions", { submitter: person.id })}>
      {pendingCount} pending
    </Link>
  );
  return (
    <Section
      title="Submitter"
      actions={pendingCount > 1 && <RejectAllButton submitter={submitter} queue={queue} />}
    >
      <p>
        {person.email} {submitter.isDisabled && <Badge tone="danger">Account disabled</Badge>}
      </p>
      <DescriptionList
        pairs={[
          ["Trust", `${trust} of 100`],
          !!person.createdAt && ["Joined", <TimeAgo key="ago" time={person.createdAt} />],
          [
            "Record",
            <>
              {acceptedCount} accepted, {rejectedCount} rejected, {pending}
            </>,
          ],
        ]}
      />
    </Section>
  );
}

/** Related submissions, and this one's photos, note, likely duplicates, triage and submitter. */
export function Evidence({ submission, queue }: DecisionProps): ReactNode {
  const { photos, kind, status, likelyDuplicates } = submission;
  return (
    <div className="stack loose">
      <Related related={submission.related ?? []} total={submission.relatedCount ?? 0} />
      <Photos photos={photos} />
      <Note submission={submission} />
      {kind === "NEW_PRODUCT" && status === "PENDING" && (
        <Duplicates duplicates={likelyDuplicates ?? []} />
      )}
      <Triage submission={submission} />
      <Submitter submission={submission} queue={queue} />
    </div>
  );
}
