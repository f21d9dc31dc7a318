import { countryName, InputError, optionalReason, quote } from "../../../lib/base/index.ts";
import { type Actor, withRollback } from "../../../lib/platform/index.ts";
import { describeEffects, isEquivalent } from "../../../lib/resolve/index.ts";
import { scanCountsOf } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { countPrices } from "../../stores/index.ts";
import { withWriter, type WriteContext, type Writer } from "../write-path/commit.ts";
import type { ProductDraft } from "../write-path/draft.ts";
import { openVariantsOf } from "../write-path/variants.ts";
import {
  commitAction,
  describeProduct,
  type EditArguments,
  type EditResult,
  requireDraftAsSeen,
} from "./edit.ts";
import { differenceBetween, mergeDuplicate, mergeProblem } from "./merge.ts";

interface MergeArguments extends EditArguments {
  intoId: string;
  intoRevision?: string | null;
  dryRun?: boolean | null;
}

const PRODUCT_TO_KEEP = {
  noun: "The product to keep",
  argument: "intoRevision",
  idArgument: "intoId",
};

/** A price is for a pack, so two sizes are seldom one product. */
function sizeNotices(duplicate: ProductDraft, kept: ProductDraft): string[] {
  const [own, other] = [duplicate, kept].map(({ product }) => product.facts.quantity);
  return own && other && !isEquivalent("quantity", own, other)
    ? [`The pack sizes differ: ${quote(own)} is merged into ${quote(other)}.`]
    : [];
}

/** Says what has changed in the kept product's variants, which were `before` until the merge. */
async function variantNotices(
  { tx, rules }: Writer,
  before: readonly ProductDraft[],
  kept: ProductDraft,
): Promise<string[]> {
  return (await openVariantsOf(tx, [kept.barcode])).flatMap((variant) => {
    const earlier = before.find(({ productId }) => productId === variant.productId);
    const effects =
      earlier && variant.productId !== kept.productId
        ? describeEffects(differenceBetween(earlier, variant, rules).effects)
        : [];
    const messages = effects.map(({ message }) => message).join("; ");
    return messages
      ? `The recipe for ${countryName(variant.market)} changes too. ${messages}.`
      : [];
  });
}

async function mergeAndReport(
  writer: Writer,
  duplicate: ProductDraft,
  target: ProductDraft,
  context: WriteContext,
): Promise<EditResult> {
  const { tx, rules } = writer;
  const { productId: duplicateId } = duplicate;
  const variants = await openVariantsOf(tx, [target.barcode]);
  const priceCount = await countPrices(tx, duplicateId);
  const scanCount = (await scanCountsOf(tx, [duplicateId])).get(duplicateId) ?? 0;

  const merged = await mergeDuplicate(writer, duplicate, target, context);
  const { fields, effects } = differenceBetween(duplicate, merged, rules);
  const details = {
    duplicateId: String(duplicateId),
    duplicate: describeProduct(duplicate),
    kept: describeProduct(merged),
  };
  const result = await commitAction(writer, merged, { ...context, name: "productMerge", details });
  return {
    ...result,
    notices: [
      ...result.notices,
      ...sizeNotices(duplicate, merged),
      ...(await variantNotices(writer, variants, merged)),
    ],
    merge: { priceCount, scanCount, duplicate: { fields, effects } },
  };
}

/** A curator's merge. Its dry run is the merge itself, rolled back, so that the two cannot differ. */
export function mergeProducts(
  services: Services,
  actor: Actor,
  args: MergeArguments,
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const context = { cause: "MERGE", actor, reason: optionalReason(args.reason) } as const;
    const duplicate = await requireDraftAsSeen(writer, args);
    const into = { id: args.intoId, revision: args.intoRevision };
    const target = await requireDraftAsSeen(writer, into, PRODUCT_TO_KEEP);
    if (String(duplicate.productId) !== args.id) {
      const message = `This product has been merged into ${duplicate.productId}.`;
      throw new InputError("ALREADY_DECIDED", message, ["id"]);
    }
    const problem = mergeProblem(duplicate, target);
    if (problem) {
      throw new InputError("INVALID_INPUT", problem, ["intoId"]);
    }
    const merge = (): Promise<EditResult> => mergeAndReport(writer, duplicate, target, context);
    return args.dryRun ? withRollback(writer.tx, merge) : merge();
  });
}
