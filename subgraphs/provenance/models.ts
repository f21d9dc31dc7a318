import type { InputError } from "../../lib/base/index.ts";
import type { FieldTrust, Trust } from "../../lib/resolve/index.ts";
import type { EditResult } from "./editing/edit.ts";
import type { Resolution } from "./write-path/resolution-rows.ts";

export type { ConflictList as ConflictConnection } from "./conflicts/queue.ts";
export type { StaleProducts as StaleProductConnection } from "./data-health/stale-products.ts";
export type { MergeOutcome as ProductMergeOutcome } from "./editing/edit.ts";
export type { ProductSnapshot } from "./history/timeline.ts";
export type { Import, ReopenedDecision } from "./imports/import-log.ts";
export type { ImportProblem, ImportReport } from "./imports/report.ts";
export type { TaughtWord } from "./lexicon/taught-word-rows.ts";
export type { UnrecognisedExample } from "./lexicon/unrecognised-terms.ts";
export type { Lookup } from "./lookups/lookups.ts";
export type { Photo } from "./photos/photos.ts";
export type { ClaimInContext as Claim } from "./product-provenance/claims.ts";
export type {
  FieldChange,
  FieldWithValue as FieldValue,
} from "./product-provenance/field-values.ts";
export type { FieldPolicy, ReadinessPolicy, Source } from "../../lib/resolve/index.ts";
export type {
  Submission,
  SubmissionList as SubmissionConnection,
  ValueOutcome,
} from "./submissions/submissions.ts";
export type { DecisionPreview } from "./submissions/preview.ts";
export type { Submitter } from "./submissions/submitters.ts";
export type { Conflict } from "./write-path/conflict-rows.ts";
export type { Change as ProductChange } from "./write-path/history-rows.ts";

export type Provenance = Resolution & Trust;
export type FieldProvenance = FieldTrust & { productId: number };
export type ProductEditPayload = Partial<EditResult> & {
  userErrors: Pick<InputError, "code" | "field" | "message">[];
};
