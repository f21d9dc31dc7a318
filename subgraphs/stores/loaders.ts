import { listLoader, type Loader, rowLoader } from "../../lib/platform/index.ts";
import {
  type ViewerContext,
  createViewerContext,
  type Product,
  productLoader,
} from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { storeListingsOf, type StoreListing } from "./prices.ts";
import type { Store } from "./registry.ts";

interface Loaders extends ViewerContext {
  store: Loader<number, Store | null>;
  listings: Loader<number, StoreListing[]>;
  productCount: Loader<number, { storeId: number; count: number } | null>;
  product: Loader<number, Product | null>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  return {
    ...createViewerContext(scope),
    store: rowLoader(
      (ids) => db.store.findMany({ where: { id: { in: ids } } }),
      (store) => store.id,
    ),
    listings: listLoader(
      (productIds) => storeListingsOf(db, productIds),
      (listing) => listing.productId,
    ),
    productCount: rowLoader(
      (storeIds) => db.$queryRaw<{ storeId: number; count: number }[]>`
        SELECT store_id AS "storeId", count(*)::int FROM stores.availability
        WHERE store_id = ANY(${storeIds}::int[]) GROUP BY store_id`,
      (row) => row.storeId,
    ),
    product: productLoader(scope),
  };
}
