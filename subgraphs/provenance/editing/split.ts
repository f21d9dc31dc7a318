import {
  countryName,
  InputError,
  optionalReason,
  requireCountry,
} from "../../../lib/base/index.ts";
import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { decisionsForVariant } from "../../../lib/resolve/index.ts";
import {
  isActiveVariant,
  isListed,
  type Product,
  productsWithBarcodes,
  unmarkMerged,
} from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { commitOne, withWriter, type Writer } from "../write-path/commit.ts";
import { addProductDraft, openDraft, type ProductDraft } from "../write-path/draft.ts";
import { copyRecordsToVariant, removeDuplicate } from "../write-path/variants.ts";
import {
  commitAction,
  decideFromInput,
  type EditArguments,
  type EditResult,
  requireDraft,
  requireDraftAsSeen,
} from "./edit.ts";
import type { ProductInput } from "./product-input.ts";

/** `siblings` are the catalog's rows with the product's barcode. */
export function requireSplittable(
  { product, market }: ProductDraft,
  siblings: readonly Product[],
  country: string,
): void {
  if (market !== EVERYWHERE || !isListed(product)) {
    throw new InputError(
      "INVALID_INPUT",
      "Only a listed product that is no variant can be split.",
      ["id"],
    );
  }
  const earlier = siblings.find((each) => each.market === country);
  if (earlier && isActiveVariant(earlier)) {
    const message = `${countryName(country)} has a recipe of its own already.`;
    throw new InputError("ALREADY_EXISTS", message, ["country"]);
  }
  if (earlier?.mergedIntoId && earlier.mergedIntoId !== product.id) {
    const message = `The recipe for ${countryName(country)} has been merged into another product.`;
    throw new InputError("ALREADY_EXISTS", message, ["country"]);
  }
  if (product.facts.countries?.join() === country) {
    throw new InputError(
      "INVALID_INPUT",
      `The product is sold only in ${countryName(country)}; edit it instead.`,
      ["country"],
    );
  }
}

/** Brings back a variant that has ended or been merged back, with what sources have said of it. */
async function reopenVariant(
  { tx }: Writer,
  common: ProductDraft,
  row: Product,
): Promise<ProductDraft> {
  // Scans stay with the common product, as they do in a first split.
  await unmarkMerged(tx, row, []);
  removeDuplicate(common, row);
  // It has been sold nowhere meanwhile, so this is a change even if it returns as it was.
  const { countries: _, ...facts } = row.facts;
  return openDraft(tx, { ...row, facts, mergedIntoId: null });
}

export function splitVariant(
  services: Services,
  actor: Actor,
  args: EditArguments & { country: string; input?: ProductInput | null },
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const context = { cause: "SPLIT", actor, reason: optionalReason(args.reason) } as const;
    const country = requireCountry(args.country);
    const common = await requireDraftAsSeen(writer, args);
    const siblings = await productsWithBarcodes(writer.tx, [
      { code: common.barcode, inStoreItem: null },
    ]);
    requireSplittable(common, siblings, country);

    const earlier = siblings.find(({ market }) => market === country);
    const copy = earlier
      ? await reopenVariant(writer, common, earlier)
      : await addProductDraft(writer.tx, readStoredCode(common.product.barcode), country);
    await copyRecordsToVariant(writer.tx, common, copy, () => true);
    copy.decisions = decisionsForVariant(common.decisions);
    common.variantMarkets.push(country);
    await commitOne(writer, common, context);
    await commitOne(writer, copy, context);

    // The input is a second write, so that the variant's history shows how it differs.
    const variant = await requireDraft(writer, String(copy.productId));
    const decided = await decideFromInput(writer, variant, args.input ?? {});
    const details = { country, splitFromId: String(common.productId) };
    return commitAction(writer, variant, {
      ...context,
      name: "productSplitVariant",
      decided,
      details,
    });
  });
}
