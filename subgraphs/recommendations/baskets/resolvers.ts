import { formatMoney } from "../../../lib/base/index.ts";
import { allergyRisksOf, presencesOf } from "../../../lib/food/index.ts";
import { isOlderThan } from "../../stores/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { findBasket, findSwaps, reviewBasket } from "./baskets.ts";
import { findStoreQuotes } from "./store-quotes.ts";

const DISCLAIMER =
  "Health conditions and goals are shopping filters, not medical advice. Check each label for allergens.";

function storeOf({ storeId }: { storeId: number }): { id: string } {
  return { id: String(storeId) };
}

export const basketResolvers = {
  Query: {
    basket: (_, { input }, scope) => findBasket(scope, input),
    basketReview: (_, args, scope) => reviewBasket(scope, args),
    basketSwaps: (_, args, scope) => findSwaps(scope, args),
  },

  Basket: {
    disclaimer: () => DISCLAIMER,
    storeQuotes: (basket, { first }, scope) => findStoreQuotes(scope, basket, first ?? 10),
  },

  BasketSubtotal: { store: storeOf },

  BasketStoreQuote: {
    store: storeOf,
    missingProducts: ({ missingIds }) => missingIds.map((id) => ({ id: String(id) })),
  },

  BasketLine: {
    product: ({ productId }) => ({ id: String(productId) }),
    store: storeOf,
    async allergyRisks({ productId, avoidAllergens }, _, { loaders }) {
      const product = avoidAllergens.length > 0 && (await loaders.product.load(productId));
      return allergyRisksOf(product ? presencesOf(product.profile) : {}, avoidAllergens);
    },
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
