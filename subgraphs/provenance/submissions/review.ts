import { dayOf, InputError, serialId } from "../../../lib/base/index.ts";
import type { Context } from "../loaders.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { isUndo } from "../write-path/history-rows.ts";
import type { Review } from "./edits.ts";
import { type DecisionPreview, previewApproval, previewMerge } from "./preview.ts";
import { comparedProductId, submissionRevisionOf } from "./revision.ts";
import type { Submission } from "./submissions.ts";

// What a moderator is shown about a submission, besides its own values.

async function productIdFor(
  submission: Submission,
  { loaders }: Context,
): Promise<number | undefined> {
  return comparedProductId(submission, await loaders.productsWithBarcode.load(submission.barcode));
}

/** The product that a pending submission is compared with. It may have no source. */
async function comparedDraft(
  submission: Submission,
  context: Context,
): Promise<ProductDraft | undefined> {
  const productId = submission.status === "PENDING" && (await productIdFor(submission, context));
  return productId ? (await context.loaders.productState.load(productId)).evidence : undefined;
}

export async function currentRevisionOf(submission: Submission, context: Context): Promise<string> {
  const draft = await comparedDraft(submission, context);
  return submissionRevisionOf(submission, draft, await context.loaders.rules());
}

export async function approvalPreviewOf(
  submission: Submission,
  context: Context,
  args: Pick<Review, "edits" | "isPhotoChecked"> = {},
): Promise<DecisionPreview | null> {
  if (submission.status !== "PENDING") {
    return null;
  }
  const { loaders } = context;
  const [draft, photos, categories, rules] = await Promise.all([
    comparedDraft(submission, context),
    loaders.photos.load(submission.id),
    loaders.categories(),
    loaders.rules(),
  ]);
  const found = draft?.observations.length ? draft : undefined;
  const preview = previewApproval({ ...args, submission, photos, categories }, found, rules);
  const retirement = await retirementNotices(submission, context);
  return { ...preview, notices: [...retirement, ...preview.notices] };
}

export async function mergePreviewOf(
  submission: Submission,
  context: Context,
  productId: string,
): Promise<DecisionPreview | null> {
  if (submission.status !== "PENDING") {
    return null;
  }
  const product = await context.loaders.product.load(serialId(productId) ?? 0);
  if (!product) {
    throw new InputError("NOT_FOUND", "No product has this id.", ["productId"]);
  }
  const { evidence: kept, rules } = await context.loaders.productState.load(product.id);
  return previewMerge(submission, await comparedDraft(submission, context), kept, rules);
}

/** Says that a submitted product was retired when it was reviewed, and why. */
async function retirementNotices(submission: Submission, context: Context): Promise<string[]> {
  const { kind, status, decidedAt } = submission;
  const isRelevant = kind === "NEW_PRODUCT" && (status === "PENDING" || status === "APPROVED");
  const productId = isRelevant && (await productIdFor(submission, context));
  const changes = productId ? (await context.loaders.timeline(productId)).changes : [];
  const entry = changes.find(
    ({ at, fields }) => (!decidedAt || at < decidedAt) && fields?.isRetired,
  );
  // A product whose only import or approval was undone was never retired by anybody.
  if (!entry?.fields?.isRetired?.[1] || isUndo(entry.cause)) {
    return [];
  }
  const source = entry.sourceKey && (await context.loaders.source(entry.sourceKey));
  const cause = entry.reason ?? (source ? `${source.name} said so` : "no reason was given");
  return [`This product was retired on ${dayOf(entry.at)}: ${cause}. Approval lists it again.`];
}

/** The notices of an approval. Moderators also get those that approval would give. */
export async function noticesOf(submission: Submission, context: Context): Promise<string[]> {
  if (!context.viewer.can("submission:review")) {
    return submission.notices;
  }
  const preview = await approvalPreviewOf(submission, context);
  if (!preview) {
    return [...(await retirementNotices(submission, context)), ...submission.notices];
  }
  return preview.refusal ? [...preview.notices, preview.refusal] : preview.notices;
}
