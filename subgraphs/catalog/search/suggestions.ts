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

const MOST_CATEGORIES = 2;
const MOST_BRANDS = 3;

/** Products often share a name, so more are read than will be shown. */
const PRODUCTS_READ = 50;

function startsAWord(text: string, key: string): boolean {
  return ` ${searchKeyOf(text)}`.includes(` ${key}`);
}

/** What someone who is still typing may mean: categories, then brands, then distinct names. */
export async function suggest(
  scope: RequestScope,
  audience: ViewerContext,
  { query, country, first }: SuggestionArguments,
): Promise<Suggestion[]> {
  const most = requireInRange(first ?? 8, [1, 20], ["first"]);
  const args = { query, country, first: PRODUCTS_READ, ranking: "PREFIX_FIRST" } as const;
  const found = await searchProducts(scope, audience, args);
  const key = searchKeyOf(query);
  if (!key) {
    return [];
  }

  const categories = (await audience.categories()).flatMap((category): Suggestion[] => {
    const text = [category.name, ...Object.values(category.names)].find((name) =>
      startsAWord(name, key),
    );
    return text ? [{ kind: "CATEGORY", text, category }] : [];
  });
  const ofBrand = narrowSelection(found, Prisma.sql`starts_with(l.brand_key, ${key})`);
  const brands = await countFacet(scope.db, ofBrand, "brand");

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
    ...categories.slice(0, MOST_CATEGORIES),
    ...brands
      .slice(0, MOST_BRANDS)
      .map(({ value }): Suggestion => ({ kind: "BRAND", text: value })),
    ...byName.values(),
  ].slice(0, most);
}
