import { enumInWords } from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import { defineRevisions } from "../../../lib/platform/index.ts";
import { currentViewOf, type ProductView, resolve } from "../../../lib/resolve/index.ts";
import { type Product, productsWithBarcodes } from "../../catalog/index.ts";
import { requireDraft } from "../editing/edit.ts";
import type { Writer } from "../write-path/commit.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import type { Rules } from "../write-path/rules.ts";
import type { Submission } from "./submissions.ts";

// A revision names what a moderator saw: where a submission stood, and the product beside it.

interface Shown extends Pick<Submission, "status" | "decidedAt"> {
  product: ProductView | null;
}

const revisions = defineRevisions<Shown>("submission", {
  status: { label: "it", describe: enumInWords },
  decidedAt: { label: "its last decision", describe: () => "another" },
  product: { label: "the product that it was compared with", describe: () => "different" },
});

/**
 * The product that a submission corrects, or that its barcode finds by now, even if retired. `rows`
 * are those with its barcode.
 */
export function comparedProductId(
  { productId, country }: Submission,
  rows: readonly Product[],
): number | undefined {
  const row =
    rows.find(({ market, facts }) => market === country && facts.countries) ??
    rows.find(({ market }) => market === EVERYWHERE);
  return productId ?? row?.mergedIntoId ?? row?.id;
}

/** A decided submission is shown without its product, and a product that has no source is none. */
function shownOf(
  { status, decidedAt }: Submission,
  draft: ProductDraft | undefined,
  rules: Rules,
): Shown {
  const isCompared = status === "PENDING" && draft !== undefined && draft.observations.length > 0;
  const product = isCompared ? currentViewOf(resolve(draft, rules, rules.now)) : null;
  return { status, decidedAt, product };
}

export function submissionRevisionOf(
  submission: Submission,
  draft: ProductDraft | undefined,
  rules: Rules,
): string {
  return revisions.of(shownOf(submission, draft, rules));
}

export async function requireRevision(
  writer: Writer,
  submission: Submission,
  revision: string | null | undefined,
): Promise<void> {
  if (revision == null) {
    return;
  }
  const rows = await productsWithBarcodes(writer.tx, [
    { code: submission.barcode, inStoreItem: null },
  ]);
  const productId = comparedProductId(submission, rows);
  const draft = productId ? await requireDraft(writer, String(productId)) : undefined;
  revisions.requireUnchanged(revision, shownOf(submission, draft, writer.rules));
}
