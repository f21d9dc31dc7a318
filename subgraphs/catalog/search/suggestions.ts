import { requireInRange } from "../../../lib/base/index.ts";
import { Prisma } from "../../../lib/platform/index.ts";
import type { RequestScope } from "../../contracts/index.ts";
import type { Category } from "../categories.ts";
import { countFacet, narrowSelection } from "../lists/product-list.ts";
import { type Product, productsWithIds } from "../products.ts";
import type { ViewerContext } from "../viewer-context.ts";
import { searchKeyOf } from "./document.ts";
import { searchProducts } from "./search.ts";

export interface Suggestion {
  kind: "CATEGORY" | "BRAND" | "PRODUCT";
  text: string;
  category?: Category;
  product?: Product;
}

interface SuggestionArguments {
  query: string;
  country?: string | null;
  first?: number | null;
}

const MAX_CATEGORIES = 2;
const MAX_BRANDS = 3;

/** Products often share a name, so more are read than will be shown. */
const PRODUCTS_TO_READ = 50;

function hasWordStartingWith(text: string, key: string): boolean {
  return ` ${searchKeyOf(text)}`.includes(` ${key}`);
}

/** Suggests completions for a partly typed query: categories, then brands, then distinct names. */
export async function suggest(
  scope: RequestScope,
  viewerContext: ViewerContext,
  { query, country, first }: SuggestionArguments,
): Promise<Suggestion[]> {
  const limit = requireInRange(first ?? 8, [1, 20], ["first"]);
  const args = { query, country, first: PRODUCTS_TO_READ, ranking: "PREFIX_FIRST" } as const;
  const found = await searchProducts(scope, viewerContext, {
    ...args,
    filter: { isDoubtful: false },
  });
  const key = searchKeyOf(query);
  if (!key) {
    return [];
  }

  const categories = (await viewerContext.categories()).flatMap((category): Suggestion[] => {
    const text = [category.name, ...Object.values(category.names)].find((name) =>
      hasWordStartingWith(name, key),
    );
    return text ? [{ kind: "CATEGORY", text, category }] : [];
  });
  const brandSelection = narrowSelection(found, Prisma.sql`starts_with(l.brand_key, ${key})`);
  const brands = await countFacet(scope.db, brandSelection, "brand");

  const ids = found.nodes.map(({ productId }) => productId);
  const products = await productsWithIds(scope.db, ids);
  const byName = new Map<string, Suggestion>();
  for (const product of products.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))) {
    const text = product.facts.name;
    if (text && !byName.has(searchKeyOf(text))) {
      byName.set(searchKeyOf(text), { kind: "PRODUCT", text, product });
    }
  }

  return [
    ...categories.slice(0, MAX_CATEGORIES),
    ...brands.slice(0, MAX_BRANDS).map(({ value }): Suggestion => ({ kind: "BRAND", text: value })),
    ...byName.values(),
  ].slice(0, limit);
}
