import {
  type FlagDetailFragment,
  type FlagHealth,
  type FlagRowFragment,
  type FlagType,
  graphql,
} from "../../api/index.ts";
import { formatCount, type Option, type Tone } from "../../components/ui/index.ts";

export type Flag = FlagDetailFragment;

export const FLAG = graphql(`
  query FlagDetail($key: String!) {
    flag(key: $key) {
      ...FlagDetail
    }
  }
  fragment FlagRow on Flag {
    key
    description
    type
    isEnabled
    rollout
    health
    variants {
      name
      weight
    }
    countries
    roles
    environments
  }
  fragment FlagDetail on Flag {
    ...FlagRow
    isBuiltIn
    dependsOn
    expiresAt
    updatedAt
    overrides {
      user {
        id
        email
      }
      country
      isOn
      variant
    }
  }
`);

export const UPDATE_FLAG = graphql(`
  mutation UpdateFlag($key: String!, $input: FlagInput!, $reason: String) {
    flagUpdate(key: $key, input: $input, reason: $reason) {
      flag {
        ...FlagDetail
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

export const TYPES: Option<FlagType>[] = [
  ["BOOLEAN", "On or off"],
  ["PERCENTAGE", "Gradual rollout"],
  ["VARIANT", "Variants"],
];

export const ROLES = ["USER", "MODERATOR", "CURATOR", "ADMIN"] as const;

export const HEALTH_WARNINGS: Partial<Record<FlagHealth, { tone: Tone; advice: string }>> = {
  EXPIRED: {
    tone: "danger",
    advice: "It has expired, so it is off for everyone. Move its expiry, or delete it.",
  },
  STALE: {
    tone: "warning",
    advice: "It is over 90 days old, and has not been touched for 60. Is it still needed?",
  },
  READY_TO_RETIRE: {
    tone: "accent",
    advice: "It has been on for everyone for 30 days. Remove it from your apps, then delete it.",
  },
};

/** Says in a few words who gets the flag. */
export function describeAudience({
  type,
  rollout,
  variants,
  countries,
  roles,
  environments,
}: FlagRowFragment): string {
  const isTargeted = [...countries, ...roles, ...environments].length > 0;
  if (type === "VARIANT") {
    return formatCount(variants.length, "variant");
  }
  if (type === "PERCENTAGE") {
    return `${rollout}%`;
  }
  return isTargeted ? "Targeted" : "Everyone";
}

export const DEFAULT_VARIANTS = [
  { name: "control", weight: 50 },
  { name: "treatment", weight: 50 },
];
