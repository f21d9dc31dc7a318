import { InputError, optionalReason } from "../../../lib/base/index.ts";
import { EVERYWHERE, type Facts, readBarcode } from "../../../lib/food/index.ts";
import { toJson } from "../../../lib/platform/index.ts";
import type { SourceRecord } from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Identity, Services } from "../../contracts/index.ts";
import { decideRetirement, requireDraft } from "../editing/edit.ts";
import { addRecordTo, matchRecords, type RecordTarget } from "../imports/match-records.ts";
import { photosOf, photosUsedAsImages, publishPhotos } from "../photos/photos.ts";
import {
  commit,
  commitOne,
  type CommittedUpdate,
  withWriter,
  type Writer,
} from "../write-path/commit.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { decisionNotices, notServedNotices } from "../write-path/notices.ts";
import { type ProductSnapshot, reversalBetween, snapshotOf } from "../write-path/reversal.ts";
import type { Rules } from "../write-path/rules.ts";
import { openVariantRows } from "../write-path/variants.ts";
import { applyCorrection, recordOfSubmission, viewOfAuthor, warnVariants } from "./changes.ts";
import { type Review, type ReviewedValues, reviewedValuesOf } from "./edits.ts";
import { outcomesOf } from "./outcomes.ts";
import type { Submission } from "./submissions.ts";
import {
  closeSubmission,
  type DecisionArguments,
  requireAcceptable,
  updateSubmission,
} from "./verdicts.ts";

interface ApprovalArguments extends DecisionArguments, Pick<Review, "edits" | "isPhotoChecked"> {
  note?: string | null;
  /** The moderator has ticked it in a list, and has seen neither its notices nor its photos. */
  isBulk?: boolean;
}

function refuseInBulk({ isBulk }: ApprovalArguments, cause: string): void {
  if (isBulk) {
    throw new InputError("INVALID_INPUT", `${cause} Review its submission on its own.`, ["id"]);
  }
}

interface Approval {
  /** The drafts that it has changed, the one that it is about first. */
  drafts: [ProductDraft, ...ProductDraft[]];
  before: ProductSnapshot[];
  values: ReviewedValues;
  /** Those of the values that were written. */
  written: Facts;
  /** What the author saw of the product. */
  seen: Facts;
  noticesFor: (committed: CommittedUpdate) => string[];
}

async function draftCorrection(writer: Writer, review: Review): Promise<Approval> {
  const { tx, rules } = writer;
  const { submission } = review;
  const draft = await requireDraft(writer, String(submission.productId));
  const before = snapshotOf(draft);
  const values = reviewedValuesOf(review, draft.product.facts);
  const { decided, notices } = applyCorrection(draft, submission, values, rules);
  // If the product has been merged since, the variants of its own barcode have stayed behind.
  const barcodes = draft.market === EVERYWHERE ? [draft.barcode, submission.barcode] : [];
  const variants = await openVariantRows(tx, barcodes, draft);
  const warned = warnVariants(variants, submission, values.facts, values.source, rules);
  return {
    drafts: [draft, ...warned],
    before: [before, ...warned.map(snapshotOf)],
    values,
    written: decided,
    seen: viewOfAuthor(submission, draft.product.facts).facts,
    noticesFor: (committed) => [...notices, ...decisionNotices(decided, committed)],
  };
}

/** A product whose only import or approval was undone was never retired by anybody. */
function isRetired({ product, observations }: ProductDraft): boolean {
  return Boolean(product.facts.isRetired) && observations.length > 0;
}

/** Files the record of a submitted product. A retired product is listed again. */
export function addSubmittedProduct(
  target: RecordTarget,
  source: string,
  record: SourceRecord,
  rules: Rules,
): void {
  const wasRetired = isRetired(target.draft);
  addRecordTo(target, source, record);
  if (wasRetired) {
    decideRetirement(target.draft, false, source, rules);
  }
}

/** Drafts the new product, or adds to the one that the catalog has. */
async function draftNewProduct(
  { tx, rules }: Writer,
  review: Review,
  args: ApprovalArguments,
): Promise<Approval> {
  const { submission } = review;
  const values = reviewedValuesOf(review);
  const { facts, source } = values;
  if (!facts.name) {
    throw new InputError("INVALID_INPUT", "A new product needs a name.", ["edits", "name"]);
  }
  const {
    targets: [reached = []],
  } = await matchRecords(tx, [{ barcode: readBarcode(submission.barcode), facts }]);
  const drafts = [...new Set(reached.map(({ draft }) => draft))] as Approval["drafts"];
  if (drafts.some(isRetired)) {
    refuseInBulk(args, "This product was retired.");
  }
  const before = drafts.map(snapshotOf);
  for (const target of reached) {
    addSubmittedProduct(target, source, recordOfSubmission(submission, facts, rules), rules);
  }
  return {
    drafts,
    before,
    values,
    written: facts,
    seen: {},
    noticesFor: (committed) => notServedNotices(facts, source, committed, rules),
  };
}

/** Approves a submission. The product is scored and searchable as soon as this commits. */
export function approveSubmission(
  services: Services,
  moderator: Identity,
  args: ApprovalArguments,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    const { edits, isPhotoChecked } = args;
    const reason = optionalReason(args.note, "note");
    const submission = await requireAcceptable(writer, moderator, args);
    const photos = await photosOf(tx, [submission.id]);
    if (isPhotoChecked && photos.length === 0 && !submission.photoUrl) {
      throw new InputError("INVALID_INPUT", "This submission has no photo to check.", [
        "isPhotoChecked",
      ]);
    }
    const categories = await listCategories(tx);
    const review = { submission, photos, categories, edits, isPhotoChecked };
    const { drafts, before, values, written, seen, noticesFor } =
      submission.kind === "CORRECTION"
        ? await draftCorrection(writer, review)
        : await draftNewProduct(writer, review, args);
    const [draft, ...others] = drafts;
    const { source, facts: approved } = values;

    // A photo that is no image of the product stays private.
    const images = photosUsedAsImages(photos, written);
    if (images.length > 0) {
      refuseInBulk(args, "This product would gain a public photo.");
      await publishPhotos(tx, images);
    }

    // The submission is closed first, or committing the product would close it as moot.
    await closeSubmission(writer, moderator, submission, {
      action: "submissionApprove",
      status: "APPROVED",
      reason,
      productId: draft.productId,
      details: { source, edits: edits ?? undefined },
    });
    const context = { cause: "SUBMISSION", actor: moderator, reason, sourceKey: source } as const;
    const committed = await commitOne(writer, draft, context);
    await commit(writer, others, context);

    const served = committed.product.facts;
    return updateSubmission(tx, submission.id, {
      notices: noticesFor(committed),
      outcomes: toJson(outcomesOf({ proposed: submission.facts, seen, approved, served })),
      reversal: toJson(reversalBetween(before, drafts.map(snapshotOf), rules.now)),
    });
  });
}
