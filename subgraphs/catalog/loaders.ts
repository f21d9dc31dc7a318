import DataLoader from "dataloader";
import type { Barcode } from "../../lib/food/index.ts";
import { createRowCache, listLoader, type Loader, rowLoader } from "../../lib/platform/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { countriesWithCodes, type Country } from "./countries.ts";
import {
  type BarcodeMatch,
  findBarcodeMatches,
  type Product,
  productsWithBarcodes,
  productsWithIds,
} from "./products.ts";
import { createViewerContext, type ViewerContext } from "./viewer-context.ts";

interface Loaders extends ViewerContext {
  product: Loader<number, Product | null>;
  barcodeMatches: Loader<Barcode, BarcodeMatch[]>;
  withBarcode: Loader<string, Product[]>;
  /** Keyed by the id of the product that they were merged into. */
  duplicates: Loader<number, Pick<Product, "barcode">[]>;
  countryWithCode: Loader<string, Country | null>;
}

export type Context = SubgraphContext<Loaders>;

const productCache = createRowCache<number, Product | null>("products", 10_000);

/** Other subgraphs use this loader too. Create one for each request. */
export function productLoader(scope: RequestScope): Loader<number, Product | null> {
  return rowLoader(
    (ids) => productsWithIds(scope.db, ids),
    (product) => product.id,
    productCache.entriesFor(scope),
  );
}

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  const product = productLoader(scope);

  async function loadBarcodeMatches(barcodes: readonly Barcode[]): Promise<BarcodeMatch[][]> {
    const found = barcodes.map(await findBarcodeMatches(db, barcodes));
    // The other subgraphs are about to ask for these products by id.
    found.flat().forEach((match) => product.prime(match.product.id, match.product));
    return found;
  }

  return {
    ...createViewerContext(scope),
    product,
    barcodeMatches: new DataLoader(loadBarcodeMatches),
    withBarcode: listLoader(
      (codes) =>
        productsWithBarcodes(
          db,
          codes.map((code) => ({ code, inStoreItem: null })),
        ),
      ({ barcode }) => barcode,
    ),
    duplicates: listLoader(
      (ids) =>
        db.product.findMany({
          where: { mergedIntoId: { in: [...ids] } },
          select: { barcode: true, mergedIntoId: true },
          orderBy: { id: "asc" },
        }),
      ({ mergedIntoId }) => mergedIntoId ?? 0,
    ),
    countryWithCode: rowLoader(
      (codes) => countriesWithCodes(db, codes),
      (country) => country.code,
    ),
  };
}
