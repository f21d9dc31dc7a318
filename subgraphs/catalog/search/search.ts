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
import { prefixFirst, weighted } from "./ranking.ts";
import { widenTerms } from "./spelling.ts";
import { requireQuery, type Term, termQuery, termsOf } from "./terms.ts";
import { searchWeights } from "./weights.ts";

export interface SearchArguments extends ListArguments {
  query: string;
  ranking?: "PREFIX_FIRST" | "WEIGHTED" | null;
}

/** Digits alone, a GS1 element string or a link. A name with a number in it is none of them. */
// oxlint-disable-next-line no-control-regex -- Scanners send FNC1 as the group separator.
const LOOKS_LIKE_BARCODE = /^[\d\s-]{3,}$|^(?:\][A-Za-z]\d|\(\d\d|[\u001d\u241d^]|01\d{14})|\/01\//;

function barcodeIn(query: string): Barcode | undefined {
  try {
    return LOOKS_LIKE_BARCODE.test(query) ? readBarcode(query) : undefined;
  } catch (error) {
    if (error instanceof InputError) {
      return undefined;
    }
    throw error;
  }
}

async function weightedOrder(
  db: Queryable,
  audience: ViewerContext,
  query: string,
  terms: Term[],
): Promise<Order> {
  const categories = await audience.categories();
  const named = terms.flatMap(({ typed, corrections }) => {
    const word = corrections[0] ?? typed;
    const tag = tagOfWords(word);
    return findCategory(categories, word)?.slug ?? (tag && categoryOfTags([tag])) ?? [];
  });
  return weighted(searchKeyOf(query), terms, named, await searchWeights(db));
}

/** The query with its slips mended, and its other words as they were typed. */
function mended(query: string, spellings: Map<string, string>): string | null {
  const mend = (word: string): string => spellings.get(searchWordsOf(word)[0] ?? "") ?? word;
  return spellings.size > 0 ? query.replace(/[\p{L}\p{M}\p{N}'’]+/gu, mend) : null;
}

export async function searchProducts(
  scope: RequestScope,
  audience: ViewerContext,
  args: SearchArguments,
): Promise<ProductList> {
  const { db } = scope;
  // An element string or a link is longer than any words that are worth searching for.
  const barcode = barcodeIn(args.query.trim());
  const selection = await selectProducts(audience, args);
  const scanned = barcode && (await productWithBarcode(db, barcode, selection.country));
  if (scanned) {
    return pageOfProducts(
      db,
      narrowSelection(selection, Prisma.sql`l.product_id = ${scanned.id}`),
      args,
    );
  }

  const query = requireQuery(args.query);
  const { terms, spellings } = await widenTerms(db, selection.country, termsOf(query));
  if (terms.length === 0) {
    return pageOfProducts(db, narrowSelection(selection, Prisma.sql`false`), args);
  }

  const isWeighted = args.ranking
    ? args.ranking === "WEIGHTED"
    : await isFlagOn(scope, "new_search_ranking", selection.country);
  const order = isWeighted
    ? await weightedOrder(db, audience, query, terms)
    : prefixFirst(selection.country, searchKeyOf(query), terms);
  const hasWords = Prisma.sql`l.document @@ ${terms.map((term) => termQuery(term)).join(" & ")}::tsquery`;
  const shelf = findCategory(await audience.categories(), query);
  const matches = shelf ? Prisma.sql`${hasWords} OR l.category = ${shelf.slug}` : hasWords;
  const list = await pageOfProducts(db, narrowSelection(selection, matches), args, order);
  return { ...list, didYouMean: mended(query, spellings) };
}
