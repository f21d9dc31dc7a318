import { graphql, type SubmissionDetailFragment } from "../../api/index.ts";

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
    }
    likelyDuplicates {
      ...LikelyDuplicate
    }
    related {
      ...RelatedSubmission
    }
    changes {
      field
      label
      before {
        text
      }
      after {
        text
      }
    }
    impact {
      ...EffectLine
    }
    product {
      ...ProductName
      ...CorrectedLabel
    }
  }
  fragment LikelyDuplicate on LikelyDuplicate {
    similarity
    product {
      ...ProductName
      ...ProductGrade
      ...ProductDoubts
      quantity {
        text
      }
    }
  }
  fragment CorrectedLabel on Product {
    images {
      kind
    }
    category {
      slug
    }
    servingSize {
      text
    }
    ingredients {
      text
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

export const BULK_LABELS = { noun: "submission", nameOf: ({ name }: { name: string }) => name };
