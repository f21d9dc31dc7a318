import { round, sum } from "../base/index.ts";
import type { Field } from "../food/index.ts";
import { byFieldOrder, fieldRuleOf } from "./fields.ts";
import { type Freshness, FRESHNESS_LEVELS, type FreshnessPolicy } from "./freshness.ts";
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
  /** The freshness of the stalest field. */
  freshness: Freshness;
}

/** Keeps the fields that describe the food, and not the record. */
export function originsWithoutMetadata(origins: ReadonlyMap<Field, Origin>): [Field, Origin][] {
  return [...origins].filter(([field]) => !fieldRuleOf(field).isMetadata);
}

export function trustScoreOf(origins: ReadonlyMap<Field, Origin>, policy: FreshnessPolicy): number {
  const confidences = originsWithoutMetadata(origins).map(([field, origin]) =>
    policy.confidenceOf(field, origin),
  );
  return confidences.length > 0 ? round(sum(confidences) / confidences.length, 4) : 0;
}

export function trustOf(origins: ReadonlyMap<Field, Origin>, policy: FreshnessPolicy): Trust {
  const fields = originsWithoutMetadata(origins)
    .sort(([a], [b]) => byFieldOrder(a, b))
    .map(([field, origin]) => ({
      ...origin,
      field,
      confidence: policy.confidenceOf(field, origin),
      freshness: policy.freshnessOf(field, origin),
    }));
  return {
    trustScore: trustScoreOf(origins, policy),
    fields,
    weakestArea: fields.toSorted((a, b) => a.confidence - b.confidence)[0] ?? null,
    freshness:
      FRESHNESS_LEVELS.findLast((each) => fields.some(({ freshness }) => freshness === each)) ??
      "FRESH",
  };
}

export function badgeOf(trustScore: number): "HIGH" | "MEDIUM" | "LOW" {
  if (trustScore >= 0.8) {
    return "HIGH";
  }
  return trustScore >= 0.5 ? "MEDIUM" : "LOW";
}
