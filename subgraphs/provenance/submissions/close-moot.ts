import { EVERYWHERE, itemKeyOf, readStoredCode } from "../../../lib/food/index.ts";
import { isListed, type Product } from "../../catalog/index.ts";
import { type Photo, photosOf } from "../photos/photos.ts";
import type { Writer } from "../write-path/commit.ts";
import { type ProductDraft, rowsOfDraft } from "../write-path/draft.ts";
import { type ChangeCause, isUndo } from "../write-path/history-rows.ts";
import { hasAnythingToAdd } from "./changes.ts";
import { publishSubmissionChange, type Submission, submissionOf } from "./submissions.ts";

type Verdict = Pick<Submission, "status" | "reason" | "productId">;

interface CommittedProduct {
  draft: ProductDraft;
  product: Product;
}

function itemKeysOf(draft: ProductDraft): string[] {
  return rowsOfDraft(draft).map(({ barcode }) => itemKeyOf(readStoredCode(barcode)));
}

/** Whether this is the product that the submission's barcode finds in its country. */
function isAbout({ kind, productId, itemKey, country }: Submission, draft: ProductDraft): boolean {
  if (kind === "CORRECTION") {
    return productId === draft.productId;
  }
  const servesCountry =
    draft.market === EVERYWHERE
      ? !draft.variantMarkets.includes(country ?? "")
      : draft.market === country;
  return servesCountry && itemKeysOf(draft).includes(itemKey);
}

function verdictOn(submission: Submission, photos: readonly Photo[], product: Product): Verdict {
  const isCorrection = submission.kind === "CORRECTION";
  const pending: Verdict = {
    status: "PENDING",
    reason: null,
    productId: isCorrection ? product.id : null,
  };
  if (!isListed(product)) {
    return isCorrection
      ? { ...pending, status: "REJECTED", reason: "The product is no longer listed." }
      : pending;
  }
  if (hasAnythingToAdd(submission, photos, product)) {
    return pending;
  }
  const gained = isCorrection ? "these values" : "this product";
  return {
    status: "MERGED",
    productId: product.id,
    reason: `The catalog has gained ${gained} in the meantime.`,
  };
}

/**
 * Closes the pending submissions that have nothing left to add to these products, with no effect on
 * their authors' trust. After an undo, those that closed in this way and now have are pending again,
 * as are the corrections of a product that an approval lists again.
 */
export async function closeMootSubmissions(
  { tx, rules }: Writer,
  committed: readonly CommittedProduct[],
  cause: ChangeCause,
): Promise<void> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT id FROM provenance.submission
    WHERE (status = 'PENDING' OR (is_moot AND (${isUndo(cause)} OR (${cause === "SUBMISSION"} AND status = 'REJECTED'))))
      AND (item_key = ANY(${committed.flatMap(({ draft }) => itemKeysOf(draft))}::text[])
        OR product_id = ANY(${committed.map(({ product }) => product.id)}::int[]))`;
  if (rows.length === 0) {
    return;
  }
  const ids = rows.map(({ id }) => id);
  const photos = Map.groupBy(await photosOf(tx, ids), ({ submissionId }) => submissionId);
  for (const submission of (await tx.submission.findMany({ where: { id: { in: ids } } })).map(
    submissionOf,
  )) {
    const { product } = committed.find(({ draft }) => isAbout(submission, draft)) ?? {};
    const verdict = product && verdictOn(submission, photos.get(submission.id) ?? [], product);
    if (verdict && verdict.status !== submission.status) {
      const isMoot = verdict.status !== "PENDING";
      const data = { ...verdict, isMoot, decidedAt: isMoot ? new Date(rules.now) : null };
      await tx.submission.update({ where: { id: submission.id }, data });
      await publishSubmissionChange(tx, submission);
    }
  }
}
