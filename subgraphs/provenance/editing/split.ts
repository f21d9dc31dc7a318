import { InputError, optionalReason, requireCountry } from "../../../lib/base/index.ts";
import { EVERYWHERE, type Field, readBarcode } from "../../../lib/food/index.ts";
import type { Actor } from "../../../lib/platform/index.ts";
import { claimsIn } from "../../../lib/resolve/index.ts";
import { isListed, productsWithBarcodes } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { commitOne, withWriter, type Writer } from "../writing/commit.ts";
import { addDossier, type ProductDraft, observationIn } from "../writing/dossier.ts";
import {
  decideInput,
  type EditArguments,
  type Edited,
  finishAction,
  requireDossier,
} from "./edit.ts";
import type { ProductInput } from "./product-input.ts";

/** Sources do not say which store is in which country, so the variant starts with none. */
const NOT_COPIED: readonly Field[] = ["stores"];

async function requireSplittable(
  { tx }: Writer,
  { product, market }: ProductDraft,
  country: string,
): Promise<void> {
  if (market !== EVERYWHERE || !isListed(product)) {
    throw new InputError(
      "INVALID_INPUT",
      "Only a listed product that is no variant can be split.",
      ["id"],
    );
  }
  const siblings = await productsWithBarcodes(tx, [{ code: product.barcode, inStoreItem: null }]);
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

/** The copies belong to no import, so undoing one leaves the variant as the curator made it. */
function copyCase(from: ProductDraft, to: ProductDraft): void {
  const ownLast = from.observations.toSorted(
    (a, b) => Number(a.productId === from.productId) - Number(b.productId === from.productId),
  );
  for (const { source, claims } of ownLast) {
    for (const [field, [value, at]] of claimsIn(claims).filter(
      ([each]) => !NOT_COPIED.includes(each),
    )) {
      observationIn(to, source).claims[field] = [value, at];
    }
  }
  to.decisions = new Map([...from.decisions].filter(([field]) => !NOT_COPIED.includes(field)));
}

export function splitVariant(
  services: Services,
  actor: Actor,
  args: EditArguments & { country: string; input?: ProductInput | null },
): Promise<Edited> {
  return withWriter(services, async (writer) => {
    const occasion = { cause: "SPLIT", actor, reason: optionalReason(args.reason) } as const;
    const country = requireCountry(args.country);
    const common = await requireDossier(writer, args.id);
    await requireSplittable(writer, common, country);

    const copy = await addDossier(writer.tx, readBarcode(common.product.barcode), country);
    copyCase(common, copy);
    common.variantMarkets.push(country);
    await commitOne(writer, common, occasion);
    await commitOne(writer, copy, occasion);

    // A second write, so that the variant's history shows how it differs.
    const variant = await requireDossier(writer, String(copy.productId));
    const decided = await decideInput(writer, variant, args.input ?? {});
    const details = { country, splitFromId: String(common.productId) };
    return finishAction(writer, variant, {
      ...occasion,
      name: "productSplitVariant",
      decided,
      details,
    });
  });
}
