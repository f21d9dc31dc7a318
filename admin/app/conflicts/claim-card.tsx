import type { ReactNode } from "react";
import type { Freshness } from "../../api/index.ts";
import { claimantName } from "../../components/product/claimant.ts";
import { Effects, TextDiff } from "../../components/queue/index.ts";
import {
  Badge,
  Button,
  capitalise,
  DescriptionList,
  formatPercent,
  optionLabel,
  TimeAgo,
  type Tone,
  UNKNOWN,
  useReferenceLists,
} from "../../components/ui/index.ts";
import type { Claim, Conflict } from "./conflict.ts";

const STALENESS: Partial<Record<Freshness, [Tone, string]>> = {
  WARNING: ["neutral", "Ageing"],
  CRITICAL: ["warning", "Stale"],
  EXPIRED: ["danger", "Expired"],
};

/** Longer values are shown in the body's font size. */
const MAX_HEADLINE_LENGTH = 48;

interface ClaimCardProps {
  conflict: Conflict;
  claim: Claim;
  isBusy: boolean;
  /** Absent when the conflict cannot be decided. */
  onPick?: (claim: Claim) => void;
}

function ClaimValue({ conflict: { field, claims }, claim }: ClaimCardProps): ReactNode {
  const { categories } = useReferenceLists();
  const textOf = ({ text }: Claim): string =>
    field === "category" && text ? optionLabel(categories, text) : (text ?? UNKNOWN);
  const text = textOf(claim);
  // The best claim is compared with the first that differs, and every other with the best.
  const competing = claims.find((each) => textOf(each) !== text);
  const isLong = claims.some((each) => textOf(each).length > MAX_HEADLINE_LENGTH);
  const format = Array.isArray(claim.value) ? capitalise : String;

  return (
    <p className={isLong ? "claim-value long" : "claim-value"}>
      <TextDiff text={format(text)} from={competing ? textOf(competing) : text} />
    </p>
  );
}

export function ClaimCard(props: ClaimCardProps): ReactNode {
  const { conflict, claim, isBusy, onPick } = props;
  const { observedAt, freshness, confidence, isServed, reason, impact } = claim;
  const claimant = claimantName(claim);
  const [tone, staleness] = STALENESS[freshness] ?? [];
  const number = conflict.claims.indexOf(claim) + 1;
  const shortcut =
    number < 10 ? { key: String(number), description: `Pick ${claimant}` } : undefined;

  return (
    <li className="claim" data-served={isServed}>
      <div className="section-header">
        <h3>{claimant}</h3>
        {isServed && <Badge tone="accent">Served now</Badge>}
      </div>
      <ClaimValue {...props} />
      <DescriptionList
        pairs={[
          [
            "Seen",
            <>
              <TimeAgo time={observedAt} /> {staleness && <Badge tone={tone}>{staleness}</Badge>}
            </>,
          ],
          [
            "Confidence",
            <span key="share" className="confidence">
              {formatPercent(confidence)}
              <span aria-hidden>
                <span style={{ width: formatPercent(confidence) }} />
              </span>
            </span>,
          ],
        ]}
      />
      <p className="muted">{reason}</p>
      {onPick && (
        <>
          <div className="claim-impact">
            <small>If picked</small>
            {impact ? <Effects effects={impact} /> : <p className="muted">It cannot be picked.</p>}
          </div>
          <Button isBusy={isBusy || !impact} shortcut={shortcut} onClick={() => onPick(claim)}>
            Pick this<span className="visually-hidden">: {claimant}</span>
          </Button>
        </>
      )}
    </li>
  );
}
