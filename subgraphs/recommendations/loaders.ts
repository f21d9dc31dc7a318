import DataLoader from "dataloader";
import { type Audience, audienceOf, type Product, productLoader } from "../catalog/index.ts";
import type { Loader, RequestScope, SubgraphContext } from "../common/index.ts";
import { type Alternative, type AlternativesRequest, findAlternatives } from "./alternatives.ts";

interface Loaders extends Audience {
  product: Loader<number, Product | null>;
  alternatives: Loader<AlternativesRequest, Alternative[]>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  const shared = { ...audienceOf(scope), product: productLoader(scope) };
  return {
    ...shared,
    alternatives: new DataLoader((requests) => findAlternatives(scope.db, shared, requests)),
  };
}
