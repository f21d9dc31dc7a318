import {
  type Allergen,
  itemKeyOf,
  readAllergenTerm,
  barcodeIn,
  readBarcode,
} from "../../../lib/food/index.ts";
import { bulkPayload, payload } from "../../../lib/platform/index.ts";
import { describeEffects } from "../../../lib/resolve/index.ts";
import { findSimilarProducts } from "../../catalog/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { photoUrlOf } from "../photos/photos.ts";
import { listFieldChanges, listFieldValues } from "../product-provenance/field-values.ts";
import { approveSubmission } from "./approve.ts";
import { submitCorrection, submitProduct } from "./create.ts";
import { mergeSubmission } from "./merge.ts";
import { noticesOf, previewOf } from "./review.ts";
import { listSubmissions, relatedSubmissions, visibleSubmission } from "./submissions.ts";
import { FLAG_BELOW_SCORE } from "./triage.ts";
import { rejectAllFrom, rejectSubmission, reopenSubmission } from "./verdicts.ts";

const CREATE = "submission:create";
const REVIEW = "submission:review";

function allergensIn(terms: string[] | undefined): Allergen[] | undefined {
  return terms?.flatMap(readAllergenTerm);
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
    submissionReject: (_, { id, reason }, context) =>
      payload("submission", rejectSubmission(context, context.viewer.require(REVIEW), id, reason)),
    submissionMerge: (_, args, context) =>
      payload("submission", mergeSubmission(context, context.viewer.require(REVIEW), args)),
    submissionReopen: (_, { id }, context) =>
      payload("submission", reopenSubmission(context, context.viewer.require(REVIEW), id)),
    submissionsApprove: (_, { ids }, context) =>
      bulkPayload("submissions", ids, (id) =>
        approveSubmission(context, context.viewer.require(REVIEW), { id, isBulk: true }),
      ),
    submissionsReject: (_, { ids, reason }, context) =>
      bulkPayload("submissions", ids, (id) =>
        rejectSubmission(context, context.viewer.require(REVIEW), id, reason),
      ),
    submissionsRejectAll: (_, { submitterId, reason }, context) =>
      payload(
        "submissions",
        rejectAllFrom(context, context.viewer.require(REVIEW), submitterId, reason),
      ),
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
    async likelyDuplicates({ name, facts, productId }, _, { db }) {
      const similar = await findSimilarProducts(db, name, facts.brand);
      return similar
        .filter((each) => each.productId !== productId)
        .map((each) => ({ product: { id: String(each.productId) }, similarity: each.similarity }));
    },
    notices: (submission, _, context) => noticesOf(submission, context),
    related: (submission, _, { db }) => relatedSubmissions(db, submission),
    async changes(submission, _, context) {
      const preview = await previewOf(submission, context);
      return preview?.update && listFieldChanges(preview.update.fields);
    },
    async impact(submission, _, context) {
      const preview = await previewOf(submission, context);
      return preview?.update && describeEffects(preview.update.effects);
    },
  },
  Submitter: { person: ({ userId }) => ({ id: userId }) },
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
