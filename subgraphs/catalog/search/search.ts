import { type Barcode, categoryOfTags, tagOfWords } from "../../../lib/food/index.ts";
import { Prisma, type Queryable } from "../../../lib/platform/index.ts";
import type { RequestScope } from "../../contracts/index.ts";
import { isFlagOn } from "../../flags/index.ts";
import { findCategory } from "../categories.ts";
import type { Order } from "../lists/order.ts";
import {
  type ListArguments,
  narrowSelection,
  pageOfProducts,
  type ProductList,
  selectProducts,
} from "../lists/product-list.ts";
import { isListed, productWithBarcode } from "../products.ts";
import type { ViewerContext } from "../viewer-context.ts";
import { everyProductWithBarcode, tryReadBarcode } from "./barcode-query.ts";
import { searchKeyOf, searchWordsOf } from "./document.ts";
import { prefixFirstOrder, weightedOrder } from "./ranking.ts";
import { expandTerms } from "./spelling.ts";
import { queryOfTerms, requireQuery, type Term, termsOf } from "./terms.ts";
import { searchWeights } from "./weights.ts";

interface SearchArguments extends ListArguments {
  query: string;
  ranking?: "PREFIX_FIRST" | "WEIGHTED" | null;
}

/** The product that a barcode finds in a country, or those that it finds in any. */
async function listedIdsWithBarcode(
  db: Queryable,
  barcode: Barcode,
  country: string | null,
): Promise<number[]> {
  const found = country
    ? [await productWithBarcode(db, barcode, country)]
    : await everyProductWithBarcode(db, barcode);
  return found.flatMap((product) => (product && isListed(product) ? product.id : []));
}

async function loadWeightedOrder(
  db: Queryable,
  viewerContext: ViewerContext,
  query: string,
  terms: Term[],
): Promise<Order> {
  const categories = await viewerContext.categories();
  const namedCategories = terms.flatMap(({ typed, corrections }) => {
    const word = corrections[0] ?? typed;
    const tag = tagOfWords(word);
    return findCategory(categories, word)?.slug ?? (tag && categoryOfTags([tag])) ?? [];
  });
  return weightedOrder(searchKeyOf(query), terms, namedCategories, await searchWeights(db));
}

/** The query with its typos corrected and its other words as typed. Null if it has no typos. */
function correctedQuery(query: string, spellings: Map<string, string>): string | null {
  const correct = (word: string): string => spellings.get(searchWordsOf(word)[0] ?? "") ?? word;
  return spellings.size > 0 ? query.replace(/[\p{L}\p{M}\p{N}'’]+/gu, correct) : null;
}

export async function searchProducts(
  scope: RequestScope,
  viewerContext: ViewerContext,
  args: SearchArguments,
): Promise<ProductList> {
  const { db } = scope;
  // Barcodes are tried first, because an element string or a link may exceed a query's length
  // limit.
  const barcode = tryReadBarcode(args.query.trim());
  const selection = await selectProducts(viewerContext, args);
  const country = args.allCountries ? null : selection.country;
  const scannedIds = barcode ? await listedIdsWithBarcode(db, barcode, country) : [];
  if (scannedIds.length > 0) {
    return pageOfProducts(
      db,
      narrowSelection(selection, Prisma.sql`l.product_id = ANY(${scannedIds}::int[])`),
      args,
    );
  }

  const query = requireQuery(args.query);
  const { terms, spellings } = await expandTerms(db, country, termsOf(query));
  if (terms.length === 0) {
    return pageOfProducts(db, narrowSelection(selection, Prisma.sql`false`), args);
  }

  const isWeighted = args.ranking
    ? args.ranking === "WEIGHTED"
    : await isFlagOn(scope, "new_search_ranking", selection.country);
  const order = isWeighted
    ? await loadWeightedOrder(db, viewerContext, query, terms)
    : prefixFirstOrder(country, searchKeyOf(query), terms);
  const hasWords = Prisma.sql`l.document @@ ${queryOfTerms(terms)}::tsquery`;
  const category = findCategory(await viewerContext.categories(), query);
  const matches = category ? Prisma.sql`${hasWords} OR l.category = ${category.slug}` : hasWords;
  const list = await pageOfProducts(db, narrowSelection(selection, matches), args, order);
  return { ...list, didYouMean: correctedQuery(query, spellings) };
}
