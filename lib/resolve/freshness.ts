import { DAY_MS, exact } from "../base/index.ts";
import { EVERYWHERE, type Field } from "../food/index.ts";
import { type FieldGroup, fieldRuleOf } from "./fields.ts";

export const SEVERITIES = ["LOW", "MEDIUM", "HIGH", "CRITICAL"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FRESHNESSES = ["FRESH", "WARNING", "CRITICAL", "EXPIRED"] as const;
export type Freshness = (typeof FRESHNESSES)[number];

export interface Source {
  key: string;
  name: string;
  baseConfidence: number;
  licence: string | null;
  attribution: string | null;
  url: string | null;
}

export interface FieldPolicy {
  country: string;
  fieldGroup: FieldGroup;
  warningDays: number;
  criticalDays: number;
  expiredDays: number;
  severity: Severity;
}

/** The sources and policies as admins have set them. */
export interface CurationSettings {
  sources: Map<string, Source>;
  policies: FieldPolicy[];
}

export interface Dated {
  source: string;
  /** Milliseconds since 1970. */
  at: number;
}

/** The rulebook as it applies to a product in some countries at one time. */
export interface FreshnessPolicy {
  now: number;
  severityOf: (field: Field) => Severity;
  /** When a claim stops being fresh, becomes critical, and expires. */
  deadlinesOf: (field: Field, claim: Dated) => number[];
  freshnessOf: (field: Field, claim: Dated) => Freshness;
  confidenceOf: (field: Field, claim: Dated) => number;
}

const KEPT_CONFIDENCE: Record<Freshness, number> = {
  FRESH: 1,
  WARNING: 0.8,
  CRITICAL: 0.5,
  EXPIRED: 0.2,
};

/** A product that is sold in several countries is held to the strictest of their policies. */
function strictest(
  policies: FieldPolicy[],
  group: FieldGroup,
  countries: readonly string[],
): { days: number[]; severity: Severity } {
  const ofGroup = policies.filter(({ fieldGroup }) => fieldGroup === group);
  const general = ofGroup.filter(({ country }) => country === EVERYWHERE);
  const own = countries.flatMap(
    (code) => ofGroup.find(({ country }) => country === code) ?? general,
  );
  const applying = own.length > 0 ? own : general;
  const ages = ["warningDays", "criticalDays", "expiredDays"] as const;
  return {
    days: ages.map((age) => Math.min(...applying.map((policy) => policy[age]))),
    severity:
      SEVERITIES.findLast((each) => applying.some(({ severity }) => severity === each)) ?? "LOW",
  };
}

export function freshnessPolicyFor(
  { sources, policies }: CurationSettings,
  countries: readonly string[],
  now: number,
): FreshnessPolicy {
  const byGroup: Partial<Record<FieldGroup, ReturnType<typeof strictest>>> = {};
  function policyOf(field: Field): ReturnType<typeof strictest> {
    const { group } = fieldRuleOf(field);
    return (byGroup[group] ??= strictest(policies, group, countries));
  }

  const deadlinesOf: FreshnessPolicy["deadlinesOf"] = (field, { at }) =>
    policyOf(field).days.map((days) => at + days * DAY_MS);
  const freshnessOf: FreshnessPolicy["freshnessOf"] = (field, claim) =>
    FRESHNESSES[deadlinesOf(field, claim).filter((deadline) => now > deadline).length] ?? "EXPIRED";

  return {
    now,
    severityOf: (field) => policyOf(field).severity,
    deadlinesOf,
    freshnessOf,
    confidenceOf: (field, claim) =>
      exact(
        (sources.get(claim.source)?.baseConfidence ?? 0) *
          KEPT_CONFIDENCE[freshnessOf(field, claim)],
      ),
  };
}
