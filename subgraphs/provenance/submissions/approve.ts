import { InputError, optionalReason } from "../../../lib/base/index.ts";
import {
  factEntries,
  type Facts,
  readBarcode,
  nutritionTableOf,
  nutrientEntries,
} from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { type Edits, factsFromEdits, equivalentFieldOf } from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { decide, newsAmong, perHundredEdits } from "../editing/decisions.ts";
import { requireDossier } from "../editing/edit.ts";
import { type ProductInput, readProductInput } from "../editing/product-input.ts";
import { addressRecords } from "../imports/addressing.ts";
import { imagesAmong, photosOf } from "../photos/photos.ts";
import { commitOne, revise, type Revision, withWriter, type Writer } from "../writing/commit.ts";
import { type ProductDraft, observationIn, observe } from "../writing/dossier.ts";
import { decisionNotices, outrankedNotices } from "../writing/notices.ts";
import type { Rules } from "../writing/rulebook.ts";
import type { Submission } from "./submissions.ts";
import { close, requirePending, updateSubmission } from "./verdicts.ts";

interface ApprovalArguments {
  id: string;
  edits?: ProductInput | null;
  isPhotoChecked?: boolean | null;
  note?: string | null;
}

/** A moderator who names a basis means that the submitter's amounts are on it. */
function onBasis(facts: Facts, { nutrition }: ProductInput): Facts {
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
  const facts = onBasis(proposed, input);
  const backdrop = nutritionTableOf(facts, "nutrition") ? facts : { ...served, ...facts };
  const edits = readProductInput(input, {
    facts: backdrop,
    categories: await listCategories(tx),
    argument: "edits",
  });
  // An edited amount outdates the submitter's figure for its twin.
  const outdated = [...edits].flatMap(([field, value]) =>
    value === null ? [] : (equivalentFieldOf(field) ?? []),
  );
  const kept = factEntries(facts).filter(([field]) => !outdated.includes(field));
  return factsFromEdits(new Map([...kept, ...edits]));
}

function record(dossier: ProductDraft, facts: Facts, source: string, { now }: Rules): void {
  observe(dossier, observationIn(dossier, source), { facts, at: now, isDated: true });
}

/** An approved correction is both a source's word and a decision, so no import replaces it. */
function applyCorrection(
  dossier: ProductDraft,
  proposed: Facts,
  source: string,
  rules: Rules,
): Edits {
  const edits = perHundredEdits(new Map(factEntries(proposed)), dossier.product.facts);
  const news = newsAmong(edits, dossier);
  if (edits.size > 0) {
    record(dossier, factsFromEdits(edits), source, rules);
  }
  decide(dossier, news, source, rules);
  return news;
}

/** What approving a correction as it stands would do. The dossier is left as it is. */
export function previewCorrection(
  dossier: ProductDraft,
  { facts }: Submission,
  rules: Rules,
): Revision {
  const scratch = {
    ...dossier,
    observations: structuredClone(dossier.observations),
    touched: new Set(dossier.touched),
  };
  applyCorrection(scratch, facts, "user", rules);
  return revise(scratch, rules);
}

/** The new product's dossier, or that of a retired one with its barcode, which is then listed again. */
async function openProduct(
  writer: Writer,
  submission: Submission,
  facts: Facts,
  source: string,
): Promise<ProductDraft> {
  if (!facts.name) {
    throw new InputError("INVALID_INPUT", "A new product needs a name.", ["edits", "name"]);
  }
  const [address] = await addressRecords(writer.tx, [
    { barcode: readBarcode(submission.barcode), facts, observedAt: null },
  ]);
  if (!address) {
    throw new Error("Every record has an address.");
  }
  const { dossier } = address;
  const wasWithdrawn = dossier.product.facts.isRetired && dossier.observations.length > 0;
  record(dossier, facts, source, writer.rules);
  if (wasWithdrawn) {
    decide(dossier, new Map([["isRetired", false]]), source, writer.rules);
  }
  return dossier;
}

/** The product is scored and searchable when this commits, and not before. */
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
      ? await requireDossier(writer, String(submission.productId))
      : undefined;
    const proposed = { ...submission.facts, ...imagesAmong(photos) };
    if (!corrected && submission.country) {
      proposed.countries = [submission.country];
    }
    const facts = await withEdits(
      writer,
      proposed,
      corrected?.product.facts ?? {},
      args.edits ?? {},
    );
    const dossier = corrected ?? (await openProduct(writer, submission, facts, source));
    const decided = corrected
      ? factsFromEdits(applyCorrection(corrected, facts, source, rules))
      : {};

    // Closed first, or the product's arrival would close it as moot.
    const details = { source, edits: args.edits ?? undefined };
    await close(writer, actor, submission, {
      action: "submissionApprove",
      status: "APPROVED",
      reason,
      productId: dossier.productId,
      details,
    });
    const committed = await commitOne(writer, dossier, {
      cause: "SUBMISSION",
      actor,
      reason,
      sourceKey: source,
    });
    // A photo that the moderator left out of the product stays private.
    const shown = photos.filter(({ id }) =>
      Object.values(facts).some((value) => typeof value === "string" && value.endsWith(id)),
    );
    await tx.photo.updateMany({
      where: { id: { in: shown.map(({ id }) => id) } },
      data: { isPublic: true },
    });

    const notices = corrected
      ? decisionNotices(decided, committed)
      : outrankedNotices(facts, source, committed, rules);
    return updateSubmission(tx, submission.id, { notices });
  });
}
