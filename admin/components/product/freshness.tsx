import type { ReactNode } from "react";
import type { Freshness } from "../../api/index.ts";
import { Badge, type Tone } from "../ui/index.ts";

export const FRESHNESS: Record<Freshness, { label: string; tone: Tone }> = {
  FRESH: { label: "Fresh", tone: "good" },
  WARNING: { label: "Stale", tone: "warning" },
  CRITICAL: { label: "Very stale", tone: "warning" },
  EXPIRED: { label: "Expired", tone: "danger" },
};

export function FreshnessBadge({ of }: { of: Freshness }): ReactNode {
  return <Badge tone={FRESHNESS[of].tone}>{FRESHNESS[of].label}</Badge>;
}
