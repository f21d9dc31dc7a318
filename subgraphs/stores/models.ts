export type { ProductList as StoreProductConnection } from "../catalog/index.ts";
export type { Money } from "../../lib/base/index.ts";
export type { Price, StoreListing } from "./prices.ts";
export type { Store } from "./registry.ts";
