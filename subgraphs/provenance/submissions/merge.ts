import { InputError, optionalReason } from "../../../lib/base/index.ts";
import { readBarcode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { SUBMISSION_SOURCES } from "../../../lib/resolve/index.ts";
import { isListed } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { mergeDuplicate } from "../editing/merge.ts";
import { addRecordTo, matchRecords, type RecordTarget } from "../imports/match-records.ts";
import { commitOne, withWriter, type WriteContext, type Writer } from "../write-path/commit.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { recordOfMergedSubmission } from "./changes.ts";
import type { Submission } from "./submissions.ts";
import { closeSubmission, requirePending } from "./verdicts.ts";

/**
 * Makes the submitted barcode find the kept product, which gains its country and its allergens. A
 * barcode that the catalog lacks becomes a duplicate, and is merged at once.
 */
async function addBarcode(
  writer: Writer,
  submission: Submission,
  kept: ProductDraft,
  context: WriteContext,
): Promise<void> {
  const { tx, rules } = writer;
  const { country } = submission;
  const barcode = readBarcode(submission.barcode);
  const {
    targets: [[target] = []],
  } = await matchRecords(tx, [{ barcode, facts: country ? { countries: [country] } : {} }]);
  const { draft } = target as RecordTarget;
  const leadsToKept =
    draft.barcode === kept.barcode || kept.duplicates.some((row) => row.barcode === barcode.code);
  if (!leadsToKept && draft.product.profile && isListed(draft.product)) {
    const message = `Product ${draft.productId} has this barcode now. Merge the submission into that one.`;
    throw new InputError("INVALID_INPUT", message, ["productId"]);
  }

  const record = recordOfMergedSubmission(submission, kept, rules);
  addRecordTo(target as RecordTarget, SUBMISSION_SOURCES.unchecked, record);
  await commitOne(writer, draft, context);
  if (!leadsToKept) {
    const duplicate = await requireDraft(writer, String(draft.productId));
    await commitOne(writer, await mergeDuplicate(writer, duplicate, kept, context), context);
  }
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
