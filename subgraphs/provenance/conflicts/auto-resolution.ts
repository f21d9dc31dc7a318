import { type Actor, audit, MAX_PAGE_SIZE, Prisma } from "../../../lib/platform/index.ts";
import { SEVERITIES, type Severity } from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter } from "../write-path/commit.ts";
import {
  type Conflict,
  conflictsWithIds,
  publishConflictChanges,
} from "../write-path/conflict-rows.ts";
import { conflictsWhere, countConflicts, QUEUE_ORDER } from "./queue.ts";

interface AutoResolveArguments {
  upTo?: Severity | null;
  country?: string | null;
  dryRun?: boolean | null;
}

export interface AutoResolution {
  resolvedCount: number;
  remainingCount: number;
  conflicts: Conflict[];
}

/**
 * Closes open conflicts in favour of the best claim. That is served already, so no product changes.
 */
export function autoResolve(
  services: Services,
  actor: Actor,
  args: AutoResolveArguments,
): Promise<AutoResolution> {
  return withWriter(services, async ({ tx, rules }) => {
    const upTo = args.upTo ?? "HIGH";
    const open = conflictsWhere({ status: "OPEN", country: args.country });
    const eligible = Prisma.sql`
      ${open} AND severity <= ${SEVERITIES.indexOf(upTo)} AND field NOT IN ('allergens', 'traces')
      AND NOT is_served_in_error
      AND NOT EXISTS (SELECT FROM provenance.decision d WHERE d.product_id = c.product_id AND d.field = c.field)`;
    const openCount = await countConflicts(tx, open);
    const rows = await tx.$queryRaw<{ id: number }[]>`
      SELECT id FROM provenance.conflict c WHERE ${eligible} ORDER BY ${QUEUE_ORDER}`;
    const ids = rows.map(({ id }) => id);

    if (!args.dryRun && ids.length > 0) {
      await tx.$executeRaw`
        UPDATE provenance.conflict
        SET status = 'AUTO_RESOLVED', closed_at = ${new Date(rules.now)}, closed_by_id = ${actor.userId}::uuid
        WHERE id = ANY(${ids}::int[])`;
      await publishConflictChanges(tx, ids);
      const after = { upTo, country: args.country, resolvedCount: ids.length };
      await audit(tx, actor, "conflictsAutoResolve", ["conflict", "*"], { after });
    }
    const listedIds = ids.slice(0, MAX_PAGE_SIZE);
    const conflicts = (await conflictsWithIds(tx, listedIds)).sort(
      (a, b) => listedIds.indexOf(a.id) - listedIds.indexOf(b.id),
    );
    return { resolvedCount: ids.length, remainingCount: openCount - ids.length, conflicts };
  });
}
