import { InputError } from "../../../lib/base/index.ts";
import {
  assessNutriScore,
  EVERYWHERE,
  readStoredCode,
  type ScoreInputs,
  type ScoreSummary,
  scoreSummaryOf,
  type UnhealthinessModel,
} from "../../../lib/food/index.ts";
import { mergedDecisions, SUBMISSION_SOURCES } from "../../../lib/resolve/index.ts";
import { computeUpdate, type ProductUpdate } from "../write-path/commit.ts";
import { addRecord, copyOfDraft, emptyDraft, type ProductDraft } from "../write-path/draft.ts";
import { decisionNotices, notServedNotices } from "../write-path/notices.ts";
import { observationKeyOf } from "../write-path/observation-rows.ts";
import type { Rules } from "../write-path/rules.ts";
import { addSubmittedProduct } from "./approve.ts";
import { applyCorrection, recordOfMergedSubmission, recordOfSubmission } from "./changes.ts";
import { type Review, reviewedValuesOf } from "./edits.ts";
import { mergeKindOf } from "./merge.ts";
import type { Submission } from "./submissions.ts";

// Previews run a decision's own code on a copy of the draft, so they show what it would then give.

export interface DecisionPreview {
  /** Null when the decision would be refused. */
  update: ProductUpdate | null;
  refusal: string | null;
  notices: string[];
  rules: Rules;
}

export interface PreviewedScores extends ScoreSummary {
  nutriScoreNote: string | null;
  dataProblems: readonly string[];
}

export function previewedScoresOf(inputs: ScoreInputs, model: UnhealthinessModel): PreviewedScores {
  return {
    ...scoreSummaryOf(inputs, model),
    nutriScoreNote: assessNutriScore(inputs).note,
    dataProblems: inputs.dataProblems ?? [],
  };
}

/** The row that a new barcode would get. */
function unsavedRowOf({ barcode, createdAt }: Submission): ProductDraft["product"] {
  const { inStoreItem } = readStoredCode(barcode);
  const times = { createdAt, updatedAt: createdAt };
  return {
    id: 0,
    barcode,
    market: EVERYWHERE,
    inStoreItem,
    mergedIntoId: null,
    facts: {},
    ...times,
  };
}

function previewOf(
  rules: Rules,
  decide: () => Pick<DecisionPreview, "update" | "notices">,
): DecisionPreview {
  try {
    return { ...decide(), refusal: null, rules };
  } catch (error) {
    if (error instanceof InputError) {
      return { update: null, refusal: error.message, notices: [], rules };
    }
    throw error;
  }
}

/** `found` is the product that the submission corrects, or that its barcode finds. */
export function previewApproval(
  review: Review,
  found: ProductDraft | undefined,
  rules: Rules,
): DecisionPreview {
  const { submission } = review;
  const draft = found ? copyOfDraft(found) : emptyDraft(unsavedRowOf(submission));
  return previewOf(rules, () => {
    if (submission.kind === "NEW_PRODUCT") {
      const { facts, source } = reviewedValuesOf(review);
      const record = recordOfSubmission(submission, facts, rules);
      addSubmittedProduct({ row: draft.product, draft }, source, record, rules);
      const update = computeUpdate(draft, rules);
      return { update, notices: notServedNotices(facts, source, update, rules) };
    }
    const values = reviewedValuesOf(review, draft.product.facts);
    const { decided, notices } = applyCorrection(draft, submission, values, rules);
    const update = computeUpdate(draft, rules);
    return { update, notices: [...notices, ...decisionNotices(decided, update)] };
  });
}

const RETIRED_PRODUCT_NOTICE =
  "The barcode belongs to a retired product, whose values join this one too. That cannot be undone.";

/** What `kept` would gain. `found` is the product that the submitted barcode finds. */
export function previewMerge(
  submission: Submission,
  found: ProductDraft | undefined,
  kept: ProductDraft,
  rules: Rules,
): DecisionPreview {
  return previewOf(rules, () => {
    const draft = copyOfDraft(kept);
    const kind = mergeKindOf(submission, found, kept);
    const row =
      kind === "SAME_PRODUCT" ? kept.product : (found?.product ?? unsavedRowOf(submission));
    if (found && kind === "RETIRED_PRODUCT") {
      draft.observations.push(...structuredClone(found.observations));
      draft.decisions = mergedDecisions(kept, found, rules);
    }
    const key = observationKeyOf(row, SUBMISSION_SOURCES.unchecked);
    addRecord(draft, key, recordOfMergedSubmission(submission, kept, rules));
    const notices = kind === "RETIRED_PRODUCT" ? [RETIRED_PRODUCT_NOTICE] : [];
    return { update: computeUpdate(draft, rules), notices };
  });
}
