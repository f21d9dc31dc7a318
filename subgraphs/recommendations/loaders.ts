import DataLoader from "dataloader";
import type { Loader } from "../../lib/platform/index.ts";
import {
  type ViewerContext,
  createViewerContext,
  type Product,
  productLoader,
} from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type Alternative, type AlternativesRequest, findAlternatives } from "./alternatives.ts";

interface Loaders extends ViewerContext {
  product: Loader<number, Product | null>;
  alternatives: Loader<AlternativesRequest, Alternative[]>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  const shared = { ...createViewerContext(scope), product: productLoader(scope) };
  return {
    ...shared,
    alternatives: new DataLoader((requests) => findAlternatives(scope.db, shared, requests)),
  };
}
