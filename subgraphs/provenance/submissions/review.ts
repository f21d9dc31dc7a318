import { dayOf } from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Context } from "../loaders.ts";
import { previewApproval } from "./preview.ts";
import type { Submission } from "./submissions.ts";

// What a moderator is shown about a submission, besides its own values.

/** The product that a submission corrects, or that its barcode finds by now, even if retired. */
async function productIdFor(
  { productId, barcode, country }: Submission,
  { loaders }: Context,
): Promise<number | undefined> {
  if (productId) {
    return productId;
  }
  const rows = await loaders.productsWithBarcode.load(barcode);
  const row =
    rows.find(({ market }) => market === country) ??
    rows.find(({ market }) => market === EVERYWHERE);
  return row && (row.mergedIntoId ?? row.id);
}

export async function previewOf(
  submission: Submission,
  context: Context,
): Promise<ReturnType<typeof previewApproval> | undefined> {
  const productId = submission.status === "PENDING" && (await productIdFor(submission, context));
  if (!productId) {
    return undefined;
  }
  const { evidence: draft, rules } = await context.loaders.productState.load(productId);
  const photos = await context.loaders.photos.load(submission.id);
  return draft.observations.length > 0
    ? previewApproval(draft, submission, photos, rules)
    : undefined;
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
  // A product whose only import was undone was never retired by anybody.
  if (!entry?.fields?.isRetired?.[1] || entry.cause === "IMPORT_UNDO") {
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
  const preview = await previewOf(submission, context);
  return [
    ...(await retirementNotices(submission, context)),
    ...(preview?.notices ?? submission.notices),
  ];
}
