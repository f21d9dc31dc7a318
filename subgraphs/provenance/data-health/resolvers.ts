import type { Resolvers } from "../generated/resolvers.ts";
import { dataHealth, queueSummary } from "./overview.ts";
import { listStaleProducts } from "./stale-products.ts";

export const dataHealthResolvers: Resolvers = {
  Query: {
    dataHealth: (_, args, { db }) => dataHealth(db, args),
    queueSummary: (_, args, { db }) => queueSummary(db, args),
    staleProducts: (_, args, { db }) => listStaleProducts(db, args),
  },
};
