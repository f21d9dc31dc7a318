import {
  type ConflictDetailFragment,
  type ConflictRowFragment,
  graphql,
  type Severity,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import type { DecidedItem } from "../../components/queue/index.ts";
import type { Tone } from "../../components/ui/index.ts";

export type Conflict = ConflictDetailFragment;
export type Claim = Conflict["claims"][number];

export const CONFLICT = graphql(`
  query ConflictDetail($id: ID!) {
    conflict(id: $id) {
      ...ConflictDetail
    }
  }
  fragment ConflictRow on Conflict {
    id
    field
    label
    status
    revision
    severity
    openedAt
    claims {
      ...Claimant
      text
    }
    product {
      ...ProductName
    }
  }
  fragment ConflictDetail on Conflict {
    ...ConflictRow
    isDecided
    isMoot
    scanCount
    closedAt
    closedBy {
      id
      email
    }
    note
    served {
      text
      value
      allergens
    }
    claims {
      ...Claimant
      value
      text
      reason
      observedAt
      freshness
      confidence
      isServed
      impact {
        ...EffectLine
      }
    }
    product {
      ...ProductGrade
      ...ProductDoubts
      ...ProductEvidence
    }
  }
  fragment ProductEvidence on Product {
    quantity {
      text
    }
    category {
      name(language: "en")
    }
    countries
    ingredients {
      text
    }
    images {
      kind
      url
    }
    nutrition {
      basis
      values(includeExtras: true) {
        nutrient
        name
        amount
        qualifier
        unit
      }
      failedChecks(includeExtras: true) {
        message
      }
    }
  }
`);

export const SEVERITY_TONES: Record<Severity, Tone> = {
  CRITICAL: "danger",
  HIGH: "warning",
  MEDIUM: "neutral",
  LOW: "neutral",
};

/** A conflict's title, such as `Sugars of Oat rings`. */
export function titleOf({ label, product }: ConflictRowFragment): string {
  return `${label} of ${nameOf(product)}`;
}

export function decidedItemOf(conflict: ConflictRowFragment): DecidedItem {
  return { id: conflict.id, name: titleOf(conflict), revision: String(conflict.revision) };
}

export function isOnAllergens({ field }: ConflictRowFragment): boolean {
  return field === "allergens" || field === "traces";
}
