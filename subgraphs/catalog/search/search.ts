import { InputError } from "../../../lib/base/index.ts";
import { type Barcode, categoryOfTags, readBarcode, tagOfWords } from "../../../lib/food/index.ts";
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
import { productWithBarcode } from "../products.ts";
import type { ViewerContext } from "../viewer-context.ts";
import { searchKeyOf, searchWordsOf } from "./document.ts";
import { prefixFirstOrder, weightedOrder } from "./ranking.ts";
import { expandTerms } from "./spelling.ts";
import { requireQuery, type Term, termQuery, termsOf } from "./terms.ts";
import { searchWeights } from "./weights.ts";

interface SearchArguments extends ListArguments {
  query: string;
  ranking?: "PREFIX_FIRST" | "WEIGHTED" | null;
}

/** Matches digits alone, a GS1 element string or a link, but not a name with a number in it. */
// oxlint-disable-next-line no-control-regex -- Scanners send FNC1 as the group separator.
const BARCODE_PATTERN = /^[\d\s-]{3,}$|^(?:\][A-Za-z]\d|\(\d\d|[\u001d\u241d^]|01\d{14})|\/01\//;

function tryReadBarcode(query: string): Barcode | undefined {
  try {
    return BARCODE_PATTERN.test(query) ? readBarcode(query) : undefined;
  } catch (error) {
    if (error instanceof InputError) {
      return undefined;
    }
    throw error;
  }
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
  const scanned = barcode && (await productWithBarcode(db, barcode, selection.country));
  if (scanned) {
    return pageOfProducts(
      db,
      narrowSelection(selection, Prisma.sql`l.product_id = ${scanned.id}`),
      args,
    );
  }

  const query = requireQuery(args.query);
  const { terms, spellings } = await expandTerms(db, selection.country, termsOf(query));
  if (terms.length === 0) {
    return pageOfProducts(db, narrowSelection(selection, Prisma.sql`false`), args);
  }

  const isWeighted = args.ranking
    ? args.ranking === "WEIGHTED"
    : await isFlagOn(scope, "new_search_ranking", selection.country);
  const order = isWeighted
    ? await loadWeightedOrder(db, viewerContext, query, terms)
    : prefixFirstOrder(selection.country, searchKeyOf(query), terms);
  const hasWords = Prisma.sql`l.document @@ ${terms.map((term) => termQuery(term)).join(" & ")}::tsquery`;
  const category = findCategory(await viewerContext.categories(), query);
  const matches = category ? Prisma.sql`${hasWords} OR l.category = ${category.slug}` : hasWords;
  const list = await pageOfProducts(db, narrowSelection(selection, matches), args, order);
  return { ...list, didYouMean: correctedQuery(query, spellings) };
}
