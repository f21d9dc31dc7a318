import Link from "next/link";
import { type ReactNode, useState } from "react";
import { useLoad } from "../../api/index.ts";
import { productHref } from "../../components/product/product-link.tsx";
import {
  DecidedFirst,
  Item,
  type ItemSlot,
  MissingItem,
  type Settle,
} from "../../components/queue/index.ts";
import {
  Ago,
  Badge,
  Button,
  countOf,
  DialogButton,
  FailureNotice,
  formatDateTime,
  Grade,
  inWords,
  joinParts,
  Notice,
  TextField,
  UNKNOWN,
  useTask,
} from "../../components/ui/index.ts";
import { ClaimCard } from "./claim-card.tsx";
import { type Claim, CONFLICT, type Conflict, SEVERITY_TONES, titleOf } from "./conflict.ts";
import { ProductEvidence } from "./product-evidence.tsx";
import { useDecision } from "./use-decision.ts";
import { ValueDialog } from "./value-dialog.tsx";

function outcomeOf({ status, closedBy, closedAt, note }: Conflict): string {
  const verb = status === "DISMISSED" ? "Dismissed" : "Resolved";
  const who = closedBy ? `by ${closedBy.email ?? "a deleted account"}` : "automatically";
  const when = closedAt ? ` on ${formatDateTime(closedAt)}` : "";
  return `${verb} ${who}${when}${note ? `: ${note}` : "."}`;
}

/** What the claims do not tell by themselves. */
function Standing({ conflict }: { conflict: Conflict }): ReactNode {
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
      {joinParts(product.brand, product.barcode, countOf(scanCount, "scan"))} · opened{" "}
      <Ago time={openedAt} /> ·{" "}
      <Link href={productHref(product)} prefetch={false}>
        Product page
      </Link>
    </>
  );
}

function ShownConflict({ latest, settle }: { latest: Conflict; settle: Settle }): ReactNode {
  // The claims stay as they were read, so that a number key never picks one that has just moved.
  const [conflict, setConflict] = useState(latest);
  const isClosedMeanwhile = latest.status !== conflict.status && latest.status !== "OPEN";
  const hasNews = latest.revision !== conflict.revision || latest.status !== conflict.status;
  if (latest !== conflict && !hasNews) {
    setConflict(latest);
  }
  const { note, setNote, resolve, dismiss } = useDecision(conflict, settle);
  const task = useTask();
  const { status, severity, product, claims, field } = conflict;
  const isDecidable = status === "OPEN" || (status === "AUTO_RESOLVED" && !conflict.isMoot);
  const isBusy = task.isBusy || hasNews;
  const pick = ({ source }: Claim): void => task.run(() => resolve({ source: source.key }));

  const news = isClosedMeanwhile ? (
    <DecidedFirst by={latest.closedBy}>{outcomeOf(latest)}</DecidedFirst>
  ) : (
    <Notice tone="warning" isUrgent>
      A source has said something new.
      <Button
        shortcut={{ key: "n", description: "Show the new claims" }}
        onClick={() => setConflict(latest)}
      >
        Show the new claims
      </Button>
    </Notice>
  );
  const footer = (isDecidable || hasNews) && (
    <>
      {hasNews ? news : <FailureNotice failure={task.failure} />}
      <div className="filters conflict-actions">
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
      </div>
    </>
  );

  return (
    <Item
      title={titleOf(conflict)}
      summary={<Summary conflict={conflict} />}
      aside={
        <>
          <Badge tone={SEVERITY_TONES[severity]}>{inWords(severity)}</Badge>
          <Grade grade={product.scores?.nutriScore.grade} />
        </>
      }
      footer={footer}
    >
      <Standing conflict={conflict} />
      <ul className="claims" aria-label="Claims">
        {claims.map((claim) => (
          <ClaimCard
            key={claim.source.key}
            conflict={conflict}
            claim={claim}
            isBusy={isBusy}
            onPick={isDecidable ? pick : undefined}
          />
        ))}
      </ul>
      <ProductEvidence conflict={conflict} />
    </Item>
  );
}

export function ConflictItem({ id, isShown, settle }: ItemSlot & { settle: Settle }): ReactNode {
  const load = useLoad(CONFLICT, { id });
  const conflict = load.data?.conflict;

  if (!isShown) {
    return null;
  }
  return conflict ? (
    <ShownConflict latest={conflict} settle={settle} />
  ) : (
    <MissingItem load={load} noun="conflict" />
  );
}
