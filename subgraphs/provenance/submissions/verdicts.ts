import { enumInWords, InputError, isUuid, requireText } from "../../../lib/base/index.ts";
import {
  type Actor,
  audit,
  type AuditAction,
  type Prisma,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { hasPermission, type Identity, type Services } from "../../contracts/index.ts";
import { withWriter, type Writer } from "../write-path/commit.ts";
import { requireRevision } from "./revision.ts";
import {
  findSubmission,
  publishSubmissionChange,
  type Submission,
  submissionOf,
  type SubmissionStatus,
} from "./submissions.ts";
import { adjustTrust, submitterRevisions, TRUST_CHANGES } from "./submitters.ts";

export interface DecisionArguments {
  id: string;
  revision?: string | null;
}

interface Verdict {
  /** The action's name in the audit trail. */
  action: AuditAction;
  status: Exclude<SubmissionStatus, "PENDING">;
  reason: string | null;
  productId?: number;
  /** Extra data for the audit entry. */
  details?: object;
}

export async function requireSubmission(tx: Transaction, id: string): Promise<Submission> {
  const submission = await findSubmission(tx, id);
  if (!submission) {
    throw new InputError("NOT_FOUND", "No submission has this id.", ["id"]);
  }
  return submission;
}

/**
 * Under the catalog lock, only one of several concurrent moderators finds the submission pending.
 */
export async function requirePending(
  writer: Writer,
  { id, revision }: DecisionArguments,
): Promise<Submission> {
  const submission = await requireSubmission(writer.tx, id);
  if (submission.status !== "PENDING") {
    throw new InputError(
      "ALREADY_DECIDED",
      `This submission has been ${enumInWords(submission.status)} already.`,
      ["id"],
    );
  }
  await requireRevision(writer, submission, revision);
  return submission;
}

export function mayAccept({ userId, roles }: Identity, { submitterId }: Submission): boolean {
  return submitterId !== userId || hasPermission(roles, "submission:accept-own");
}

/** For an approval or a merge. */
export async function requireAcceptable(
  writer: Writer,
  moderator: Identity,
  args: DecisionArguments,
): Promise<Submission> {
  const submission = await requirePending(writer, args);
  if (!mayAccept(moderator, submission)) {
    const message = "This is your own submission, so another moderator must accept it.";
    throw new InputError("INVALID_INPUT", message, ["id"]);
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

function rejection(action: AuditAction, reason: string): Verdict {
  return { action, status: "REJECTED", reason: requireText(reason, 1000, ["reason"]) };
}

export function rejectSubmission(
  services: Services,
  actor: Actor,
  args: DecisionArguments & { reason: string },
): Promise<Submission> {
  return withWriter(services, async (writer) =>
    closeSubmission(
      writer,
      actor,
      await requirePending(writer, args),
      rejection("submissionReject", args.reason),
    ),
  );
}

export function rejectAllFrom(
  services: Services,
  actor: Actor,
  args: { submitterId: string; reason: string; revision?: string | null },
): Promise<Submission[]> {
  return withWriter(services, async (writer) => {
    const { submitterId } = args;
    const verdict = rejection("submissionsRejectAll", args.reason);
    if (!isUuid(submitterId)) {
      throw new InputError("NOT_FOUND", "No user has this id.", ["submitterId"]);
    }
    const pending = await writer.tx.submission.findMany({
      where: { submitterId, status: "PENDING" },
      orderBy: { id: "asc" },
    });
    submitterRevisions.requireUnchanged(args.revision, { pendingIds: pending.map(({ id }) => id) });
    const rejected: Submission[] = [];
    for (const row of pending) {
      rejected.push(await closeSubmission(writer, actor, submissionOf(row), verdict));
    }
    return rejected;
  });
}
