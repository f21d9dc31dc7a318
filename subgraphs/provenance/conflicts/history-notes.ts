import { fieldRuleOf } from "../../../lib/resolve/index.ts";
import type { WriteContext, Writer } from "../write-path/commit.ts";
import type { Conflict } from "../write-path/conflict-rows.ts";
import { saveChanges } from "../write-path/history-rows.ts";

/** Adds a history entry for an act that changed no value, so that its note stays with the product. */
export async function noteInHistory(
  { tx, rules }: Writer,
  { productId, field }: Conflict,
  verb: "Resolved" | "Dismissed" | "Reopened",
  { cause, actor, reason }: WriteContext,
): Promise<void> {
  const act = `${verb} the conflict on ${fieldRuleOf(field).label.toLowerCase()}`;
  await saveChanges(tx, [
    {
      productId,
      at: new Date(rules.now),
      cause,
      actorId: actor.userId,
      reason: reason ? `${act}: ${reason}` : `${act}.`,
      importId: null,
      sourceKey: null,
      fields: {},
      effects: {},
    },
  ]);
}
