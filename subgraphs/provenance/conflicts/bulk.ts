import { serialId } from "../../../lib/base/index.ts";
import { type Actor, bulkPayload, MAX_BULK_IDS } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { type IdsWithRevisions, revisionFor } from "../bulk-revisions.ts";
import { type Conflict, conflictsWithIds } from "../write-path/conflict-rows.ts";
import { requireConflict } from "./queue.ts";
import { reopenConflict } from "./reopen.ts";
import { dismissConflict, resolveConflict } from "./resolve-and-dismiss.ts";

interface BulkArguments extends IdsWithRevisions<number> {
  note?: string | null;
}

type BulkPayload = Awaited<ReturnType<typeof bulkPayload<"conflicts", Conflict>>>;

export async function resolveConflicts(
  services: Services,
  actor: Actor,
  args: BulkArguments & { source: string },
): Promise<BulkPayload & { notices: string[] }> {
  const startedAt = new Date();
  const notices: string[] = [];
  const payload = await bulkPayload("conflicts", args.ids, async (id) => {
    // An earlier pick of this call may have taken a whole table, and so have closed this one.
    const stored = await requireConflict(services.db, id);
    if (
      stored.status === "RESOLVED" &&
      stored.closedById === actor.userId &&
      (stored.closedAt ?? 0) >= startedAt
    ) {
      return stored;
    }
    const result = await resolveConflict(services, actor, {
      ...args,
      id,
      revision: revisionFor(args, id),
      isBulk: true,
    });
    notices.push(...result.notices);
    return result.conflict;
  });
  return { ...payload, notices };
}

export function dismissConflicts(
  services: Services,
  actor: Actor,
  args: BulkArguments,
): Promise<BulkPayload> {
  return bulkPayload("conflicts", args.ids, async (id) => {
    const { conflict } = await dismissConflict(services, actor, {
      ...args,
      id,
      revision: revisionFor(args, id),
    });
    return conflict;
  });
}

export async function reopenConflicts(
  services: Services,
  actor: Actor,
  args: IdsWithRevisions<number>,
): Promise<BulkPayload & { notices: string[] }> {
  const ids = args.ids.slice(0, MAX_BULK_IDS).map((id) => serialId(id) ?? 0);
  const atStart = await conflictsWithIds(services.db, ids);
  const notices: string[] = [];
  const payload = await bulkPayload("conflicts", args.ids, async (id) => {
    // An earlier undo of this call may have given back a whole table, and so have reopened this one.
    const stored = await requireConflict(services.db, id);
    const wasResolved = atStart.some((each) => each.id === stored.id && each.status === "RESOLVED");
    if (wasResolved && stored.status !== "RESOLVED") {
      return stored;
    }
    const revision = revisionFor(args, id);
    const { conflict, effects } = await reopenConflict(services, actor, { id, revision });
    // The effects do not name their product, so they are told only of a single conflict.
    if (args.ids.length === 1) {
      notices.push(...effects.map(({ message }) => `${message}.`));
    }
    return conflict;
  });
  return { ...payload, notices };
}
