import DataLoader from "dataloader";
import {
  listLoader,
  type Loader,
  type Queryable,
  type RequestScope,
  rowLoader,
  type SubgraphContext,
} from "../common/index.ts";
import { type Audience, audienceOf } from "./audience.ts";
import type { Barcode } from "./barcode.ts";
import { countriesWithCodes, type Country } from "./countries.ts";
import {
  type Candidate,
  candidatesFor,
  type Product,
  productsWithBarcodes,
  productsWithIds,
} from "./products.ts";

interface Loaders extends Audience {
  product: Loader<number, Product | null>;
  candidates: Loader<Barcode, Candidate[]>;
  withBarcode: Loader<string, Product[]>;
  countryWithCode: Loader<string, Country | null>;
}

export type Context = SubgraphContext<Loaders>;

/** For other subgraphs too. Its cache lasts as long as the loader, so make one for each request. */
export function productLoader(db: Queryable): Loader<number, Product | null> {
  return rowLoader(
    (ids) => productsWithIds(db, ids),
    (product) => product.id,
  );
}

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  return {
    ...audienceOf(scope),
    product: productLoader(db),
    candidates: new DataLoader(async (barcodes) => barcodes.map(await candidatesFor(db, barcodes))),
    withBarcode: listLoader(
      (codes) =>
        productsWithBarcodes(
          db,
          codes.map((code) => ({ code, inStoreItem: null })),
        ),
      (product) => product.barcode,
    ),
    countryWithCode: rowLoader(
      (codes) => countriesWithCodes(db, codes),
      (country) => country.code,
    ),
  };
}
