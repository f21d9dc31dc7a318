import { EVERYWHERE, type Facts, type Lexicon } from "../../food/index.ts";
import type { Decisions, ProductEvidence } from "../evidence.ts";
import { decisionsWithout } from "./decide.ts";
import { withAllergensOfVariant } from "./merge.ts";

/** A product's evidence, with what it served before this write and the rows that were merged into it. */
interface ProductInWrite extends ProductEvidence {
  product: { facts: Facts };
  duplicates: readonly Pick<ProductEvidence, "barcode" | "market">[];
}

/** For each barcode, its common product, or the product that this has been merged into. */
function commonProductsOf<Product extends ProductInWrite>(
  products: readonly Product[],
): Map<string, Product> {
  return new Map(
    products.flatMap((product) =>
      [product, ...product.duplicates]
        .filter(({ market }) => market === EVERYWHERE)
        .map(({ barcode }) => [barcode, product] as const),
    ),
  );
}

/**
 * A variant takes its country from the common product for as long as it has a source. One that ends
 * gives it back, with the allergens that people gave it. Returns the products that this changes.
 */
export function updateCommonProducts<Product extends ProductInWrite>(
  products: readonly Product[],
  lexicon: Lexicon,
): Product[] {
  const commonProducts = commonProductsOf(products);
  const changed = new Set<Product>();
  for (const variant of products.filter(({ market }) => market !== EVERYWHERE)) {
    const common = commonProducts.get(variant.barcode);
    if (!common || common === variant) {
      continue;
    }
    const hasSource = variant.observations.length > 0;
    // Only a variant that has a source is sold anywhere.
    if (!hasSource && variant.product.facts.countries) {
      common.decisions = withAllergensOfVariant(common.decisions, variant.decisions, lexicon);
      changed.add(common);
    }
    const isOwnVariant = common.barcode === variant.barcode;
    if (isOwnVariant && hasSource !== common.variantMarkets.includes(variant.market)) {
      const others = common.variantMarkets.filter((market) => market !== variant.market);
      common.variantMarkets = hasSource ? [...others, variant.market] : others;
      changed.add(common);
    }
  }
  return [...changed];
}

/** Returns the decisions that a variant starts with. */
export function decisionsForVariant(common: Decisions): Decisions {
  return decisionsWithout(common, ["stores"]);
}
