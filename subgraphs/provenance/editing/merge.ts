import { InputError, optionalReason } from "../../../lib/base/index.ts";
import { EVERYWHERE, type Field, readBarcode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { type Decision, isNutrientField } from "../../../lib/resolve/index.ts";
import { isListed, markMerged, productsWithBarcodes } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { mergeAvailability } from "../../stores/index.ts";
import { commit, withWriter, type WriteContext, type Writer } from "../write-path/commit.ts";
import { publishConflictChanges } from "../write-path/conflict-rows.ts";
import { openDraft, openDrafts, type ProductDraft } from "../write-path/draft.ts";
import { saveChanges } from "../write-path/history-rows.ts";
import { commitAction, type EditArguments, type EditResult, requireDraft } from "./edit.ts";

/** These fields say where and whether the duplicate was listed, and do not describe the food. */
const NOT_INHERITED: readonly Field[] = ["isRetired", "countries", "stores"];

/**
 * Adds the duplicate's decisions to the kept product's, which win. A nutrition table is inherited
 * whole or not at all, as its values share a basis. An inherited decision has not seen the kept
 * product's claims, so those that differ open a conflict.
 */
function mergedDecisions(kept: ProductDraft, duplicate: ProductDraft): Map<Field, Decision> {
  const groupOf = (field: Field): string =>
    isNutrientField(field) ? field.replace(/\..*/, "") : field;
  const excluded = new Set([...NOT_INHERITED, ...kept.decisions.keys()].map(groupOf));
  const inherited = [...duplicate.decisions].filter(([field]) => !excluded.has(groupOf(field)));
  return new Map([...inherited, ...kept.decisions]);
}

async function closeDuplicate(
  { tx, rules }: Writer,
  duplicateId: number,
  keptId: number,
  context: WriteContext,
): Promise<void> {
  const where = { productId: duplicateId };
  const at = new Date(rules.now);
  await tx.resolution.deleteMany({ where });
  await tx.decision.deleteMany({ where });
  await tx.submission.updateMany({ where, data: { productId: keptId } });
  const closed = await tx.conflict.updateManyAndReturn({
    where: { ...where, status: "OPEN" },
    data: { status: "AUTO_RESOLVED", closedAt: at, note: "The product was merged into another." },
  });
  await tx.conflict.updateMany({ where, data: { isMoot: true } });
  await publishConflictChanges(
    tx,
    closed.map(({ id }) => id),
  );

  // This entry notifies the duplicate's subscribers, who can then switch to the kept product.
  const { actor, reason = null } = context;
  const entry = {
    at,
    cause: "MERGE",
    actorId: actor.userId,
    reason,
    importId: null,
    sourceKey: null,
  } as const;
  await saveChanges(tx, [{ ...entry, ...where, fields: {}, effects: {} }]);
}

/** Merges the duplicate, and returns a new draft of the kept product for the caller to commit. */
export async function mergeDuplicate(
  writer: Writer,
  duplicate: ProductDraft,
  kept: ProductDraft,
  context: WriteContext,
): Promise<ProductDraft> {
  const { tx } = writer;
  await markMerged(tx, duplicate.productId, kept.productId);
  await mergeAvailability(tx, duplicate.productId, kept.productId);
  await closeDuplicate(writer, duplicate.productId, kept.productId, context);
  if (duplicate.market !== EVERYWHERE) {
    // The common product is sold in the variant's country again.
    const siblings = await productsWithBarcodes(tx, [readBarcode(duplicate.product.barcode)]);
    const others = siblings.filter((each) => isListed(each) && each.id !== kept.productId);
    await commit(writer, await openDrafts(tx, others), context);
  }
  const merged = await openDraft(tx, kept.product);
  merged.decisions = mergedDecisions(merged, duplicate);
  return merged;
}

export function mergeProducts(
  services: Services,
  actor: Actor,
  args: EditArguments & { intoId: string },
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const context = { cause: "MERGE", actor, reason: optionalReason(args.reason) } as const;
    const duplicate = await requireDraft(writer, args.id);
    const kept = await requireDraft(writer, args.intoId, ["intoId"]);
    if (String(duplicate.productId) !== args.id) {
      throw new InputError(
        "ALREADY_DECIDED",
        `This product has been merged into ${duplicate.productId}.`,
        ["id"],
      );
    }
    const checks: [boolean, string][] = [
      [duplicate.productId === kept.productId, "A product cannot be merged into itself."],
      [!isListed(kept.product), "The product to keep is retired; restore it first."],
      [
        kept.market !== EVERYWHERE && kept.market !== duplicate.market,
        "The product to keep is one country's variant; merge into the common product.",
      ],
    ];
    const [, problem] = checks.find(([applies]) => applies) ?? [];
    if (problem) {
      throw new InputError("INVALID_INPUT", problem, ["intoId"]);
    }
    const merged = await mergeDuplicate(writer, duplicate, kept, context);
    return commitAction(writer, merged, {
      ...context,
      name: "productMerge",
      details: { duplicateId: args.id },
    });
  });
}
