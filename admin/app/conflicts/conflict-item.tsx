import Link from "next/link";
import type { ReactNode } from "react";
import { type ConflictRowFragment, useLoad } from "../../api/index.ts";
import { DoubtNotice } from "../../components/product/doubts.tsx";
import { productHref } from "../../components/product/product-link.tsx";
import {
  AlreadyDecidedNotice,
  ChangedNotice,
  ItemPlaceholder,
  type ItemProps,
  QueueItem,
  type Queue,
  useShownItem,
} from "../../components/queue/index.ts";
import {
  Badge,
  Button,
  DialogButton,
  FailureNotice,
  formatCount,
  formatDateTime,
  Grade,
  humanise,
  joinParts,
  Notice,
  TextField,
  TimeAgo,
  UNKNOWN,
  useTask,
} from "../../components/ui/index.ts";
import { ClaimCard } from "./claim-card.tsx";
import { type Claim, CONFLICT, type Conflict, SEVERITY_TONES, titleOf } from "./conflict.ts";
import { ProductEvidence } from "./product-evidence.tsx";
import { canReopen, ReopenButton } from "./reopen.tsx";
import { useDecision } from "./use-decision.ts";
import { ValueDialog } from "./value-dialog.tsx";

function outcomeOf({ status, closedBy, closedAt, note }: Conflict): string {
  const verb = status === "DISMISSED" ? "Dismissed" : "Resolved";
  const who = closedBy ? `by ${closedBy.email ?? "a deleted account"}` : "automatically";
  const when = closedAt ? ` on ${formatDateTime(closedAt)}` : "";
  return `${verb} ${who}${when}${note ? `: ${note}` : "."}`;
}

/** Explains a conflict's status, and the served value if no claim has it. */
function StatusNotice({ conflict }: { conflict: Conflict }): ReactNode {
  const { status, isDecided, served, claims } = conflict;
  const sentences = [
    status !== "OPEN" && outcomeOf(conflict),
    status === "AUTO_RESOLVED" && !conflict.isMoot && "You may overrule that.",
    status === "OPEN" &&
      isDecided &&
      "A source contradicts an earlier decision. Dismissing keeps the decision.",
    !claims.some(({ isServed }) => isServed) && `Served now: ${served?.text ?? UNKNOWN}.`,
  ].filter(Boolean);
  return sentences.length > 0 && <Notice>{sentences.join(" ")}</Notice>;
}

function Summary({
  conflict: { product, scanCount, openedAt },
}: {
  conflict: Conflict;
}): ReactNode {
  return (
    <>
      {joinParts(product.brand, product.barcode, formatCount(scanCount, "scan"))} · opened{" "}
      <TimeAgo time={openedAt} /> ·{" "}
      <Link href={productHref(product)} prefetch={false}>
        Product page
      </Link>
    </>
  );
}

/** A change of another field can change what a claim would do, with no new revision. */
function versionOf({ revision, status, claims }: Conflict): string {
  return JSON.stringify([revision, status, claims.map(({ impact }) => impact)]);
}

interface ShownConflictProps {
  latest: Conflict;
  isFetching: boolean;
  queue: Queue<ConflictRowFragment>;
}

function ShownConflict({ latest, isFetching, queue }: ShownConflictProps): ReactNode {
  const shown = useShownItem(latest, versionOf, isFetching);
  const { item: conflict, isOutdated } = shown;
  const isClosedMeanwhile = latest.status !== conflict.status && latest.status !== "OPEN";
  const { note, setNote, resolve, dismiss } = useDecision(conflict, queue);
  const task = useTask();
  const { status, severity, product, claims, field } = conflict;
  const isDecidable = status === "OPEN" || (status === "AUTO_RESOLVED" && !conflict.isMoot);
  const isBusy = task.isBusy || !shown.canDecide;
  const pick = ({ source, barcode, sourceId }: Claim): void =>
    task.run(() => resolve({ source: source.key, barcode, sourceId }));

  const outdatedNotice = isClosedMeanwhile ? (
    <AlreadyDecidedNotice by={latest.closedBy}>{outcomeOf(latest)}</AlreadyDecidedNotice>
  ) : (
    <ChangedNotice shown={shown} action="Show the new claims">
      {latest.status === conflict.status
        ? "A source has said something new, or another value is served."
        : "This conflict is open again."}
    </ChangedNotice>
  );
  const decisions = (
    <>
      <TextField label="Note for the history" value={note} onValue={setNote} />
      {field !== "isRetired" && (
        <DialogButton
          label="Enter a value"
          isBusy={isBusy}
          shortcut={{ key: "v", description: "Enter a value" }}
        >
          <ValueDialog conflict={conflict} onSubmit={(value) => resolve({ value })} />
        </DialogButton>
      )}
      <Button
        isBusy={isBusy}
        shortcut={{ key: "d", description: "Dismiss, and serve what is served now" }}
        onClick={() => task.run(dismiss)}
      >
        Dismiss
      </Button>
    </>
  );
  const footer = (isDecidable || canReopen(conflict) || isOutdated) && (
    <>
      {isOutdated ? outdatedNotice : <FailureNotice failure={task.failure} />}
      <div className="filters item-actions">
        {isDecidable && decisions}
        {canReopen(conflict) && (
          <ReopenButton conflict={conflict} queue={queue} task={task} isBusy={isBusy} />
        )}
      </div>
    </>
  );

  return (
    <QueueItem
      title={titleOf(conflict)}
      summary={<Summary conflict={conflict} />}
      aside={
        <>
          <Badge tone={SEVERITY_TONES[severity]}>{humanise(severity)}</Badge>
          <Grade grade={product.scores?.nutriScore.grade} />
        </>
      }
      footer={footer}
    >
      <DoubtNotice product={product} />
      <StatusNotice conflict={conflict} />
      <ul className="claims" aria-label="Claims">
        {claims.map((claim, index) => (
          <ClaimCard
            key={index}
            conflict={conflict}
            claim={claim}
            isBusy={isBusy}
            onPick={isDecidable ? pick : undefined}
          />
        ))}
      </ul>
      <ProductEvidence conflict={conflict} />
    </QueueItem>
  );
}

export function ConflictItem({
  id,
  isShown,
  queue,
}: ItemProps & { queue: Queue<ConflictRowFragment> }): ReactNode {
  const load = useLoad(CONFLICT, { id });
  const conflict = load.data?.conflict;

  if (!isShown) {
    return null;
  }
  return conflict ? (
    <ShownConflict latest={conflict} isFetching={load.isFetching} queue={queue} />
  ) : (
    <ItemPlaceholder load={load} noun="conflict" />
  );
}
