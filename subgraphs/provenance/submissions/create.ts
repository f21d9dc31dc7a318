import {
  DAY_MS,
  HOUR_MS,
  InputError,
  optionalText,
  optionalUrl,
  parseCountry,
  requireText,
} from "../../../lib/base/index.ts";
import {
  type Barcode,
  factEntries,
  type Facts,
  itemKeyOf,
  productLabelOf,
  readBarcode,
  readStoredCode,
  requireCheckDigit,
} from "../../../lib/food/index.ts";
import { rateLimitedError, toJson } from "../../../lib/platform/index.ts";
import { type ProductView, resolve, viewOf } from "../../../lib/resolve/index.ts";
import { userWithId } from "../../accounts/index.ts";
import { isListed, type ViewerContext } from "../../catalog/index.ts";
import type { Identity, Services } from "../../contracts/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { attachPhotos, imageFactsOf, type PhotoInput } from "../photos/photos.ts";
import { withWriter, type Writer } from "../write-path/commit.ts";
import { changedFacts, type ProposalInput, readProposal } from "./proposal.ts";
import {
  publishSubmissionChange,
  requireNoDuplicate,
  type Submission,
  type SubmissionKind,
  submissionOf,
} from "./submissions.ts";
import { adjustTrust, TRUST_CHANGES, trustOfUser } from "./submitters.ts";
import { triage, type Triage } from "./triage.ts";

interface SubmittedInput extends ProposalInput {
  country?: string | null;
  notes?: string | null;
  photos?: readonly PhotoInput[] | null;
  photoUrl?: string | null;
}

/** A validated submission that is not yet triaged or stored. */
export interface SubmissionDraft {
  kind: SubmissionKind;
  barcode: Barcode;
  country: string | null;
  name: string;
  facts: Facts;
  productId?: number;
  /** What the author of a correction saw. */
  seen?: ProductView;
  notes?: string | null;
  photoUrl?: string | null;
  photos?: readonly PhotoInput[];
}

async function readDetails(
  input: SubmittedInput,
  viewerContext: ViewerContext,
): Promise<Pick<SubmissionDraft, "country" | "notes" | "photoUrl" | "photos">> {
  return {
    country:
      parseCountry(input.country, ["input", "country"]) ??
      (await viewerContext.preferences()).country,
    notes: optionalText(input.notes, 2000, ["input", "notes"]),
    photoUrl: optionalUrl(input.photoUrl, ["input", "photoUrl"]),
    photos: input.photos ?? [],
  };
}

/** Enforces the submission limit over the last 24 hours, and then triages the submission. */
async function checkLimitAndTriage(
  { tx, settings, rules: { now } }: Writer,
  submitterId: string,
  draft: SubmissionDraft,
): Promise<Triage> {
  const limit = settings.SUBMISSION_LIMIT_PER_DAY;
  const since = (age: number): object => ({ submitterId, createdAt: { gt: new Date(now - age) } });
  const oldest = await tx.submission.findFirst({
    where: since(DAY_MS),
    orderBy: { createdAt: "desc" },
    skip: limit - 1,
  });
  if (oldest) {
    throw rateLimitedError(
      `You may make ${limit} submissions in 24 hours.`,
      oldest.createdAt.getTime() + DAY_MS - now,
    );
  }
  return triage({
    accountAgeMs: now - (await userWithId(tx, submitterId)).createdAt.getTime(),
    submissionsInLastHour: await tx.submission.count({ where: since(HOUR_MS) }),
    hasPhoto: Boolean(draft.photos?.length || draft.photoUrl),
    name: draft.facts.name,
    brand: draft.facts.brand,
    trust: await trustOfUser(tx, submitterId),
    rejectionCount: await tx.submission.count({ where: { submitterId, trustChange: { lt: 0 } } }),
  });
}

/** Stores a triaged submission. Only the demo's submissions have no submitter. */
export async function storeSubmission(
  { tx, rules }: Writer,
  submitterId: string | null,
  draft: SubmissionDraft,
  { score, reasons, isRejected }: Triage,
): Promise<Submission> {
  const { barcode, facts, seen, photos = [], ...columns } = draft;
  const penalties = reasons.filter(({ points }) => points < 0).map(({ message }) => message);
  const rejection = isRejected && {
    status: "REJECTED",
    decidedAt: new Date(rules.now),
    reason: `Rejected automatically. ${penalties.join(" ")}`,
    trustChange: await adjustTrust(tx, submitterId, TRUST_CHANGES.rejectedByTriage),
  };
  const row = await tx.submission.create({
    data: {
      ...columns,
      barcode: barcode.code,
      itemKey: itemKeyOf(barcode),
      facts: toJson(facts),
      seen: seen && toJson(seen),
      submitterId,
      isDemo: submitterId === null,
      triageScore: score,
      triage: toJson(reasons),
      status: "PENDING",
      ...rejection,
    },
  });
  if (submitterId) {
    await attachPhotos(tx, submitterId, row.id, photos);
  }
  await publishSubmissionChange(tx, row);
  return submissionOf(row);
}

async function submit(
  writer: Writer,
  { userId }: Identity,
  draft: SubmissionDraft,
): Promise<Submission> {
  const triageResult = await checkLimitAndTriage(writer, userId, draft);
  await requireNoDuplicate(writer.tx, userId, draft, draft.barcode);
  if (draft.kind === "NEW_PRODUCT") {
    requireCheckDigit(draft.barcode, ["input", "barcode"]);
  }
  return storeSubmission(writer, userId, draft, triageResult);
}

export async function submitProduct(
  services: Services,
  submitter: Identity,
  viewerContext: ViewerContext,
  input: SubmittedInput & { barcode: string; name: string },
): Promise<Submission> {
  const draft: SubmissionDraft = {
    kind: "NEW_PRODUCT",
    barcode: readBarcode(input.barcode, ["input", "barcode"]),
    name: requireText(input.name, 200, ["input", "name"]),
    facts: readProposal(input, await viewerContext.categories()),
    ...(await readDetails(input, viewerContext)),
  };
  return withWriter(services, (writer) => submit(writer, submitter, draft));
}

export async function submitCorrection(
  services: Services,
  submitter: Identity,
  viewerContext: ViewerContext,
  { productId, input }: { productId: string; input: SubmittedInput },
): Promise<Submission> {
  const details = await readDetails(input, viewerContext);
  const categories = await viewerContext.categories();
  return withWriter(services, async (writer) => {
    const productDraft = await requireDraft(writer, productId, ["productId"]);
    const { product } = productDraft;
    if (!isListed(product)) {
      throw new InputError("INVALID_INPUT", "This product is retired.", ["productId"]);
    }
    const facts = changedFacts(productDraft, readProposal(input, categories, product.facts));
    const hasNotesOrPhotos = Boolean(details.notes || details.photos?.length || details.photoUrl);
    if (factEntries(facts).length === 0 && !hasNotesOrPhotos) {
      throw new InputError("INVALID_INPUT", "The product has all of these values already.", [
        "input",
      ]);
    }
    // A photo is proof of the other values, unless it is all that there is, or is offered as an image.
    const isOnlyPhotos = factEntries(facts).length === 0 && !details.notes;
    const images = (details.photos ?? []).filter(
      ({ isProductImage }) => isProductImage ?? isOnlyPhotos,
    );
    return submit(writer, submitter, {
      kind: "CORRECTION",
      barcode: readStoredCode(product.barcode),
      name: facts.name ?? productLabelOf(product),
      productId: product.id,
      facts: { ...facts, ...imageFactsOf(images) },
      seen: viewOf(resolve(productDraft, writer.rules, writer.rules.now), product.facts),
      ...details,
    });
  });
}
