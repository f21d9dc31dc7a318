import { InputError } from "../../../lib/base/index.ts";
import { type Actor, bulkPayload } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import type { Conflict } from "../write-path/conflict-rows.ts";
import { dismissConflict, requireConflict, resolveConflict } from "./resolve-and-dismiss.ts";

interface BulkArguments {
  ids: readonly string[];
  revisions?: readonly number[] | null;
  note?: string | null;
}

type BulkPayload = Awaited<ReturnType<typeof bulkPayload<"conflicts", Conflict>>>;

function revisionFor({ ids, revisions }: BulkArguments, id: string): number | undefined {
  if (revisions && revisions.length !== ids.length) {
    throw new InputError("INVALID_INPUT", "Give one revision for each id.", ["revisions"]);
  }
  return revisions?.[ids.indexOf(id)];
}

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
