import { InputError, optionalReason } from "../../../lib/base/index.ts";
import { readBarcode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { isListed, productsWithBarcodes } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { mergeDuplicate } from "../editing/merge.ts";
import { commitOne, withWriter, type WriteContext, type Writer } from "../write-path/commit.ts";
import {
  addProductDraft,
  applyRecordToDraft,
  findOrAddObservation,
  type ProductDraft,
} from "../write-path/draft.ts";
import type { Submission } from "./submissions.ts";
import { closeSubmission, requirePending } from "./verdicts.ts";

/**
 * Makes the submitted barcode find the kept product, by adding a duplicate that holds only its
 * country and merging that at once.
 */
async function addBarcode(
  writer: Writer,
  { barcode, country }: Submission,
  kept: ProductDraft,
  context: WriteContext,
): Promise<void> {
  const { tx, rules } = writer;
  const [retired] = await productsWithBarcodes(tx, [{ code: barcode, inStoreItem: null }]);
  const alias = retired
    ? await requireDraft(writer, String(retired.id))
    : await addProductDraft(tx, readBarcode(barcode));
  if (alias.productId === kept.productId) {
    return;
  }
  // A product that names no country is listed in all, and must not shrink to one.
  const facts = country && kept.product.facts.countries?.length ? { countries: [country] } : {};
  applyRecordToDraft(alias, findOrAddObservation(alias, "user"), {
    facts,
    at: rules.now,
    isDated: true,
  });
  await commitOne(writer, alias, context);

  const merged = await mergeDuplicate(writer, alias, kept, context);
  await commitOne(writer, merged, context);
}

export function mergeSubmission(
  services: Services,
  actor: Actor,
  args: { id: string; productId: string; note?: string | null },
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const reason = optionalReason(args.note, "note");
    const submission = await requirePending(writer, args.id);
    if (submission.kind === "CORRECTION") {
      throw new InputError(
        "INVALID_INPUT",
        "A correction is approved or rejected, and not merged.",
        ["id"],
      );
    }
    const kept = await requireDraft(writer, args.productId, ["productId"]);
    if (!isListed(kept.product)) {
      throw new InputError("INVALID_INPUT", "That product is retired.", ["productId"]);
    }
    const merged = await closeSubmission(writer, actor, submission, {
      action: "submissionMerge",
      status: "MERGED",
      reason,
      productId: kept.productId,
    });
    await addBarcode(writer, submission, kept, { cause: "MERGE", actor, reason });
    return merged;
  });
}
