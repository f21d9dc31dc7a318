import { InputError, optionalReason } from "../../../lib/base/index.ts";
import {
  EVERYWHERE,
  factEntries,
  type Facts,
  type Field,
  nutrientEntries,
  nutritionTableOf,
  readBarcode,
} from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import {
  equivalentFieldOf,
  factsFromEdits,
  type SourceRecord,
  SUBMISSION_SOURCES,
} from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { decideRetirement, requireDraft } from "../editing/edit.ts";
import { type ProductInput, readProductInput } from "../editing/product-input.ts";
import { addRecordTo, matchRecords, type RecordTarget } from "../imports/match-records.ts";
import {
  type Photo,
  photosOf,
  photosUsedAsImages,
  photoUrlOf,
  publishPhotos,
} from "../photos/photos.ts";
import {
  commit,
  commitOne,
  type CommittedUpdate,
  withWriter,
  type Writer,
} from "../write-path/commit.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { decisionNotices, notServedNotices } from "../write-path/notices.ts";
import type { Rules } from "../write-path/rules.ts";
import { openVariantRows } from "../write-path/variants.ts";
import { applyCorrection, factsOfNewProduct, recordOfSubmission, warnVariants } from "./changes.ts";
import type { Submission } from "./submissions.ts";
import { closeSubmission, requirePending, updateSubmission } from "./verdicts.ts";

interface ApprovalArguments {
  id: string;
  edits?: ProductInput | null;
  isPhotoChecked?: boolean | null;
  note?: string | null;
  /** The moderator has ticked it in a list, and has seen neither its notices nor its photos. */
  isBulk?: boolean;
}

/** A moderator who names a basis means that the submitter's amounts are on it. */
function withModeratorBasis(facts: Facts, { nutrition }: ProductInput): Facts {
  const table = nutritionTableOf(facts, "nutrition");
  const rebased = { ...facts };
  if (table && nutrition?.basis) {
    for (const [nutrient, value] of nutrientEntries(table)) {
      rebased[`nutrition.${nutrient}`] = { ...value, basis: nutrition.basis };
    }
  }
  return rebased;
}

function refuseInBulk({ isBulk }: ApprovalArguments, cause: string): void {
  if (isBulk) {
    throw new InputError("INVALID_INPUT", `${cause} Review its submission on its own.`, ["id"]);
  }
}

/** Lays the moderator's edits over what the submitter proposed. */
async function withEdits(
  { tx }: Writer,
  proposed: Facts,
  served: Facts,
  input: ProductInput,
  photos: readonly Photo[],
): Promise<{ facts: Facts; editedFields: Field[] }> {
  const facts = withModeratorBasis(proposed, input);
  const baseFacts = nutritionTableOf(facts, "nutrition") ? facts : { ...served, ...facts };
  const edits = readProductInput(input, {
    facts: baseFacts,
    categories: await listCategories(tx),
    photoUrls: photos.map(photoUrlOf),
    argument: "edits",
  });
  // An edited amount replaces the submitter's figure for its equivalent too.
  const outdated = [...edits].flatMap(([field, value]) =>
    value === null ? [] : (equivalentFieldOf(field) ?? []),
  );
  const kept = factEntries(facts).filter(([field]) => !outdated.includes(field));
  return { facts: factsFromEdits(new Map([...kept, ...edits])), editedFields: [...edits.keys()] };
}

/** The drafts that an approval has changed, the one that it is about first. */
interface Approval {
  drafts: [ProductDraft, ...ProductDraft[]];
  facts: Facts;
  noticesFor: (committed: CommittedUpdate) => string[];
}

interface Review {
  submission: Submission;
  photos: Photo[];
  source: string;
  args: ApprovalArguments;
}

async function draftCorrection(
  writer: Writer,
  { submission, photos, source, args }: Review,
): Promise<Approval> {
  const draft = await requireDraft(writer, String(submission.productId));
  const edited = await withEdits(
    writer,
    submission.facts,
    draft.product.facts,
    args.edits ?? {},
    photos,
  );
  const { decided, notices } = applyCorrection(
    draft,
    submission,
    { ...edited, source },
    writer.rules,
  );
  // If the product has been merged since, the variants of its own barcode have stayed behind.
  const barcodes = draft.market === EVERYWHERE ? [draft.barcode, submission.barcode] : [];
  const variants = await openVariantRows(writer.tx, barcodes, draft);
  return {
    drafts: [draft, ...warnVariants(variants, submission, edited.facts, source, writer.rules)],
    facts: decided,
    noticesFor: (committed) => [...notices, ...decisionNotices(decided, committed)],
  };
}

/** A product whose only import was undone was never retired by anybody. */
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
  writer: Writer,
  { submission, photos, source, args }: Review,
): Promise<Approval> {
  const { tx, rules } = writer;
  const { facts } = await withEdits(
    writer,
    factsOfNewProduct(submission, photos),
    {},
    args.edits ?? {},
    photos,
  );
  if (!facts.name) {
    throw new InputError("INVALID_INPUT", "A new product needs a name.", ["edits", "name"]);
  }
  const {
    targets: [reached = []],
  } = await matchRecords(tx, [{ barcode: readBarcode(submission.barcode), facts }]);
  if (reached.some(({ draft }) => isRetired(draft))) {
    refuseInBulk(args, "This product was retired.");
  }
  for (const target of reached) {
    addSubmittedProduct(target, source, recordOfSubmission(submission, facts, rules), rules);
  }
  return {
    drafts: [...new Set(reached.map(({ draft }) => draft))] as Approval["drafts"],
    facts,
    noticesFor: (committed) => notServedNotices(facts, source, committed, rules),
  };
}

/** Approves a submission. The product is scored and searchable as soon as this commits. */
export function approveSubmission(
  services: Services,
  actor: Actor,
  args: ApprovalArguments,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    const reason = optionalReason(args.note, "note");
    const submission = await requirePending(writer, args.id);
    const photos = await photosOf(tx, [submission.id]);
    if (args.isPhotoChecked && photos.length === 0 && !submission.photoUrl) {
      throw new InputError("INVALID_INPUT", "This submission has no photo to check.", [
        "isPhotoChecked",
      ]);
    }
    const source = args.isPhotoChecked ? SUBMISSION_SOURCES.checked : SUBMISSION_SOURCES.unchecked;
    const draftApproval = submission.kind === "CORRECTION" ? draftCorrection : draftNewProduct;
    const {
      drafts: [draft, ...others],
      facts,
      noticesFor,
    } = await draftApproval(writer, { submission, photos, source, args });

    // A photo that is no image of the product stays private.
    const images = photosUsedAsImages(photos, facts);
    if (images.length > 0) {
      refuseInBulk(args, "This product would gain a public photo.");
      await publishPhotos(tx, images);
    }

    // The submission is closed first, or committing the product would close it as moot.
    await closeSubmission(writer, actor, submission, {
      action: "submissionApprove",
      status: "APPROVED",
      reason,
      productId: draft.productId,
      details: { source, edits: args.edits ?? undefined },
    });
    const context = { cause: "SUBMISSION", actor, reason, sourceKey: source } as const;
    const committed = await commitOne(writer, draft, context);
    await commit(writer, others, context);
    return updateSubmission(tx, submission.id, { notices: noticesFor(committed) });
  });
}
