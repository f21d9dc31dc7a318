import { InputError, optionalReason } from "../../../lib/base/index.ts";
import { EVERYWHERE, type Field, readBarcode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { type Decision, isNutrientField } from "../../../lib/resolve/index.ts";
import { isListed, markMerged, productsWithBarcodes } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { mergeAvailability } from "../../stores/index.ts";
import { commit, type WriteContext, withWriter, type Writer } from "../writing/commit.ts";
import { announceConflicts } from "../writing/conflict-rows.ts";
import { type ProductDraft, openDossier, openDrafts } from "../writing/dossier.ts";
import { saveChanges } from "../writing/history-rows.ts";
import { type EditArguments, type Edited, finishAction, requireDossier } from "./edit.ts";

/** These say where and whether the duplicate was listed, and nothing of the food. */
const NOT_INHERITED: readonly Field[] = ["isRetired", "countries", "stores"];

/**
 * The kept product's decisions stand, and a table stays whole, as its values share a basis. An
 * inherited decision has not seen the kept product's claims, so those that differ open a conflict.
 */
function withInherited(kept: ProductDraft, duplicate: ProductDraft): Map<Field, Decision> {
  const unitOf = (field: Field): string =>
    isNutrientField(field) ? field.replace(/\..*/, "") : field;
  const taken = new Set([...NOT_INHERITED, ...kept.decisions.keys()].map(unitOf));
  const inherited = [...duplicate.decisions].filter(([field]) => !taken.has(unitOf(field)));
  return new Map([...inherited, ...kept.decisions]);
}

async function closeRecords(
  { tx, rules }: Writer,
  duplicateId: number,
  keptId: number,
  occasion: WriteContext,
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
  await announceConflicts(
    tx,
    closed.map(({ id }) => id),
  );

  // Whoever watches the duplicate hears of it, and can move to the kept product.
  const { actor, reason = null } = occasion;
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

/** Gives the kept product's dossier with the duplicate's content, for the caller to commit. */
export async function absorbDuplicate(
  writer: Writer,
  duplicate: ProductDraft,
  kept: ProductDraft,
  occasion: WriteContext,
): Promise<ProductDraft> {
  const { tx } = writer;
  await markMerged(tx, duplicate.productId, kept.productId);
  await mergeAvailability(tx, duplicate.productId, kept.productId);
  await closeRecords(writer, duplicate.productId, kept.productId, occasion);
  if (duplicate.market !== EVERYWHERE) {
    // The common product is sold in the variant's country again.
    const siblings = await productsWithBarcodes(tx, [readBarcode(duplicate.product.barcode)]);
    const others = siblings.filter((each) => isListed(each) && each.id !== kept.productId);
    await commit(writer, await openDrafts(tx, others), occasion);
  }
  const merged = await openDossier(tx, kept.product);
  merged.decisions = withInherited(merged, duplicate);
  return merged;
}

export function mergeProducts(
  services: Services,
  actor: Actor,
  args: EditArguments & { intoId: string },
): Promise<Edited> {
  return withWriter(services, async (writer) => {
    const occasion = { cause: "MERGE", actor, reason: optionalReason(args.reason) } as const;
    const duplicate = await requireDossier(writer, args.id);
    const kept = await requireDossier(writer, args.intoId, ["intoId"]);
    if (String(duplicate.productId) !== args.id) {
      throw new InputError(
        "ALREADY_DECIDED",
        `This product has been merged into ${duplicate.productId}.`,
        ["id"],
      );
    }
    const faults: [boolean, string][] = [
      [duplicate.productId === kept.productId, "A product cannot be merged into itself."],
      [!isListed(kept.product), "The product to keep is retired; restore it first."],
      [
        kept.market !== EVERYWHERE && kept.market !== duplicate.market,
        "The product to keep is one country's variant; merge into the common product.",
      ],
    ];
    const [, fault] = faults.find(([applies]) => applies) ?? [];
    if (fault) {
      throw new InputError("INVALID_INPUT", fault, ["intoId"]);
    }
    const merged = await absorbDuplicate(writer, duplicate, kept, occasion);
    return finishAction(writer, merged, {
      ...occasion,
      name: "productMerge",
      details: { duplicateId: args.id },
    });
  });
}
