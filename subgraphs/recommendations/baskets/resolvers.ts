import { formatMoney } from "../../../lib/base/index.ts";
import { isOlderThan } from "../../stores/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { findBasket, findSwaps, reviewBasket } from "./baskets.ts";

const DISCLAIMER =
  "Health conditions and goals are shopping filters, not medical advice. Check each label for allergens.";

export const basketResolvers = {
  Query: {
    basket: (_, { input }, scope) => findBasket(scope, input),
    basketReview: (_, args, scope) => reviewBasket(scope, args),
    basketSwaps: (_, args, scope) => findSwaps(scope, args),
  },

  Basket: {
    disclaimer: () => DISCLAIMER,
  },

  BasketLine: {
    product: ({ productId }) => ({ id: String(productId) }),
    store: ({ storeId }) => ({ id: String(storeId) }),
    isPriceOld: ({ priceDate }, _, { settings }) =>
      isOlderThan(new Date(priceDate), settings.PRICE_OLD_AFTER_DAYS),
  },

  BasketObstacle: {
    product: ({ productId }) => (productId === undefined ? null : { id: String(productId) }),
  },

  Money: {
    amount: formatMoney,
  },
} satisfies Resolvers;
