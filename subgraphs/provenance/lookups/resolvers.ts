import type { Resolvers } from "../generated/resolvers.ts";

export const lookupResolvers: Resolvers = {
  Scan: {
    lookup: ({ barcode }, _, { loaders }) => loaders.lookup.load(barcode),
  },
  MissingBarcode: {
    lookup: ({ barcode }, _, { loaders }) => loaders.lookup.load(barcode),
  },
  Lookup: {
    retryAt: ({ status, dueAt }) => (status === "UNAVAILABLE" ? dueAt : null),
  },
};
