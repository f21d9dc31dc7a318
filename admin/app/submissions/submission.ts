import {
  type DecidedSubmissionFragment,
  graphql,
  type SubmissionDetailFragment,
} from "../../api/index.ts";
import type { DecidedItem, LastDecision } from "../../components/queue/index.ts";

export type Submission = SubmissionDetailFragment;

export const SUBMISSION = graphql(`
  query SubmissionDetail($id: ID!) {
    submission(id: $id) {
      ...SubmissionDetail
    }
  }
  fragment SubmissionDetail on Submission {
    ...SubmissionRow
    status
    canAccept
    canUndo
    barcode
    notes
    photoUrl
    reason
    notices
    decidedAt
    decidedBy {
      id
      email
    }
    allergens
    traces
    values {
      field
      label
      value
      text
      qualifier
      basis
    }
    photos {
      id
      kind
      url
      width
      height
    }
    triage {
      score
      reasons {
        code
        message
        points
      }
    }
    submitter {
      person {
        id
        email
        createdAt
      }
      trust
      acceptedCount
      rejectedCount
      pendingCount
      revision
    }
    likelyDuplicates {
      ...LikelyDuplicate
    }
    relatedCount
    related {
      ...RelatedSubmission
    }
    outcomes {
      proposed {
        field
      }
      status
      explanation
    }
    approvalPreview {
      ...DecisionPreview
    }
    product {
      ...ProductName
      ...CorrectedLabel
    }
  }
  fragment DecidedSubmission on Submission {
    id
    name
    revision
  }
  fragment LikelyDuplicate on LikelyDuplicate {
    similarity
    isNearCertain
    product {
      ...ProductName
      ...ProductGrade
      ...ProductDoubts
      ...ProductAllergyRisks
      quantity {
        text
      }
    }
  }
  fragment CorrectedLabel on Product {
    images {
      kind
    }
    nutrition {
      basis
      values(includeExtras: true) {
        nutrient
        amount
        qualifier
        isDerived
      }
    }
  }
`);

export function draftKeyOf({ id }: { id: string }): string {
  return `submission ${id}`;
}

export function decidedItemOf({ id, name, revision }: DecidedSubmissionFragment): DecidedItem {
  return { id, name, revision: revision ?? "" };
}

/** The decision on one submission, from the payload that gives it as it is afterwards. */
export function decisionOn(kind: string, decided: DecidedSubmissionFragment | null): LastDecision {
  return { kind, subject: decided?.name ?? "", items: decided ? [decidedItemOf(decided)] : [] };
}

/** The rows that a bulk decision was sent, each with its revision afterwards. */
export function decidedItemsOf(
  rows: readonly DecidedSubmissionFragment[],
  decided: readonly DecidedSubmissionFragment[] | null,
): DecidedItem[] {
  return rows.map((row) => decidedItemOf(decided?.find(({ id }) => id === row.id) ?? row));
}
