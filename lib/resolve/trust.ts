import { round, sum } from "../base/index.ts";
import type { Field } from "../food/index.ts";
import { byFieldOrder, fieldRuleOf } from "./fields.ts";
import { type Freshness, FRESHNESSES, type FreshnessPolicy } from "./freshness.ts";
import type { Origin } from "./resolve.ts";

export interface FieldTrust extends Origin {
  field: Field;
  confidence: number;
  freshness: Freshness;
}

export interface Trust {
  /** The mean confidence of the served fields; 0 when there are none. */
  trustScore: number;
  fields: FieldTrust[];
  weakestArea: FieldTrust | null;
  /** That of the stalest field. */
  freshness: Freshness;
}

/** The fields that describe the food. */
export function descriptiveOrigins(origins: ReadonlyMap<Field, Origin>): [Field, Origin][] {
  return [...origins].filter(([field]) => !fieldRuleOf(field).isBookkeeping);
}

export function trustScoreOf(origins: ReadonlyMap<Field, Origin>, judge: FreshnessPolicy): number {
  const confidences = descriptiveOrigins(origins).map(([field, origin]) =>
    judge.confidenceOf(field, origin),
  );
  return confidences.length > 0 ? round(sum(confidences) / confidences.length, 4) : 0;
}

export function trustOf(origins: ReadonlyMap<Field, Origin>, judge: FreshnessPolicy): Trust {
  const fields = descriptiveOrigins(origins)
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, origin]) => ({
      ...origin,
      field,
      confidence: judge.confidenceOf(field, origin),
      freshness: judge.freshnessOf(field, origin),
    }));
  return {
    trustScore: trustScoreOf(origins, judge),
    fields,
    weakestArea: fields.toSorted((a, b) => a.confidence - b.confidence)[0] ?? null,
    freshness:
      FRESHNESSES.findLast((each) => fields.some(({ freshness }) => freshness === each)) ?? "FRESH",
  };
}

export function badgeOf(trustScore: number): "HIGH" | "MEDIUM" | "LOW" {
  if (trustScore >= 0.8) {
    return "HIGH";
  }
  return trustScore >= 0.5 ? "MEDIUM" : "LOW";
}
