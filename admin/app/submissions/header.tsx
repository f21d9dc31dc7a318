import type { ComponentProps } from "react";
import { ProductLink } from "../../components/product/product-link.tsx";
import type { QueueItem } from "../../components/queue/index.ts";
import {
  Badge,
  countryName,
  formatDateTime,
  humanise,
  joinParts,
  TimeAgo,
} from "../../components/ui/index.ts";
import type { Submission } from "./submission.ts";

type Header = Pick<ComponentProps<typeof QueueItem>, "title" | "summary" | "aside">;

export function headerOf(submission: Submission): Header {
  const { name, kind, barcode, country, createdAt, product } = submission;
  const isCorrection = kind === "CORRECTION";
  return {
    title: name,
    summary: (
      <>
        {joinParts(barcode, country && countryName(country))} · <TimeAgo time={createdAt} />
        {product && (
          <>
            {isCorrection ? " · corrects " : " · now "}
            <ProductLink product={product} />
          </>
        )}
      </>
    ),
    aside: <Badge tone={isCorrection ? "accent" : "neutral"}>{humanise(kind)}</Badge>,
  };
}

export function outcomeOf({ status, decidedBy, decidedAt, reason }: Submission): string {
  const who = decidedBy ? `by ${decidedBy.email ?? "a deleted account"}` : "automatically";
  const when = decidedAt ? ` on ${formatDateTime(decidedAt)}` : "";
  return `${humanise(status)} ${who}${when}${reason ? `: ${reason}` : "."}`;
}
