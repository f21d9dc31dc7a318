import {
  type FlagDetailFragment,
  type FlagHealth,
  type FlagState,
  graphql,
} from "../../api/index.ts";
import type { Tone } from "../../components/ui/index.ts";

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
    health
    reach {
      state
      isOnForAnyone
      description
    }
  }
  fragment FlagDetail on Flag {
    ...FlagRow
    revision
    type
    isEnabled
    rollout
    variants {
      name
      weight
    }
    countries
    roles
    environments
    dependants
    createdAt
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
  mutation UpdateFlag($key: String!, $input: FlagInput!, $reason: String, $revision: String) {
    flagUpdate(key: $key, input: $input, reason: $reason, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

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

export const STATE_LABELS: Record<FlagState, string> = {
  SWITCHED_OFF: "Off",
  EXPIRED: "Off",
  DEPENDENCY_OFF: "Off: dependency",
  NOBODY: "On for nobody",
  SOME: "On for some",
  EVERYONE: "On for everyone",
};

export const DEFAULT_VARIANTS = [
  { name: "control", weight: 50 },
  { name: "treatment", weight: 50 },
];
