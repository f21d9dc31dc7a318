import { parseCountry, requireInRange, serialId } from "../../lib/base/index.ts";
import { basketResolvers } from "./baskets/resolvers.ts";
import { compareProducts } from "./comparison.ts";
import type { Resolvers } from "./generated/resolvers.ts";

const MAX_ALTERNATIVES = 50;

export const resolvers: Resolvers = {
  ...basketResolvers,

  Query: {
    ...basketResolvers.Query,
    comparison: (_, { productIds }, { db }) => compareProducts(db, productIds),
  },

  Product: {
    alternatives: ({ id }, args, { loaders }) =>
      loaders.alternatives.load({
        first: requireInRange(args.first ?? 5, [1, MAX_ALTERNATIVES], ["first"]),
        productId: serialId(id) ?? 0,
        country: parseCountry(args.country),
        sameCategory: args.sameCategory ?? true,
      }),
  },

  Alternative: {
    product: ({ productId }) => ({ id: String(productId) }),
  },

  Comparison: {
    products: ({ productIds }) => productIds.map((id) => ({ id: String(id) })),
  },
};
