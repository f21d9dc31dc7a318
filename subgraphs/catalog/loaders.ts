import DataLoader from "dataloader";
import type { Barcode } from "../../lib/food/index.ts";
import { createRowCache, listLoader, type Loader, rowLoader } from "../../lib/platform/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { countriesWithCodes, type Country } from "./countries.ts";
import {
  type Candidate,
  candidatesFor,
  type Product,
  productsWithBarcodes,
  productsWithIds,
} from "./products.ts";
import { createViewerContext, type ViewerContext } from "./viewer-context.ts";

interface Loaders extends ViewerContext {
  product: Loader<number, Product | null>;
  candidates: Loader<Barcode, Candidate[]>;
  withBarcode: Loader<string, Product[]>;
  countryWithCode: Loader<string, Country | null>;
}

export type Context = SubgraphContext<Loaders>;

const products = createRowCache<number, Product | null>("products", 10_000);

/** For other subgraphs too. Make one for each request. */
export function productLoader(scope: RequestScope): Loader<number, Product | null> {
  return rowLoader(
    (ids) => productsWithIds(scope.db, ids),
    (product) => product.id,
    products.entriesFor(scope),
  );
}

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  const product = productLoader(scope);

  async function loadCandidates(barcodes: readonly Barcode[]): Promise<Candidate[][]> {
    const found = barcodes.map(await candidatesFor(db, barcodes));
    // The other subgraphs are about to ask for these products by id.
    found.flat().forEach((candidate) => product.prime(candidate.product.id, candidate.product));
    return found;
  }

  return {
    ...createViewerContext(scope),
    product,
    candidates: new DataLoader(loadCandidates),
    withBarcode: listLoader(
      (codes) =>
        productsWithBarcodes(
          db,
          codes.map((code) => ({ code, inStoreItem: null })),
        ),
      ({ barcode }) => barcode,
    ),
    countryWithCode: rowLoader(
      (codes) => countriesWithCodes(db, codes),
      (country) => country.code,
    ),
  };
}
