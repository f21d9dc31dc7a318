import { InputError } from "../../../lib/base/index.ts";
import { SUBMISSION_SOURCES } from "../../../lib/resolve/index.ts";
import type { Photo } from "../photos/photos.ts";
import { computeUpdate, type ProductUpdate } from "../write-path/commit.ts";
import { copyOfDraft, type ProductDraft } from "../write-path/draft.ts";
import type { Rules } from "../write-path/rules.ts";
import { addSubmittedProduct } from "./approve.ts";
import { applyCorrection, factsOfNewProduct, recordOfSubmission } from "./changes.ts";
import type { Submission } from "./submissions.ts";

/** Returns what approving without edits would change, or why it would be refused. The draft stays as it is. */
export function previewApproval(
  stored: ProductDraft,
  submission: Submission,
  photos: readonly Photo[],
  rules: Rules,
): { update: ProductUpdate | null; notices: string[] } {
  const draft = copyOfDraft(stored);
  const source = SUBMISSION_SOURCES.unchecked;
  if (submission.kind === "NEW_PRODUCT") {
    const record = recordOfSubmission(submission, factsOfNewProduct(submission, photos), rules);
    addSubmittedProduct({ row: draft.product, draft }, source, record, rules);
    return { update: computeUpdate(draft, rules), notices: [] };
  }
  try {
    const { notices } = applyCorrection(
      draft,
      submission,
      { facts: submission.facts, source },
      rules,
    );
    return { update: computeUpdate(draft, rules), notices };
  } catch (error) {
    if (error instanceof InputError) {
      return { update: null, notices: [error.message] };
    }
    throw error;
  }
}
