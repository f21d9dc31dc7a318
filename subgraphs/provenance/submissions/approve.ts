import { InputError, optionalReason } from "../../../lib/base/index.ts";
import {
  factEntries,
  type Facts,
  nutrientEntries,
  nutritionTableOf,
  readBarcode,
} from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { type Edits, equivalentFieldOf, factsFromEdits } from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { addDecisions, effectiveEdits, perHundredEdits } from "../editing/decisions.ts";
import { requireDraft } from "../editing/edit.ts";
import { type ProductInput, readProductInput } from "../editing/product-input.ts";
import { matchRecords } from "../imports/match-records.ts";
import { imageFactsOf, photosOf } from "../photos/photos.ts";
import {
  commitOne,
  computeUpdate,
  type ProductUpdate,
  withWriter,
  type Writer,
} from "../write-path/commit.ts";
import {
  applyRecordToDraft,
  findOrAddObservation,
  type ProductDraft,
} from "../write-path/draft.ts";
import { decisionNotices, notServedNotices } from "../write-path/notices.ts";
import type { Rules } from "../write-path/rules.ts";
import type { Submission } from "./submissions.ts";
import { closeSubmission, requirePending, updateSubmission } from "./verdicts.ts";

interface ApprovalArguments {
  id: string;
  edits?: ProductInput | null;
  isPhotoChecked?: boolean | null;
  note?: string | null;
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

async function withEdits(
  { tx }: Writer,
  proposed: Facts,
  served: Facts,
  input: ProductInput,
): Promise<Facts> {
  const facts = withModeratorBasis(proposed, input);
  const baseFacts = nutritionTableOf(facts, "nutrition") ? facts : { ...served, ...facts };
  const edits = readProductInput(input, {
    facts: baseFacts,
    categories: await listCategories(tx),
    argument: "edits",
  });
  // An edited amount replaces the submitter's figure for its equivalent too.
  const outdated = [...edits].flatMap(([field, value]) =>
    value === null ? [] : (equivalentFieldOf(field) ?? []),
  );
  const kept = factEntries(facts).filter(([field]) => !outdated.includes(field));
  return factsFromEdits(new Map([...kept, ...edits]));
}

function recordFacts(draft: ProductDraft, facts: Facts, source: string, { now }: Rules): void {
  applyRecordToDraft(draft, findOrAddObservation(draft, source), { facts, at: now, isDated: true });
}

/** An approved correction is stored as both a claim and a decision, so no import replaces it. */
function applyCorrection(
  draft: ProductDraft,
  proposed: Facts,
  source: string,
  rules: Rules,
): Edits {
  const edits = perHundredEdits(new Map(factEntries(proposed)), draft.product.facts);
  const effective = effectiveEdits(edits, draft);
  if (edits.size > 0) {
    recordFacts(draft, factsFromEdits(edits), source, rules);
  }
  addDecisions(draft, effective, source, rules);
  return effective;
}

/** Returns what approving a correction without edits would change. The draft is not modified. */
export function previewCorrection(
  draft: ProductDraft,
  { facts }: Submission,
  rules: Rules,
): ProductUpdate {
  const copy = {
    ...draft,
    observations: structuredClone(draft.observations),
    modifiedObservations: new Set(draft.modifiedObservations),
  };
  applyCorrection(copy, facts, "user", rules);
  return computeUpdate(copy, rules);
}

/** Drafts the new product. If a retired product has its barcode, that one is listed again. */
async function draftNewProduct(
  writer: Writer,
  submission: Submission,
  facts: Facts,
  source: string,
): Promise<ProductDraft> {
  if (!facts.name) {
    throw new InputError("INVALID_INPUT", "A new product needs a name.", ["edits", "name"]);
  }
  const [target] = await matchRecords(writer.tx, [
    { barcode: readBarcode(submission.barcode), facts, observedAt: null },
  ]);
  if (!target) {
    throw new Error("Every record matches a product.");
  }
  const { draft } = target;
  const wasRetired = draft.product.facts.isRetired && draft.observations.length > 0;
  recordFacts(draft, facts, source, writer.rules);
  if (wasRetired) {
    addDecisions(draft, new Map([["isRetired", false]]), source, writer.rules);
  }
  return draft;
}

/** Approves a submission. The product is scored and searchable as soon as this commits. */
export function approveSubmission(
  services: Services,
  actor: Actor,
  args: ApprovalArguments,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const { tx, rules } = writer;
    const reason = optionalReason(args.note, "note");
    const submission = await requirePending(writer, args.id);
    const photos = await photosOf(tx, [submission.id]);
    if (args.isPhotoChecked && photos.length === 0 && !submission.photoUrl) {
      throw new InputError("INVALID_INPUT", "This submission has no photo to check.", [
        "isPhotoChecked",
      ]);
    }
    const source = args.isPhotoChecked ? "label_scan" : "user";

    const corrected = submission.productId
      ? await requireDraft(writer, String(submission.productId))
      : undefined;
    const proposed = { ...submission.facts, ...imageFactsOf(photos) };
    if (!corrected && submission.country) {
      proposed.countries = [submission.country];
    }
    const facts = await withEdits(
      writer,
      proposed,
      corrected?.product.facts ?? {},
      args.edits ?? {},
    );
    const draft = corrected ?? (await draftNewProduct(writer, submission, facts, source));
    const decided = corrected
      ? factsFromEdits(applyCorrection(corrected, facts, source, rules))
      : {};

    // The submission is closed first, or committing the product would close it as obsolete.
    const details = { source, edits: args.edits ?? undefined };
    await closeSubmission(writer, actor, submission, {
      action: "submissionApprove",
      status: "APPROVED",
      reason,
      productId: draft.productId,
      details,
    });
    const committed = await commitOne(writer, draft, {
      cause: "SUBMISSION",
      actor,
      reason,
      sourceKey: source,
    });
    // A photo that the moderator left out of the product stays private.
    const usedPhotos = photos.filter(({ id }) =>
      Object.values(facts).some((value) => typeof value === "string" && value.endsWith(id)),
    );
    await tx.photo.updateMany({
      where: { id: { in: usedPhotos.map(({ id }) => id) } },
      data: { isPublic: true },
    });

    const notices = corrected
      ? decisionNotices(decided, committed)
      : notServedNotices(facts, source, committed, rules);
    return updateSubmission(tx, submission.id, { notices });
  });
}
