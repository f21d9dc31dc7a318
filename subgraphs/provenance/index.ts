import type { Subgraph } from "../contracts/index.ts";
import { countScan } from "./conflicts/queue.ts";
import { finishUndos } from "./imports/undo.ts";
import { importsRoute } from "./imports/route.ts";
import { labelRoute } from "./label-photos/route.ts";
import { loadLexicon } from "./lexicon/stored-lexicon.ts";
import { createLoaders } from "./loaders.ts";
import { lookUpBarcode } from "./lookups/job.ts";
import { cleanUpLookups } from "./lookups/lookups.ts";
import { queueLookup } from "./lookups/queueing.ts";
import { syncOpenFoodFacts } from "./mirror/job.ts";
import { deleteUnusedPhotos } from "./photos/photos.ts";
import { photoRoute } from "./photos/route.ts";
import { resolvers } from "./resolvers.ts";
import { submitterData } from "./submissions/submitters.ts";
import {
  conflictChanged,
  productChanged,
  scanLookedUp,
  submissionChanged,
} from "./subscriptions.ts";
import { resolveDueProducts } from "./write-path/resolve-due-products.ts";

export { setConflictScanCount, deleteClaimsOfSources, deleteDemoProvenance } from "./demo.ts";
export { writeRecords } from "./imports/write-records.ts";
export { storeSubmission, type SubmissionDraft } from "./submissions/create.ts";
export { triage } from "./submissions/triage.ts";
export { withWriter, type Writer, commit } from "./write-path/commit.ts";
export { openDrafts } from "./write-path/draft.ts";
export { type ExportFormat, exportProducts } from "./exports/export.ts";
export { downloadSource } from "./imports/download.ts";
export { isImportRunning } from "./imports/import-log.ts";
export { fileSource, type ImportSource } from "./imports/import-source.ts";
export { refusedRowLine, refusedRowsHeading } from "./imports/refused-rows.ts";
export type { ImportReport } from "./imports/report.ts";
export {
  type ImportOptions,
  type ImportResult,
  type ImportStart,
  runImport,
} from "./imports/run.ts";
export {
  importTaxonomy,
  listTaxonomies,
  removeTaxonomy,
  TAXONOMY_KINDS,
  type TaxonomyKind,
  taxonomyCredit,
} from "./lexicon/taxonomies.ts";
export { exportWords, importWords } from "./lexicon/word-files.ts";
export type { AppliedFile } from "./mirror/apply-file.ts";
export { measureMirror } from "./mirror/metrics.ts";
export type { Mirror, MirrorGap } from "./mirror/status.ts";
export { syncMirror, type SyncResult } from "./mirror/sync.ts";
export { rereadProducts } from "./write-path/resolve-due-products.ts";

export const provenance: Subgraph = {
  name: "provenance",
  resolvers,
  createLoaders,
  access: {
    Product: "public",
    Source: "public",
    User: "public",
    "Query.sources": "public",
    "Query.productChange": "public",
    "Subscription.productChanged": "public",

    Person: "history:read",
    "ProductChange.actor": "history:read",
    "ProductChange.reason": "history:read",
    "Query.dataHealth": "data-health:read",
    "Query.queueSummary": "data-health:read",
    "Query.staleProducts": "data-health:read",
    "Query.openFoodFactsMirror": "data-health:read",
    "Query.fieldPolicies": "data-health:read",
    "Query.readinessPolicies": "data-health:read",
    "Mutation.sourceSave": "reference-data:edit",
    "Mutation.fieldPolicySave": "reference-data:edit",
    "Mutation.fieldPolicyDelete": "reference-data:edit",
    "Mutation.readinessPolicySave": "reference-data:edit",
    "Mutation.readinessPolicyDelete": "reference-data:edit",

    "Query.conflicts": "conflict:resolve",
    "Query.conflict": "conflict:resolve",
    "Mutation.conflictResolve": "conflict:resolve",
    "Mutation.conflictDismiss": "conflict:resolve",
    "Mutation.conflictsResolve": "conflict:resolve",
    "Mutation.conflictsDismiss": "conflict:resolve",
    "Mutation.conflictsAutoResolve": "conflict:resolve",
    "Mutation.conflictsReopen": "conflict:resolve",
    "Mutation.conflictsAutoResolveUndo": "conflict:resolve",
    "Subscription.conflictChanged": "conflict:resolve",
    "Claim.impact": "conflict:resolve",
    "Mutation.productEdit": "product:edit",
    "Mutation.productRetire": "product:edit",
    "Mutation.productRestore": "product:edit",
    "Mutation.productMerge": "product:edit",
    "Mutation.productSplitVariant": "product:edit",
    "Mutation.productChangeRevert": "product:edit",
    "Query.imports": "import:manage",
    "Query.import": "import:manage",
    "Mutation.importUndo": "import:manage",

    "Query.unrecognisedTerms": "word:teach",
    "Query.wordMeanings": "word:teach",
    "Query.taughtWords": "word:teach",
    "Query.taughtWordPreview": "word:teach",
    "Query.taughtWordsCsv": "word:teach",
    "Query.lexiconStatus": "word:teach",
    "Mutation.taughtWordCreate": "word:teach",
    "Mutation.taughtWordUpdate": "word:teach",
    "Mutation.taughtWordDelete": "word:teach",
    "Mutation.taughtWordsImport": "word:teach",

    Scan: "scan:read-own",
    "Subscription.scanLookedUp": "scan:read-own",
    MissingBarcode: "scan:read-all",
    "User.submissions": "owner",
    "Query.submission": "submission:create",
    "Mutation.submissionCreate": "submission:create",
    "Mutation.correctionCreate": "submission:create",
    "Subscription.submissionChanged": "submission:create",
    "Query.submissions": "submission:review",
    "Mutation.submissionApprove": "submission:review",
    "Mutation.submissionReject": "submission:review",
    "Mutation.submissionMerge": "submission:review",
    "Mutation.submissionReopen": "submission:review",
    "Mutation.submissionsApprove": "submission:review",
    "Mutation.submissionsReject": "submission:review",
    "Mutation.submissionsRejectAll": "submission:review",
    "Mutation.submissionsUndo": "submission:review",
    "Submission.triage": "submission:review",
    "Submission.submitter": "submission:review",
    "Submission.decidedBy": "submission:review",
    "Submission.likelyDuplicates": "submission:review",
    "Submission.related": "submission:review",
    "Submission.relatedCount": "submission:review",
    "Submission.changes": "submission:review",
    "Submission.impact": "submission:review",
    "Submission.approvalPreview": "submission:review",
    "Submission.mergePreview": "submission:review",
    "Submission.revision": "submission:review",
    "Submission.canAccept": "submission:review",
    "Submission.canUndo": "submission:review",
  },
  cacheable: ["sources"],
  subscriptions: { productChanged, conflictChanged, submissionChanged, scanLookedUp },
  routes: [importsRoute, photoRoute, labelRoute],
  hooks: {
    async onScan(tx, scan, services) {
      await countScan(tx, scan);
      await queueLookup(tx, scan, services);
    },
    personalData: submitterData,
    loadLexicon,
  },
  jobs: [
    { name: "review-products", cron: "* * * * *", run: resolveDueProducts },
    { name: "finish-undoing-imports", cron: "* * * * *", run: finishUndos },
    { name: "delete-unused-photos", cron: "43 * * * *", run: ({ db }) => deleteUnusedPhotos(db) },
    { name: "tidy-lookups", cron: "29 * * * *", run: cleanUpLookups },
    syncOpenFoodFacts,
    lookUpBarcode,
  ],
};
