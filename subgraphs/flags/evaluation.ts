import murmurhash from "murmurhash";
import { countryName, enumInWords, listInWords, sum } from "../../lib/base/index.ts";
import type { Role } from "../contracts/index.ts";

export type FlagType = "BOOLEAN" | "PERCENTAGE" | "VARIANT";

export interface Variant {
  name: string;
  weight: number;
}

export interface Override {
  kind: "USER" | "COUNTRY";
  subject: string;
  isOn: boolean;
  variant: string | null;
}

/** The settings that decide a flag's value. An empty list targets everyone. */
export interface FlagRules {
  key: string;
  type: FlagType;
  isEnabled: boolean;
  rollout: number;
  variants: Variant[];
  countries: string[];
  roles: Role[];
  environments: string[];
  dependsOn: string[];
  expiresAt: Date | null;
  overrides: Override[];
}

export interface FlagSubject {
  /** A user's id, or any stable key for someone who is not signed in. */
  id: string | null;
  country: string | null;
  roles: readonly Role[];
  environment: string;
}

export type FlagReason =
  | "UNKNOWN_FLAG"
  | "SWITCHED_OFF"
  | "EXPIRED"
  | "DEPENDENCY_OFF"
  | "USER_OVERRIDE"
  | "COUNTRY_OVERRIDE"
  | "NOT_TARGETED"
  | "OUTSIDE_ROLLOUT"
  | "IN_ROLLOUT"
  | "TARGETED"
  | "ON_FOR_EVERYONE";

interface FlagValue {
  key: string;
  isOn: boolean;
  variant: string | null;
  reason: FlagReason;
}

export interface Evaluation extends FlagValue {
  /** The reason as a sentence. It names the flag's rules, so it is for admins only. */
  explanation: string;
  bucket: number | null;
}

type Outcome = [isOn: boolean, reason: FlagReason, explanation: string, variant?: string | null];

/** Variants have their own seed, so that they are independent of the rollout. */
const VARIANT_SEED = 86_028_157;

/**
 * A bucket is from 1 to `size`. It is computed as in Unleash, so that users keep their buckets when
 * a flag is migrated from there.
 */
export function bucketOf(key: string, id: string, size = 100, seed = 0): number {
  return (murmurhash.v3(`${key}:${id}`, seed) % size) + 1;
}

/** Someone without an id always gets the first variant that has any weight. */
function variantFor({ key, variants }: FlagRules, id: string | null): string | null {
  const total = sum(variants.map(({ weight }) => weight));
  const bucket = id === null || total === 0 ? 1 : bucketOf(key, id, total, VARIANT_SEED);
  let cumulativeWeight = 0;
  for (const { name, weight } of variants) {
    cumulativeWeight += weight;
    if (cumulativeWeight >= bucket) {
      return name;
    }
  }
  return null;
}

function checkOverrides(
  { overrides }: FlagRules,
  { id, country }: FlagSubject,
): Outcome | undefined {
  const override =
    overrides.find(({ kind, subject }) => kind === "USER" && subject === id) ??
    overrides.find(({ kind, subject }) => kind === "COUNTRY" && subject === country);
  if (!override) {
    return undefined;
  }
  const { kind, isOn, variant } = override;
  const targetName = kind === "USER" ? "this user" : "their country";
  return [
    isOn,
    `${kind}_OVERRIDE`,
    `An override turns it ${isOn ? "on" : "off"} for ${targetName}.`,
    variant,
  ];
}

function checkTargeting(flag: FlagRules, subject: FlagSubject): Outcome | undefined {
  const targets: [kind: string, wanted: readonly string[], actual: readonly (string | null)[]][] = [
    ["countries", flag.countries, [subject.country]],
    ["roles", flag.roles.map(enumInWords), subject.roles.map(enumInWords)],
    ["environments", flag.environments, [subject.environment]],
  ];
  const unmatched = targets.find(
    ([, wanted, actual]) => wanted.length > 0 && !wanted.some((each) => actual.includes(each)),
  );
  if (!unmatched) {
    return undefined;
  }
  const [kind, wanted] = unmatched;
  const names = kind === "countries" ? wanted.map((code) => countryName(code, "en")) : wanted;
  return [false, "NOT_TARGETED", `It is only for these ${kind}: ${listInWords(names)}.`];
}

export function isTargeted({ countries, roles, environments }: FlagRules): boolean {
  return countries.length + roles.length + environments.length > 0;
}

function checkRollout(flag: FlagRules, bucket: number | null): Outcome {
  const { rollout } = flag;
  if (rollout === 100) {
    return isTargeted(flag)
      ? [true, "TARGETED", "It is on for all whom it targets."]
      : [true, "ON_FOR_EVERYONE", "It is on for everyone."];
  }
  if (bucket === null) {
    return [false, "OUTSIDE_ROLLOUT", `The ${rollout}% rollout needs a user or a targeting key.`];
  }
  return bucket <= rollout
    ? [true, "IN_ROLLOUT", `Bucket ${bucket} is inside the ${rollout}% rollout.`]
    : [false, "OUTSIDE_ROLLOUT", `Bucket ${bucket} is outside the ${rollout}% rollout.`];
}

/** Gives a function that evaluates any of the flags for one subject, each at most once. */
export function createEvaluator(
  flags: readonly FlagRules[],
  subject: FlagSubject,
  now: Date,
): (key: string) => Evaluation {
  const byKey = new Map(flags.map((flag) => [flag.key, flag]));
  const evaluated = new Map<string, Evaluation>();

  function decide(flag: FlagRules | undefined, bucket: number | null): Outcome {
    if (!flag) {
      return [false, "UNKNOWN_FLAG", "There is no such flag."];
    }
    if (!flag.isEnabled) {
      return [false, "SWITCHED_OFF", "It is switched off."];
    }
    if (flag.expiresAt && flag.expiresAt <= now) {
      return [false, "EXPIRED", `It expired at ${flag.expiresAt.toISOString()}.`];
    }
    // The recursion ends, because a flag with a circular dependency is never saved.
    const failedDependency = flag.dependsOn.find((key) => !evaluate(key).isOn);
    if (failedDependency) {
      return [false, "DEPENDENCY_OFF", `It depends on ${failedDependency}, which is off.`];
    }
    return (
      checkOverrides(flag, subject) ?? checkTargeting(flag, subject) ?? checkRollout(flag, bucket)
    );
  }

  function evaluate(key: string): Evaluation {
    const cached = evaluated.get(key);
    if (cached) {
      return cached;
    }
    const flag = byKey.get(key);
    const bucket = subject.id === null ? null : bucketOf(key, subject.id);
    const [isOn, reason, explanation, forcedVariant] = decide(flag, bucket);
    const variant = isOn && flag ? (forcedVariant ?? variantFor(flag, subject.id)) : null;
    const evaluation = { key, isOn, variant, reason, explanation, bucket };
    evaluated.set(key, evaluation);
    return evaluation;
  }

  return evaluate;
}
