import "../../components/label/label.css";
import type { ReactNode } from "react";
import {
  type DecisionPreviewFragment,
  failureOf,
  graphql,
  type ProductInput,
  useLoad,
} from "../../api/index.ts";
import { ScoreLine } from "../../components/label/live-scores.tsx";
import { Loading, useDebounced, Warnings } from "../../components/ui/index.ts";
import { editsOf, proposalOf, type ReviewValues } from "./form-values.ts";
import type { Submission } from "./submission.ts";

const PREVIEW = graphql(`
  query ApprovalPreview($id: ID!, $edits: ProductInput, $isPhotoChecked: Boolean) {
    submission(id: $id) {
      approvalPreview(edits: $edits, isPhotoChecked: $isPhotoChecked) {
        ...DecisionPreview
      }
    }
  }
  fragment DecisionPreview on DecisionPreview {
    refusal
    notices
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
    scores {
      nutriScore
      nutriScorePoints
      nutriScoreNote
      unhealthiness
      confidence
      dataProblems
    }
  }
`);

export interface ApprovalPreview {
  /** Undefined until the first preview of the edits has come, and while there is a `problem`. */
  preview: DecisionPreviewFragment | undefined;
  /** Why the edits cannot be previewed. */
  problem: string | undefined;
  isEdited: boolean;
}

function readEdits(
  changed: Partial<ReviewValues>,
  submission: Submission,
): { edits?: ProductInput; problem?: string } {
  try {
    return { edits: editsOf(changed, proposalOf(submission)) };
  } catch (error) {
    return { problem: failureOf(error).message };
  }
}

/** What approval would do with the moderator's edits, as the server works it out. */
export function useApprovalPreview(
  submission: Submission,
  changed: Partial<ReviewValues>,
): ApprovalPreview {
  const debounced = useDebounced(changed);
  const { edits, problem: inputProblem } = readEdits(debounced, submission);
  const { isPhotoChecked = false } = debounced;
  const isEdited = edits !== undefined || isPhotoChecked;
  const variables = { id: submission.id, edits, isPhotoChecked };
  const { data, failure } = useLoad(PREVIEW, variables, { isPaused: !isEdited });

  const problem = inputProblem ?? (isEdited ? failure?.message : undefined);
  const { approvalPreview } = (isEdited ? data?.submission : submission) ?? {};
  return { preview: problem ? undefined : (approvalPreview ?? undefined), problem, isEdited };
}

/** The scores that approval would give, or why it would be refused. */
export function PreviewedScores({ preview, problem }: ApprovalPreview): ReactNode {
  const refusal = problem ?? preview?.refusal;
  const scores = preview?.scores;
  return (
    <section className="live-scores compact" aria-label="Scores and checks">
      {scores && (
        <ScoreLine
          isCompact
          scores={{
            nutriScore: {
              grade: scores.nutriScore,
              points: scores.nutriScorePoints,
              note: scores.nutriScoreNote,
            },
            unhealthiness: scores.unhealthiness === null ? null : { value: scores.unhealthiness },
            confidence: { value: scores.confidence },
            warnings: [],
            dataProblems: scores.dataProblems,
          }}
        />
      )}
      {refusal ? <Warnings of={[refusal]} /> : !scores && <Loading />}
    </section>
  );
}
