import { InputError } from "../../../lib/base/index.ts";
import {
  type Actor,
  audit,
  defineRevisions,
  MAX_PAGE_SIZE,
  Prisma,
} from "../../../lib/platform/index.ts";
import { SEVERITIES, type Severity } from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter } from "../write-path/commit.ts";
import {
  type Conflict,
  conflictsWithIds,
  publishConflictChanges,
} from "../write-path/conflict-rows.ts";
import { type ConflictFilter, conflictsWhere, countConflicts, QUEUE_ORDER } from "./queue.ts";

interface AutoResolveArguments extends Omit<ConflictFilter, "status"> {
  upTo?: Severity | null;
  dryRun?: boolean | null;
  revision?: string | null;
}

export interface AutoResolution {
  resolvedCount: number;
  remainingCount: number;
  conflicts: Conflict[];
  revision: string;
  resolvedAt: Date | null;
}

type Eligible = Pick<Conflict, "id" | "revision">;

const revisions = defineRevisions<{ eligible: Eligible[] }>("preview", {
  eligible: { label: "the number that would close", describe: ({ length }) => String(length) },
});

/**
 * Closes open conflicts in favour of the best claim. That is served already, so no product changes.
 */
export function autoResolve(
  services: Services,
  actor: Actor,
  { dryRun, revision, upTo: limit, ...filter }: AutoResolveArguments,
): Promise<AutoResolution> {
  return withWriter(services, async ({ tx, rules }) => {
    const upTo = limit ?? "HIGH";
    const open = conflictsWhere({ ...filter, status: "OPEN" });
    const isEligible = Prisma.sql`
      ${open} AND severity <= ${SEVERITIES.indexOf(upTo)} AND field NOT IN ('allergens', 'traces')
      AND NOT is_served_in_error
      AND NOT EXISTS (SELECT FROM provenance.decision d WHERE d.product_id = c.product_id AND d.field = c.field)`;
    const openCount = await countConflicts(tx, open);
    const rows = await tx.$queryRaw<Eligible[]>`
      SELECT id, revision FROM provenance.conflict c WHERE ${isEligible} ORDER BY ${QUEUE_ORDER}`;
    const ids = rows.map(({ id }) => id);
    // A scan changes the queue's order, and must not change the revision.
    const state = { eligible: rows.toSorted((a, b) => a.id - b.id) };
    revisions.requireUnchanged(revision, state);

    const resolvedAt = !dryRun && ids.length > 0 ? new Date(rules.now) : null;
    if (resolvedAt) {
      await tx.$executeRaw`
        UPDATE provenance.conflict
        SET status = 'AUTO_RESOLVED', closed_at = ${resolvedAt}, closed_by_id = ${actor.userId}::uuid
        WHERE id = ANY(${ids}::int[])`;
      await publishConflictChanges(tx, ids);
      const after = { upTo, ...filter, resolvedCount: ids.length };
      await audit(tx, actor, "conflictsAutoResolve", ["conflict", "*"], { after });
    }
    const listedIds = ids.slice(0, MAX_PAGE_SIZE);
    const conflicts = (await conflictsWithIds(tx, listedIds)).sort(
      (a, b) => listedIds.indexOf(a.id) - listedIds.indexOf(b.id),
    );
    return {
      resolvedCount: ids.length,
      remainingCount: openCount - ids.length,
      conflicts,
      revision: revisions.of(state),
      resolvedAt,
    };
  });
}

/** Reopens what the actor's auto-resolution closed, but for those that have moved on since. */
export function undoAutoResolution(
  services: Services,
  actor: Actor,
  resolvedAt: Date,
): Promise<number> {
  return withWriter(services, async ({ tx }) => {
    const reopened = await tx.conflict.updateManyAndReturn({
      where: {
        status: "AUTO_RESOLVED",
        closedAt: resolvedAt,
        closedById: actor.userId,
        isMoot: false,
      },
      data: { status: "OPEN", closedAt: null, closedById: null, revision: { increment: 1 } },
      select: { id: true },
    });
    if (reopened.length === 0) {
      const message = "No conflict that you auto-resolved then is left to reopen.";
      throw new InputError("NOT_FOUND", message, ["resolvedAt"]);
    }
    await publishConflictChanges(
      tx,
      reopened.map(({ id }) => id),
    );
    const after = { reopenedCount: reopened.length };
    await audit(tx, actor, "conflictsAutoResolveUndo", ["conflict", "*"], { after });
    return reopened.length;
  });
}
