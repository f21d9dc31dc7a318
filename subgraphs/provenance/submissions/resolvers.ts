import {
  type Allergen,
  itemKeyOf,
  readAllergenTerm,
  barcodeIn,
  readBarcode,
} from "../../../lib/food/index.ts";
import { bulkPayload, payload } from "../../../lib/platform/index.ts";
import { describeEffects } from "../../../lib/resolve/index.ts";
import { type IdsWithRevisions, revisionFor } from "../bulk-revisions.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { photoUrlOf } from "../photos/photos.ts";
import {
  fieldWithValue,
  listFieldChanges,
  listFieldValues,
} from "../product-provenance/field-values.ts";
import { approveSubmission } from "./approve.ts";
import { submitCorrection, submitProduct } from "./create.ts";
import { likelyDuplicatesOf } from "./duplicates.ts";
import { mergeSubmission } from "./merge.ts";
import { OUTCOME_EXPLANATIONS } from "./outcomes.ts";
import { previewedScoresOf } from "./preview.ts";
import { approvalPreviewOf, currentRevisionOf, mergePreviewOf, noticesOf } from "./review.ts";
import {
  listSubmissions,
  relatedSubmissions,
  type Submission,
  visibleSubmission,
} from "./submissions.ts";
import { submitterRevisions } from "./submitters.ts";
import { FLAG_BELOW_SCORE } from "./triage.ts";
import { canUndo, reopenSubmission, undoDecision } from "./undo.ts";
import { type DecisionArguments, mayAccept, rejectAllFrom, rejectSubmission } from "./verdicts.ts";

const CREATE = "submission:create";
const REVIEW = "submission:review";

function allergensIn(terms: string[] | undefined): Allergen[] | undefined {
  return terms?.flatMap(readAllergenTerm);
}

function decideEach(
  args: IdsWithRevisions<string>,
  decide: (target: DecisionArguments) => Promise<Submission>,
): ReturnType<typeof bulkPayload<"submissions", Submission>> {
  return bulkPayload("submissions", args.ids, async (id) =>
    decide({ id, revision: revisionFor(args, id) }),
  );
}

export const submissionResolvers: Resolvers = {
  Query: {
    submission: (_, { id }, context) => visibleSubmission(context, id),
    submissions: (_, args, { db }) =>
      listSubmissions(db, args, args.status === "PENDING" ? "asc" : "desc"),
  },
  Mutation: {
    submissionCreate: (_, { input }, context) =>
      payload(
        "submission",
        submitProduct(context, context.viewer.require(CREATE), context.loaders, input),
      ),
    correctionCreate: (_, args, context) =>
      payload(
        "submission",
        submitCorrection(context, context.viewer.require(CREATE), context.loaders, args),
      ),
    submissionApprove: (_, args, context) =>
      payload("submission", approveSubmission(context, context.viewer.require(REVIEW), args)),
    submissionReject: (_, args, context) =>
      payload("submission", rejectSubmission(context, context.viewer.require(REVIEW), args)),
    submissionMerge: (_, args, context) =>
      payload("submission", mergeSubmission(context, context.viewer.require(REVIEW), args)),
    submissionReopen: (_, args, context) =>
      payload("submission", reopenSubmission(context, context.viewer.require(REVIEW), args)),
    submissionsApprove: (_, args, context) =>
      decideEach(args, (target) =>
        approveSubmission(context, context.viewer.require(REVIEW), {
          ...target,
          note: args.note,
          isBulk: true,
        }),
      ),
    submissionsReject: (_, { reason, ...args }, context) =>
      decideEach(args, (target) =>
        rejectSubmission(context, context.viewer.require(REVIEW), { ...target, reason }),
      ),
    submissionsRejectAll: (_, args, context) =>
      payload("submissions", rejectAllFrom(context, context.viewer.require(REVIEW), args)),
    submissionsUndo: (_, args, context) =>
      decideEach(args, (target) => undoDecision(context, context.viewer.require(REVIEW), target)),
  },
  Submission: {
    id: ({ id }) => String(id),
    barcode: ({ barcode }) => barcodeIn(barcode) ?? "",
    product: ({ productId }) => (productId ? { id: String(productId) } : null),
    brand: ({ facts }) => facts.brand,
    category: ({ facts }) => facts.category,
    allergens: ({ facts }) => allergensIn(facts.allergens),
    traces: ({ facts }) => allergensIn(facts.traces),
    values: ({ facts }) => listFieldValues(facts),
    photos: ({ id }, _, { loaders }) => loaders.photos.load(id),
    triage: ({ triageScore: score, triage: reasons }) => ({
      score,
      reasons,
      isFlagged: score < FLAG_BELOW_SCORE,
    }),
    submitter: ({ submitterId }, _, { loaders }) =>
      submitterId ? loaders.submitter.load(submitterId) : null,
    decidedBy: ({ decidedById }) => (decidedById ? { id: decidedById } : null),
    likelyDuplicates: (submission, _, { db }) => likelyDuplicatesOf(db, submission),
    notices: (submission, _, context) => noticesOf(submission, context),
    related: (submission, _, { db }) => relatedSubmissions(db, submission),
    relatedCount: ({ id, itemKey }, _, { db }) =>
      db.submission.count({ where: { itemKey, id: { not: id } } }),
    async changes(submission, _, context) {
      const update = (await approvalPreviewOf(submission, context))?.update;
      return update && !update.isNew ? listFieldChanges(update.fields) : null;
    },
    async impact(submission, _, context) {
      const update = (await approvalPreviewOf(submission, context))?.update;
      return update && !update.isNew ? describeEffects(update.effects) : null;
    },
    approvalPreview: (submission, args, context) => approvalPreviewOf(submission, context, args),
    mergePreview: (submission, { productId }, context) =>
      mergePreviewOf(submission, context, productId),
    revision: (submission, _, context) => currentRevisionOf(submission, context),
    canAccept: (submission, _, { viewer }) => mayAccept(viewer.require(REVIEW), submission),
    canUndo,
  },
  ValueOutcome: {
    proposed: ({ field, proposed }) => ({ field, value: proposed }),
    served: ({ field, served }) => fieldWithValue(field, served),
    explanation: ({ status }) => OUTCOME_EXPLANATIONS[status],
  },
  DecisionPreview: {
    changes: ({ update }) => (update && !update.isNew ? listFieldChanges(update.fields) : null),
    impact: ({ update }) => describeEffects(update?.effects ?? {}),
    scores: ({ update, rules }) =>
      update && previewedScoresOf(update.evaluation.inputs, rules.model),
  },
  Submitter: {
    person: ({ userId }) => ({ id: userId }),
    pendingCount: ({ pendingIds }) => pendingIds.length,
    revision: (submitter) => submitterRevisions.of(submitter),
  },
  Photo: { url: photoUrlOf },
  User: {
    submissions: ({ id }, args, { db }) =>
      listSubmissions(db, { ...args, submitterId: id }, "desc"),
  },
  Scan: {
    async hasPendingSubmission({ barcode, country }, _, { loaders }) {
      const pending = await loaders.pendingSubmissions.load(itemKeyOf(readBarcode(barcode)));
      return pending.some((each) => !country || !each.country || each.country === country);
    },
  },
  MissingBarcode: {
    hasPendingSubmission: async ({ barcode }, _, { loaders }) =>
      (await loaders.pendingSubmissions.load(itemKeyOf(readBarcode(barcode)))).length > 0,
    async pendingSubmissionId({ barcode }, _, { loaders }) {
      const [oldest] = await loaders.pendingSubmissions.load(itemKeyOf(readBarcode(barcode)));
      return oldest ? String(oldest.id) : null;
    },
  },
};
