import type { Subgraph } from "../contracts/index.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export { countPrices, linkStores, mergeAvailability, unmergeAvailability } from "./availability.ts";
export { deleteDemoStores } from "./demo.ts";
export { bestOffers, storeOffers, type Offer, type OfferScope } from "./offers.ts";
export { isOlderThan } from "./prices.ts";
export { requireStoresIn } from "./registry.ts";
export {
  deletePricesOfImport,
  type PriceOutcome,
  type PriceReport,
  savePrices,
} from "./price-writes.ts";

export const stores: Subgraph = {
  name: "stores",
  resolvers,
  createLoaders,
  access: {
    "Query.stores": "public",
    "Query.store": "public",
    "Mutation.storeCreate": "store:manage",
    "Mutation.storeUpdate": "store:manage",
    "Mutation.storeMerge": "store:manage",
    "Mutation.priceRecord": "store:manage",
    "Mutation.priceDelete": "store:manage",
    Product: "public",
    Store: "public",
    Source: "public",
  },
  cacheable: ["stores", "store"],
};
