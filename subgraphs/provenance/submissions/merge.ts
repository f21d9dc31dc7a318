import { InputError, optionalReason } from "../../../lib/base/index.ts";
import { readStoredCode } from "../../../lib/food/index.ts";
import { toJson, type Transaction } from "../../../lib/platform/index.ts";
import { SUBMISSION_SOURCES } from "../../../lib/resolve/index.ts";
import { isListed, productsWithBarcodes } from "../../catalog/index.ts";
import type { Identity, Services } from "../../contracts/index.ts";
import { requireDraft, requireDraftAsSeen } from "../editing/edit.ts";
import { mergeDuplicate } from "../editing/merge.ts";
import { addRecordTo, matchRecords, type RecordTarget } from "../imports/match-records.ts";
import { commitOne, withWriter, type WriteContext, type Writer } from "../write-path/commit.ts";
import { openKeptDrafts, type ProductDraft } from "../write-path/draft.ts";
import { type ProductSnapshot, reversalBetween, snapshotOf } from "../write-path/reversal.ts";
import { recordOfMergedSubmission } from "./changes.ts";
import type { Submission } from "./submissions.ts";
import {
  closeSubmission,
  type DecisionArguments,
  requireAcceptable,
  updateSubmission,
} from "./verdicts.ts";

interface MergeArguments extends DecisionArguments {
  productId: string;
  productRevision?: string | null;
  note?: string | null;
}

/**
 * What a merge does with the product that the submitted barcode finds: nothing, if that is the kept
 * one, else it joins the kept one. A retired product brings its own evidence, for good.
 */
type MergeKind = "SAME_PRODUCT" | "NEW_BARCODE" | "RETIRED_PRODUCT";

/** Throws if the submission cannot be merged into `kept`. `found` is what its barcode finds. */
export function mergeKindOf(
  { kind, barcode }: Submission,
  found: ProductDraft | undefined,
  kept: ProductDraft,
): MergeKind {
  if (kind === "CORRECTION") {
    const message = "A correction is approved or rejected, and not merged.";
    throw new InputError("INVALID_INPUT", message, ["id"]);
  }
  if (!isListed(kept.product)) {
    throw new InputError("INVALID_INPUT", "That product is retired.", ["productId"]);
  }
  if (found?.barcode === kept.barcode || kept.duplicates.some((row) => row.barcode === barcode)) {
    return "SAME_PRODUCT";
  }
  if (!found?.product.profile) {
    return "NEW_BARCODE";
  }
  if (isListed(found.product)) {
    const message = `Product ${found.productId} has this barcode now. Merge the submission into that one.`;
    throw new InputError("INVALID_INPUT", message, ["productId"]);
  }
  const { observations, decisions, duplicates } = found;
  const isEmpty = observations.length + decisions.size + duplicates.length === 0;
  return isEmpty ? "NEW_BARCODE" : "RETIRED_PRODUCT";
}

const KEPT_PRODUCT = { noun: "That product", argument: "productRevision", idArgument: "productId" };

/** Snapshots every product and variant that these barcodes lead to, as a merge may reach any. */
async function snapshotsOfBarcodes(
  tx: Transaction,
  barcodes: readonly string[],
): Promise<ProductSnapshot[]> {
  const rows = await productsWithBarcodes(
    tx,
    barcodes.map((code) => readStoredCode(code)),
  );
  return (await openKeptDrafts(tx, rows)).map(snapshotOf);
}

/**
 * Makes the submitted barcode find the kept product, which gains its country and its allergens. A
 * barcode that the catalog lacks becomes a duplicate, and is merged at once.
 */
async function addBarcode(
  writer: Writer,
  submission: Submission,
  kept: ProductDraft,
  context: WriteContext,
): Promise<MergeKind> {
  const { tx, rules } = writer;
  const { country } = submission;
  const barcode = readStoredCode(submission.barcode);
  const {
    targets: [[target] = []],
  } = await matchRecords(tx, [{ barcode, facts: country ? { countries: [country] } : {} }]);
  const { draft } = target as RecordTarget;
  const kind = mergeKindOf(submission, draft, kept);

  const record = recordOfMergedSubmission(submission, kept, rules);
  addRecordTo(target as RecordTarget, SUBMISSION_SOURCES.unchecked, record);
  await commitOne(writer, draft, context);
  if (kind !== "SAME_PRODUCT") {
    const duplicate = await requireDraft(writer, String(draft.productId));
    await commitOne(writer, await mergeDuplicate(writer, duplicate, kept, context), context);
  }
  return kind;
}

export function mergeSubmission(
  services: Services,
  moderator: Identity,
  args: MergeArguments,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    const reason = optionalReason(args.note, "note");
    const submission = await requireAcceptable(writer, moderator, args);
    const kept = await requireDraftAsSeen(
      writer,
      { id: args.productId, revision: args.productRevision },
      KEPT_PRODUCT,
    );
    const barcodes = [submission.barcode, kept.barcode];
    const before = await snapshotsOfBarcodes(tx, barcodes);

    const merged = await closeSubmission(writer, moderator, submission, {
      action: "submissionMerge",
      status: "MERGED",
      reason,
      productId: kept.productId,
    });
    const context = { cause: "MERGE", actor: moderator, reason } as const;
    if ((await addBarcode(writer, submission, kept, context)) === "RETIRED_PRODUCT") {
      return merged;
    }
    const reversal = reversalBetween(before, await snapshotsOfBarcodes(tx, barcodes), rules.now);
    return updateSubmission(tx, submission.id, { reversal: toJson(reversal) });
  });
}
