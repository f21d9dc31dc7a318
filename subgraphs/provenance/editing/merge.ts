import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import { isAboutCountry, mergedDecisions, mergeTargetsOf } from "../../../lib/resolve/index.ts";
import { isListed, markMerged, productsWithBarcodes } from "../../catalog/index.ts";
import { mergeAvailability } from "../../stores/index.ts";
import {
  commit,
  computeUpdate,
  type ProductUpdate,
  type WriteContext,
  type Writer,
} from "../write-path/commit.ts";
import { publishConflictChanges } from "../write-path/conflict-rows.ts";
import { openDraft, openDrafts, type ProductDraft, rowsOfDraft } from "../write-path/draft.ts";
import { saveChanges } from "../write-path/history-rows.ts";
import type { Rules } from "../write-path/rules.ts";
import { copyRecordsToVariant, openVariantsOf } from "../write-path/variants.ts";
import { notifyWatchers } from "../write-path/watchers.ts";

async function closeDuplicate(
  { tx, rules }: Writer,
  duplicateId: number,
  keptId: number,
): Promise<void> {
  const where = { productId: duplicateId };
  await tx.resolution.deleteMany({ where });
  await tx.decision.deleteMany({ where });
  await tx.submission.updateMany({ where, data: { productId: keptId } });
  const closed = await tx.conflict.updateManyAndReturn({
    where: { ...where, status: "OPEN" },
    data: {
      status: "AUTO_RESOLVED",
      closedAt: new Date(rules.now),
      note: "The product was merged into another.",
    },
  });
  await tx.conflict.updateMany({ where, data: { isMoot: true } });
  await publishConflictChanges(
    tx,
    closed.map(({ id }) => id),
  );
}

/** What changes for someone who was served `before`, as it is stored, and is now served `after`. */
export function differenceBetween(
  before: ProductDraft,
  after: ProductDraft,
  rules: Rules,
): ProductUpdate {
  return computeUpdate({ ...after, product: before.product, sheet: before.sheet }, rules);
}

/** Gives the duplicate a last history entry, which says what its barcode means from now on. */
async function recordMerge(
  { tx, rules }: Writer,
  duplicate: ProductDraft,
  merged: ProductDraft,
  { actor, reason = null }: WriteContext,
): Promise<void> {
  const { fields, effects } = differenceBetween(duplicate, merged, rules);
  const entry = {
    at: new Date(rules.now),
    cause: "MERGE",
    actorId: actor.userId,
    reason,
    importId: null,
    sourceKey: null,
  } as const;
  const ids = await saveChanges(tx, [
    { ...entry, productId: duplicate.productId, fields, effects },
  ]);
  await notifyWatchers(
    tx,
    [...ids.values()].map((changeId) => ({
      changeId,
      rows: rowsOfDraft(duplicate),
      hasVariants: true,
    })),
  );
}

/** Merges the duplicate, and returns a new draft of the kept product for the caller to commit. */
export async function mergeDuplicate(
  writer: Writer,
  duplicate: ProductDraft,
  target: ProductDraft,
  context: WriteContext,
): Promise<ProductDraft> {
  const { tx, rules } = writer;
  const barcodes = target.market === EVERYWHERE ? [target.barcode] : [];
  const { kept, reached } = mergeTargetsOf(duplicate, target, await openVariantsOf(tx, barcodes));

  for (const variant of reached) {
    variant.decisions = mergedDecisions(variant, duplicate, rules);
    await copyRecordsToVariant(tx, duplicate, variant, (record) =>
      isAboutCountry(record, variant.market),
    );
  }
  await commit(writer, reached, context);

  await markMerged(tx, duplicate.productId, kept.productId);
  await mergeAvailability(tx, duplicate.productId, kept.productId);
  await closeDuplicate(writer, duplicate.productId, kept.productId);
  if (duplicate.market !== EVERYWHERE) {
    // The common product is sold in the variant's country again.
    const siblings = await productsWithBarcodes(tx, [readStoredCode(duplicate.barcode)]);
    const others = siblings.filter((each) => isListed(each) && each.id !== kept.productId);
    await commit(writer, await openDrafts(tx, others), context);
  }

  const merged = await openDraft(tx, kept.product);
  merged.decisions = mergedDecisions(kept, duplicate, rules);
  await recordMerge(writer, duplicate, merged, context);
  // The duplicate's watchers have been told, and need not hear the kept product's entry as well.
  merged.duplicates = kept.duplicates;
  return merged;
}

export function mergeProblem(duplicate: ProductDraft, kept: ProductDraft): string | undefined {
  const checks: [boolean, string][] = [
    [duplicate.productId === kept.productId, "A product cannot be merged into itself."],
    [!isListed(kept.product), "The product to keep is retired; restore it first."],
    [
      kept.market !== EVERYWHERE && kept.market !== duplicate.market,
      "The product to keep is one country's variant; merge into the common product.",
    ],
  ];
  return checks.find(([applies]) => applies)?.[1];
}
