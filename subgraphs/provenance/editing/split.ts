import { InputError, optionalReason, requireCountry } from "../../../lib/base/index.ts";
import { EVERYWHERE, readStoredCode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { decisionsForVariant } from "../../../lib/resolve/index.ts";
import { isListed, productsWithBarcodes } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { commitOne, withWriter } from "../write-path/commit.ts";
import { addProductDraft, type CatalogRow, type ProductDraft } from "../write-path/draft.ts";
import { copyRecordsToVariant } from "../write-path/variants.ts";
import {
  commitAction,
  decideFromInput,
  type EditArguments,
  type EditResult,
  requireDraft,
} from "./edit.ts";
import type { ProductInput } from "./product-input.ts";

/** `siblings` are the catalog's rows with the product's barcode. */
export function requireSplittable(
  { product, market }: ProductDraft,
  siblings: readonly CatalogRow[],
  country: string,
): void {
  if (market !== EVERYWHERE || !isListed(product)) {
    throw new InputError(
      "INVALID_INPUT",
      "Only a listed product that is no variant can be split.",
      ["id"],
    );
  }
  if (siblings.some((each) => each.market === country)) {
    throw new InputError("ALREADY_EXISTS", `A variant for ${country} has been split off before.`, [
      "country",
    ]);
  }
  if (product.facts.countries?.join() === country) {
    throw new InputError(
      "INVALID_INPUT",
      `The product is sold only in ${country}; edit it instead.`,
      ["country"],
    );
  }
}

export function splitVariant(
  services: Services,
  actor: Actor,
  args: EditArguments & { country: string; input?: ProductInput | null },
): Promise<EditResult> {
  return withWriter(services, async (writer) => {
    const context = { cause: "SPLIT", actor, reason: optionalReason(args.reason) } as const;
    const country = requireCountry(args.country);
    const common = await requireDraft(writer, args.id);
    const siblings = await productsWithBarcodes(writer.tx, [
      { code: common.barcode, inStoreItem: null },
    ]);
    requireSplittable(common, siblings, country);

    const copy = await addProductDraft(writer.tx, readStoredCode(common.product.barcode), country);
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
