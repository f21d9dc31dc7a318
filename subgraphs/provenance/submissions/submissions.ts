import { InputError, isUuid, parseCountry, serialId } from "../../../lib/base/index.ts";
import {
  type Barcode,
  type Facts,
  type Field,
  type FieldValue,
  itemKeyOf,
} from "../../../lib/food/index.ts";
import {
  CURSOR_INTEGER,
  fromJson,
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  readPaging,
  toJson,
  type Transaction,
} from "../../../lib/platform/index.ts";
import type { ProductView } from "../../../lib/resolve/index.ts";
import { productWithBarcode } from "../../catalog/index.ts";
import { publish, type RequestScope } from "../../contracts/index.ts";
import type { Reversal } from "../write-path/reversal.ts";
import { FLAG_BELOW_SCORE, type TriageReason } from "./triage.ts";

export type SubmissionKind = "NEW_PRODUCT" | "CORRECTION";
export type SubmissionStatus = "PENDING" | "APPROVED" | "REJECTED" | "MERGED";

/** What an approval made of one proposed value. */
export interface ValueOutcome {
  field: Field;
  proposed: FieldValue;
  status: "ACCEPTED" | "CHANGED" | "LEFT_OUT" | "NOT_SERVED";
  served: FieldValue | null;
}

export interface Submission extends Omit<
  Prisma.SubmissionModel,
  "kind" | "status" | "facts" | "triage" | "seen" | "outcomes" | "reversal"
> {
  kind: SubmissionKind;
  status: SubmissionStatus;
  facts: Facts;
  triage: TriageReason[];
  seen: ProductView | null;
  outcomes: ValueOutcome[] | null;
  reversal: Reversal | null;
}

export interface SubmissionList extends Page<Submission> {
  totalCount: () => Promise<number>;
}

interface SubmissionFilter {
  status?: SubmissionStatus | null;
  kind?: SubmissionKind | null;
  country?: string | null;
  isFlagged?: boolean | null;
  submitterId?: string | null;
}

export function submissionOf(row: Prisma.SubmissionModel): Submission {
  return {
    ...row,
    kind: row.kind as SubmissionKind,
    status: row.status as SubmissionStatus,
    facts: fromJson(row.facts),
    triage: fromJson(row.triage),
    seen: fromJson(row.seen),
    outcomes: fromJson(row.outcomes),
    reversal: fromJson(row.reversal),
  };
}

export async function findSubmission(db: Queryable, id: string): Promise<Submission | null> {
  const row = await db.submission.findUnique({ where: { id: serialId(id) ?? 0 } });
  return row && submissionOf(row);
}

/**
 * Returns null for another user's submission, as if it did not exist, unless the viewer may review
 * submissions.
 */
export async function visibleSubmission(
  { db, viewer }: RequestScope,
  id: string,
): Promise<Submission | null> {
  const { userId } = viewer.require("submission:create");
  const submission = await findSubmission(db, id);
  return submission?.submitterId === userId || viewer.can("submission:review") ? submission : null;
}

export async function listSubmissions(
  db: Queryable,
  { status, kind, country, isFlagged, submitterId, ...page }: SubmissionFilter & PageArguments,
  order: "asc" | "desc",
): Promise<SubmissionList> {
  const scores = isFlagged ? { lt: FLAG_BELOW_SCORE } : { gte: FLAG_BELOW_SCORE };
  const where = {
    status: status ?? undefined,
    kind: kind ?? undefined,
    country: parseCountry(country) ?? undefined,
    triageScore: isFlagged == null ? undefined : scores,
    submitterId: submitterId == null ? undefined : { in: [submitterId].filter(isUuid) },
  };
  const { after, take, pageOf } = readPaging(page, `submissions ${order}`, CURSOR_INTEGER);
  const id = order === "asc" ? { gt: after } : { lt: after };
  const rows = await db.submission.findMany({
    where: { ...where, id },
    orderBy: { id: order },
    take,
  });
  return {
    ...pageOf(rows.map(submissionOf), (each) => each.id),
    totalCount: () => db.submission.count({ where }),
  };
}

/**
 * Refuses a new product that the catalog has, and what its author has sent already. Another user's
 * submission blocks nobody. Call it under the catalog lock, before a submission becomes pending.
 */
export async function requireNoDuplicate(
  tx: Transaction,
  submitterId: string | null,
  {
    kind,
    country,
    facts,
    notes,
  }: Pick<Submission, "kind" | "country" | "facts"> & { notes?: string | null },
  barcode: Barcode,
): Promise<void> {
  const field = kind === "NEW_PRODUCT" ? ["input", "barcode"] : ["productId"];
  if (kind === "NEW_PRODUCT" && (await productWithBarcode(tx, barcode, country))) {
    throw new InputError(
      "ALREADY_EXISTS",
      "The catalog has this product already; send a correction instead.",
      field,
    );
  }
  const sameContent = kind === "CORRECTION" && { facts: { equals: toJson(facts) }, notes };
  const where = {
    submitterId,
    kind,
    itemKey: itemKeyOf(barcode),
    country,
    status: "PENDING",
    ...sameContent,
  };
  if (submitterId && (await tx.submission.findFirst({ where }))) {
    throw new InputError(
      "ALREADY_EXISTS",
      "You have sent this already, and it is waiting for review.",
      field,
    );
  }
}

const MAX_RELATED = 20;

/** The other submissions for the same barcode, the newest first. */
export async function relatedSubmissions(
  db: Queryable,
  { id, itemKey }: Submission,
): Promise<Submission[]> {
  const rows = await db.submission.findMany({
    where: { itemKey, id: { not: id } },
    orderBy: { id: "desc" },
    take: MAX_RELATED,
  });
  return rows.map(submissionOf);
}

export function publishSubmissionChange(
  tx: Transaction,
  { id, submitterId }: Pick<Submission, "id" | "submitterId">,
): Promise<void> {
  return publish(tx, "submission.changed", { submissionId: id, submitterId });
}
