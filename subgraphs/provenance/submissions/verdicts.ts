import { enumInWords, InputError, isUuid, requireText } from "../../../lib/base/index.ts";
import { readStoredCode } from "../../../lib/food/index.ts";
import { type Actor, audit, type Prisma, type Transaction } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { withWriter, type Writer } from "../write-path/commit.ts";
import {
  findSubmission,
  publishSubmissionChange,
  requireNoDuplicate,
  type Submission,
  submissionOf,
  type SubmissionStatus,
} from "./submissions.ts";
import { adjustTrust, TRUST_CHANGES } from "./submitters.ts";

interface Verdict {
  /** The action's name in the audit trail. */
  action: string;
  status: Exclude<SubmissionStatus, "PENDING">;
  reason: string | null;
  productId?: number;
  /** Extra data for the audit entry. */
  details?: object;
}

async function requireSubmission(tx: Transaction, id: string): Promise<Submission> {
  const submission = await findSubmission(tx, id);
  if (!submission) {
    throw new InputError("NOT_FOUND", "No submission has this id.", ["id"]);
  }
  return submission;
}

/**
 * Under the catalog lock, only one of several concurrent moderators finds the submission pending.
 */
export async function requirePending({ tx }: Writer, id: string): Promise<Submission> {
  const submission = await requireSubmission(tx, id);
  if (submission.status !== "PENDING") {
    throw new InputError(
      "ALREADY_DECIDED",
      `This submission has been ${enumInWords(submission.status)} already.`,
      ["id"],
    );
  }
  return submission;
}

export async function updateSubmission(
  tx: Transaction,
  id: number,
  data: Prisma.SubmissionUpdateInput,
): Promise<Submission> {
  return submissionOf(await tx.submission.update({ where: { id }, data }));
}

/** Records a moderator's verdict, with its effect on the submitter's trust. */
export async function closeSubmission(
  { tx, rules }: Writer,
  actor: Actor,
  submission: Submission,
  verdict: Verdict,
): Promise<Submission> {
  const { action, details, ...columns } = verdict;
  const { status, reason, productId } = verdict;
  const change = status === "REJECTED" ? TRUST_CHANGES.rejectedByModerator : TRUST_CHANGES.accepted;
  const trustChange = await adjustTrust(tx, submission.submitterId, change);
  await audit(tx, actor, action, ["submission", submission.id], {
    before: { status: submission.status },
    after: { status, productId, ...details },
    reason,
  });
  await publishSubmissionChange(tx, submission);
  return updateSubmission(tx, submission.id, {
    ...columns,
    trustChange,
    decidedAt: new Date(rules.now),
    decidedById: actor.userId,
  });
}

function rejection(action: string, reason: string): Verdict {
  return { action, status: "REJECTED", reason: requireText(reason, 1000, ["reason"]) };
}

export function rejectSubmission(
  services: Services,
  actor: Actor,
  id: string,
  reason: string,
): Promise<Submission> {
  return withWriter(services, async (writer) =>
    closeSubmission(
      writer,
      actor,
      await requirePending(writer, id),
      rejection("submissionReject", reason),
    ),
  );
}

export function rejectAllFrom(
  services: Services,
  actor: Actor,
  submitterId: string,
  reason: string,
): Promise<Submission[]> {
  return withWriter(services, async (writer) => {
    const verdict = rejection("submissionsRejectAll", reason);
    if (!isUuid(submitterId)) {
      throw new InputError("NOT_FOUND", "No user has this id.", ["submitterId"]);
    }
    const pending = await writer.tx.submission.findMany({
      where: { submitterId, status: "PENDING" },
      orderBy: { id: "asc" },
    });
    const rejected: Submission[] = [];
    for (const row of pending) {
      rejected.push(await closeSubmission(writer, actor, submissionOf(row), verdict));
    }
    return rejected;
  });
}

export function reopenSubmission(
  services: Services,
  actor: Actor,
  id: string,
): Promise<Submission> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    const submission = await requireSubmission(tx, id);
    const { status, productId } = submission;
    if (status !== "REJECTED") {
      const message = `Only a rejected submission can be reopened, and this one is ${enumInWords(status)}.`;
      throw new InputError("ALREADY_DECIDED", message, ["id"]);
    }
    if (productId && (await requireDraft(writer, String(productId))).product.facts.isRetired) {
      throw new InputError("INVALID_INPUT", "The product that it corrects is retired.", ["id"]);
    }
    await requireNoDuplicate(
      tx,
      submission.submitterId,
      submission,
      readStoredCode(submission.barcode),
    );

    await adjustTrust(tx, submission.submitterId, -submission.trustChange);
    const before = { status, reason: submission.reason };
    await audit(tx, actor, "submissionReopen", ["submission", submission.id], {
      before,
      after: { status: "PENDING" },
    });
    await publishSubmissionChange(tx, submission);
    return updateSubmission(tx, submission.id, {
      status: "PENDING",
      isMoot: false,
      trustChange: 0,
      decidedAt: null,
      decidedById: null,
      reason: null,
    });
  });
}
