import { InputError } from "../../../lib/base/index.ts";
import {
  type Actor,
  audit,
  fromJson,
  Prisma,
  toJson,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { describeEffects, type Effect } from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { requireDraft } from "../editing/edit.ts";
import { commit, commitOne, withWriter, type Writer } from "../write-path/commit.ts";
import { type Conflict, isDecidable, publishConflictChanges } from "../write-path/conflict-rows.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import {
  changedFieldsOf,
  openRestoredDrafts,
  overtakenError,
  type ProductSnapshot,
  type Reversal,
  reversalBetween,
  snapshotOf,
} from "../write-path/reversal.ts";
import { noteInHistory } from "./history-notes.ts";
import { requireConflict } from "./queue.ts";

/** A source may reopen the conflict before the undo, so it keeps the revision that was decided. */
interface PickReversal extends Reversal {
  revision: number;
}

/** Keeps how to undo a pick, with its conflict and with the others that it has closed. */
export async function savePickReversal(
  { tx, rules }: Writer,
  before: ProductSnapshot,
  draft: ProductDraft,
): Promise<void> {
  const reversal = reversalBetween([before], [snapshotOf(draft)], rules.now);
  const fields = reversal.products.flatMap(changedFieldsOf);
  const closed = fields.flatMap((field) => draft.conflicts.get(field) ?? []).filter(isDecidable);
  for (const { id, revision } of closed) {
    await tx.conflict.update({
      where: { id },
      data: { reversal: toJson({ ...reversal, revision } satisfies PickReversal) },
    });
  }
}

async function pickReversalOf(tx: Transaction, id: number): Promise<PickReversal | null> {
  const row = await tx.conflict.findUniqueOrThrow({ where: { id }, select: { reversal: true } });
  return fromJson(row.reversal);
}

/** Committing the earlier decisions raises again the conflicts that the pick closed. */
async function undoPick(writer: Writer, actor: Actor, reversal: Reversal): Promise<Effect[]> {
  const drafts = await openRestoredDrafts(writer.tx, reversal);
  const committed = await commit(writer, drafts, { cause: "DECISION_UNDO", actor });
  await writer.tx.conflict.updateMany({
    where: {
      productId: { in: drafts.map(({ productId }) => productId) },
      field: { in: reversal.products.flatMap(changedFieldsOf) },
    },
    data: { reversal: Prisma.DbNull },
  });
  return committed.flatMap(({ effects }) => describeEffects(effects));
}

function requireClosedByPerson({ status, isMoot, closedById }: Conflict): void {
  if (status === "OPEN") {
    throw new InputError("ALREADY_DECIDED", "This conflict is open already.", ["id"]);
  }
  if (isMoot || (status === "AUTO_RESOLVED" && closedById === null)) {
    throw new InputError("INVALID_INPUT", "This conflict has closed by itself.", ["id"]);
  }
  if (status === "RESOLVED") {
    throw overtakenError("This decision cannot be undone from the queue.");
  }
}

/** Reopens a conflict that was closed with no decision, and reviews it against today's claims. */
async function undoClosing(writer: Writer, actor: Actor, conflict: Conflict): Promise<void> {
  const { tx } = writer;
  const { id, productId, note } = conflict;
  requireClosedByPerson(conflict);
  await tx.conflict.update({
    where: { id },
    data: {
      status: "OPEN",
      closedAt: null,
      closedById: null,
      note: null,
      revision: { increment: 1 },
    },
  });
  const context = { cause: "DECISION_UNDO", actor } as const;
  await commitOne(writer, await requireDraft(writer, String(productId)), context);
  const reviewed = await requireConflict(tx, String(id));
  if (reviewed.isMoot) {
    throw new InputError("INVALID_INPUT", `${reviewed.note} It stays closed.`, ["id"]);
  }
  await publishConflictChanges(tx, [id]);
  if (note) {
    await noteInHistory(writer, conflict, "Reopened", context);
  }
}

/** Takes back a pick, an entered value or a dismissal. `revision` is the one that was decided. */
export function reopenConflict(
  services: Services,
  actor: Actor,
  { id, revision }: { id: string; revision?: number },
): Promise<{ conflict: Conflict; effects: Effect[] }> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    const before = await requireConflict(tx, id);
    const reversal = await pickReversalOf(tx, before.id);
    const decided = revision ?? before.revision;

    let effects: Effect[] = [];
    const isDismissal = before.status === "DISMISSED" && decided === before.revision;
    if (reversal?.revision === decided && !isDismissal) {
      effects = await undoPick(writer, actor, reversal);
    } else if (decided === before.revision || before.status === "OPEN") {
      await undoClosing(writer, actor, before);
    } else {
      throw new InputError("OUT_OF_DATE", "This conflict has been decided again since.", ["id"]);
    }
    const conflict = await requireConflict(tx, id);
    await audit(tx, actor, "conflictsReopen", ["conflict", conflict.id], {
      before: { status: before.status },
      after: { status: conflict.status },
    });
    return { conflict, effects };
  });
}
