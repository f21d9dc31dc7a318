import { enumInWords, InputError } from "../../../lib/base/index.ts";
import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import {
  type Actor,
  audit,
  type AuditAction,
  Prisma,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { isSubmissionSource } from "../../../lib/resolve/index.ts";
import { deleteMergedBarcode, productsWithIds, unmarkMerged } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { unmergeAvailability } from "../../stores/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { commit, withWriter, type Writer } from "../write-path/commit.ts";
import {
  type CatalogRow,
  openDrafts,
  type ProductDraft,
  rebuildObservation,
  rowsOfDraft,
  saveEvidence,
} from "../write-path/draft.ts";
import { observationKeyOf } from "../write-path/observation-rows.ts";
import { deleteRecords, recordsOf, type StoredRecord } from "../write-path/record-rows.ts";
import {
  joinedRowIds,
  openRestoredDrafts,
  overtakenError,
  type Reversal,
} from "../write-path/reversal.ts";
import { removeDuplicate } from "../write-path/variants.ts";
import { requireRevision } from "./revision.ts";
import { publishSubmissionChange, requireNoDuplicate, type Submission } from "./submissions.ts";
import { adjustTrust } from "./submitters.ts";
import { type DecisionArguments, requireSubmission, updateSubmission } from "./verdicts.ts";

/** Rebuilds what submitters say of a product, without one submission's records. */
export function withdrawFromDraft(
  draft: ProductDraft,
  submissionId: number,
  records: readonly StoredRecord[],
): void {
  for (const row of rowsOfDraft(draft)) {
    const submitted = records.filter(
      ({ productId, source }) => productId === row.id && isSubmissionSource(source),
    );
    for (const [source, all] of Map.groupBy(submitted, (record) => record.source)) {
      const standing = all.filter((record) => record.submissionId !== submissionId);
      if (standing.length < all.length) {
        const key = observationKeyOf(row, source);
        rebuildObservation(draft, { key, records: standing.filter(({ isUndone }) => !isUndone) });
      }
    }
  }
}

/**
 * Takes a merged row out of the draft, with what others have said of its barcode since. A row that
 * only led the barcode to a variant is to be deleted, so nothing may have been filed under it.
 */
export function detachRow(draft: ProductDraft, row: CatalogRow): void {
  const observations = removeDuplicate(draft, row);
  if (row.market !== EVERYWHERE && observations.length > 0) {
    throw overtakenError("A source has described the barcode in a variant's country since.");
  }
}

/** Frees the barcode that a merge gave to the drafts. Returns a draft of its own product. */
async function unmerge(
  tx: Transaction,
  drafts: readonly ProductDraft[],
  rowIds: readonly number[],
): Promise<ProductDraft[]> {
  const keptIds = drafts.map(({ productId }) => productId);
  for (const draft of drafts) {
    for (const row of draft.duplicates.filter(({ id }) => rowIds.includes(id))) {
      detachRow(draft, row);
      if (row.market === EVERYWHERE) {
        await unmarkMerged(tx, row, keptIds);
        await unmergeAvailability(tx, row, keptIds);
      } else {
        await deleteMergedBarcode(tx, row.id);
      }
    }
  }
  return openDrafts(tx, await productsWithIds(tx, rowIds));
}

/** Leaves the catalog as it would be without the approval or merge. */
async function takeOutOfCatalog(
  writer: Writer,
  actor: Actor,
  submissionId: number,
  reversal: Reversal,
): Promise<void> {
  const { tx } = writer;
  const drafts = await openRestoredDrafts(tx, reversal);
  const records = await recordsOf(
    tx,
    drafts.flatMap(rowsOfDraft).map(({ id }) => id),
  );
  drafts.forEach((draft) => withdrawFromDraft(draft, submissionId, records));
  await saveEvidence(tx, drafts);
  await deleteRecords(
    tx,
    records.filter((record) => record.submissionId === submissionId),
  );
  await tx.photo.updateMany({ where: { submissionId }, data: { isPublic: false } });
  const freed = await unmerge(tx, drafts, reversal.products.flatMap(joinedRowIds));
  await commit(writer, [...drafts, ...freed], { cause: "DECISION_UNDO", actor });
}

async function requireStillWanted(writer: Writer, submission: Submission): Promise<void> {
  const { productId, submitterId, barcode } = submission;
  if (productId && (await requireDraft(writer, String(productId))).product.facts.isRetired) {
    throw new InputError("INVALID_INPUT", "The product that it corrects is retired.", ["id"]);
  }
  await requireNoDuplicate(writer.tx, submitterId, submission, readStoredCode(barcode));
}

async function makePending(
  { tx }: Writer,
  actor: Actor,
  submission: Submission,
  action: AuditAction,
): Promise<void> {
  const { id, kind, status, reason, submitterId, productId, trustChange } = submission;
  await adjustTrust(tx, submitterId, -trustChange);
  await audit(tx, actor, action, ["submission", id], {
    before: { status, reason },
    after: { status: "PENDING" },
  });
  await publishSubmissionChange(tx, submission);
  await updateSubmission(tx, id, {
    status: "PENDING",
    productId: kind === "CORRECTION" ? productId : null,
    isMoot: false,
    trustChange: 0,
    decidedAt: null,
    decidedById: null,
    reason: null,
    notices: [],
    outcomes: Prisma.DbNull,
    reversal: Prisma.DbNull,
  });
}

export function reopenSubmission(
  services: Services,
  actor: Actor,
  { id, revision }: DecisionArguments,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const submission = await requireSubmission(writer.tx, id);
    if (submission.status !== "REJECTED") {
      const message = `Only a rejected submission can be reopened, and this one is ${enumInWords(submission.status)}.`;
      throw new InputError("ALREADY_DECIDED", message, ["id"]);
    }
    await requireRevision(writer, submission, revision);
    await requireStillWanted(writer, submission);
    await makePending(writer, actor, submission, "submissionReopen");
    return requireSubmission(writer.tx, id);
  });
}

export function canUndo({ status, reversal }: Submission): boolean {
  return status === "REJECTED" || reversal !== null;
}

/** Takes back a rejection, an approval or a merge, and what it did to the submitter's trust. */
export function undoDecision(
  services: Services,
  actor: Actor,
  { id, revision }: DecisionArguments,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const submission = await requireSubmission(writer.tx, id);
    const { status, reversal } = submission;
    if (status === "PENDING") {
      throw new InputError("ALREADY_DECIDED", "This submission is pending already.", ["id"]);
    }
    await requireRevision(writer, submission, revision);
    if (!canUndo(submission)) {
      throw overtakenError("This decision cannot be undone.");
    }
    // It is pending first, so that it closes itself if the catalog has its values from elsewhere.
    if (reversal) {
      await makePending(writer, actor, submission, "submissionsUndo");
      await takeOutOfCatalog(writer, actor, submission.id, reversal);
    } else {
      await requireStillWanted(writer, submission);
      await makePending(writer, actor, submission, "submissionReopen");
    }
    return requireSubmission(writer.tx, id);
  });
}
