import { DAY_MS, removeFloatNoise } from "../base/index.ts";
import { EVERYWHERE, type Field, type Lexicon, type UnhealthinessModel } from "../food/index.ts";
import { type FieldGroup, fieldRuleOf } from "./fields.ts";

export const SEVERITIES = ["LOW", "MEDIUM", "HIGH", "CRITICAL"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FRESHNESS_LEVELS = ["FRESH", "WARNING", "CRITICAL", "EXPIRED"] as const;
export type Freshness = (typeof FRESHNESS_LEVELS)[number];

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

export interface SourceAndTime {
  source: string;
  /** Milliseconds since 1970. */
  at: number;
}

/** The curation settings as they apply at one time to a product sold in certain countries. */
export interface FreshnessPolicy {
  now: number;
  severityOf: (field: Field) => Severity;
  /** When a claim stops being fresh, becomes critical, and expires. */
  deadlinesOf: (field: Field, claim: SourceAndTime) => number[];
  freshnessOf: (field: Field, claim: SourceAndTime) => Freshness;
  confidenceOf: (field: Field, claim: SourceAndTime) => number;
}

const CONFIDENCE_FACTORS: Record<Freshness, number> = {
  FRESH: 1,
  WARNING: 0.8,
  CRITICAL: 0.5,
  EXPIRED: 0.2,
};

/** A product that is sold in several countries is held to the strictest of their policies. */
function strictestPolicy(
  policies: FieldPolicy[],
  group: FieldGroup,
  countries: readonly string[],
): { days: number[]; severity: Severity } {
  const ofGroup = policies.filter(({ fieldGroup }) => fieldGroup === group);
  const general = ofGroup.filter(({ country }) => country === EVERYWHERE);
  const own = countries.flatMap(
    (code) => ofGroup.find(({ country }) => country === code) ?? general,
  );
  const applicable = own.length > 0 ? own : general;
  const ages = ["warningDays", "criticalDays", "expiredDays"] as const;
  return {
    days: ages.map((age) => Math.min(...applicable.map((policy) => policy[age]))),
    severity:
      SEVERITIES.findLast((each) => applicable.some(({ severity }) => severity === each)) ?? "LOW",
  };
}

export function freshnessPolicyFor(
  { sources, policies }: CurationSettings,
  countries: readonly string[],
  now: number,
): FreshnessPolicy {
  const byGroup: Partial<Record<FieldGroup, ReturnType<typeof strictestPolicy>>> = {};
  function policyOf(field: Field): ReturnType<typeof strictestPolicy> {
    const { group } = fieldRuleOf(field);
    return (byGroup[group] ??= strictestPolicy(policies, group, countries));
  }

  const deadlinesOf: FreshnessPolicy["deadlinesOf"] = (field, { at }) =>
    policyOf(field).days.map((days) => at + days * DAY_MS);
  const freshnessOf: FreshnessPolicy["freshnessOf"] = (field, claim) =>
    FRESHNESS_LEVELS[deadlinesOf(field, claim).filter((deadline) => now > deadline).length] ??
    "EXPIRED";

  return {
    now,
    severityOf: (field) => policyOf(field).severity,
    deadlinesOf,
    freshnessOf,
    confidenceOf: (field, claim) =>
      removeFloatNoise(
        (sources.get(claim.source)?.baseConfidence ?? 0) *
          CONFIDENCE_FACTORS[freshnessOf(field, claim)],
      ),
  };
}

/** Everything that an evaluation depends on besides the product's evidence. */
export interface EvaluationRules extends CurationSettings {
  lexicon: Lexicon;
  model: UnhealthinessModel;
  now: number;
}
