import { EVERYWHERE, type Lexicon } from "../../food/index.ts";
import type { Decisions, ProductEvidence } from "../evidence.ts";
import { decisionsWithout } from "./decide.ts";
import { withAllergensOfVariant } from "./merge.ts";

/**
 * A variant takes its country from the common product for as long as it has a source. One that ends
 * gives it back, with the allergens that people gave it. Returns the common products that this changes.
 */
export function updateCommonProducts<Product extends ProductEvidence>(
  products: readonly Product[],
  lexicon: Lexicon,
): Product[] {
  const commonProducts = new Map(
    products.filter(({ market }) => market === EVERYWHERE).map((each) => [each.barcode, each]),
  );
  const changed = new Set<Product>();
  for (const variant of products.filter(({ market }) => market !== EVERYWHERE)) {
    const common = commonProducts.get(variant.barcode);
    const hasSource = variant.observations.length > 0;
    if (!common || hasSource === common.variantMarkets.includes(variant.market)) {
      continue;
    }
    if (hasSource) {
      common.variantMarkets = [...common.variantMarkets, variant.market];
    } else {
      common.variantMarkets = common.variantMarkets.filter((market) => market !== variant.market);
      common.decisions = withAllergensOfVariant(common.decisions, variant.decisions, lexicon);
    }
    changed.add(common);
  }
  return [...changed];
}

/** Returns the decisions that a variant starts with. */
export function decisionsForVariant(common: Decisions): Decisions {
  return decisionsWithout(common, ["stores"]);
}
