import { isUuid } from "../../base/index.ts";
import { type Page, type PageArguments, readPaging, CURSOR_INTEGER } from "../graphql/paging.ts";
import type { AuditAction } from "./audit-actions.ts";
import { type Prisma, type Queryable, toJson, type Transaction } from "./database.ts";

export type AuditEntry = Prisma.AuditEntryModel;

/** Whoever performs an action. A signed-in user's `Identity` is an actor. */
export interface Actor {
  userId: string | null;
}

/** Whoever runs a command on the server, and the jobs that run there. */
export const OPERATOR: Actor = { userId: null };

interface AuditDetails {
  before?: object;
  after?: object;
  reason?: string | null;
}

/** Records an action, named like its mutation. It commits or fails with the action itself. */
export async function audit(
  tx: Transaction,
  actor: Actor,
  action: AuditAction,
  [subjectType, subjectId]: [type: string, id: string | number],
  { before, after, reason }: AuditDetails = {},
): Promise<void> {
  await tx.auditEntry.create({
    data: {
      actorId: actor.userId,
      action,
      subjectType,
      subjectId: String(subjectId),
      before: before && toJson(before),
      after: after && toJson(after),
      reason,
    },
  });
}

interface AuditFilter {
  actorId?: string | null;
  action?: string | null;
  subjectType?: string | null;
  subjectId?: string | null;
}

export async function listAuditEntries(
  db: Queryable,
  { actorId, action, subjectType, subjectId, ...page }: AuditFilter & PageArguments,
): Promise<Page<AuditEntry>> {
  const { after, take, pageOf } = readPaging(page, "audit", CURSOR_INTEGER);
  const entries = await db.auditEntry.findMany({
    where: {
      id: { lt: after },
      actorId: actorId ? { in: [actorId].filter(isUuid) } : undefined,
      action: action ?? undefined,
      subjectType: subjectType ?? undefined,
      subjectId: subjectId ?? undefined,
    },
    orderBy: { id: "desc" },
    take,
  });
  return pageOf(entries, (entry) => entry.id);
}

/** Keeps the name of an account that is being deleted on what it did as staff. */
export async function keepActorName(tx: Transaction, actorId: string, name: string): Promise<void> {
  await tx.auditEntry.updateMany({ where: { actorId }, data: { actorName: name } });
}
