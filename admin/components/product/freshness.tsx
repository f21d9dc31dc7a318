import type { ReactNode } from "react";
import type { Freshness } from "../../api/index.ts";
import { Badge, type Tone } from "../ui/index.ts";

export const FRESHNESS: Record<Freshness, { word: string; tone: Tone }> = {
  FRESH: { word: "Fresh", tone: "good" },
  WARNING: { word: "Stale", tone: "warning" },
  CRITICAL: { word: "Very stale", tone: "warning" },
  EXPIRED: { word: "Expired", tone: "danger" },
};

export function FreshnessBadge({ of }: { of: Freshness }): ReactNode {
  return <Badge tone={FRESHNESS[of].tone}>{FRESHNESS[of].word}</Badge>;
}
