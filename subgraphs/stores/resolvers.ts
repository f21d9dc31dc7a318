import { dayOf, formatMoney, InputError, parseCountry, serialId } from "../../lib/base/index.ts";
import { readMeasure } from "../../lib/food/index.ts";
import { payload, Prisma } from "../../lib/platform/index.ts";
import { allOf, filterCondition, countProducts, pageOfProducts } from "../catalog/index.ts";
import type { Resolvers, StoreType } from "./generated/resolvers.ts";
import {
  deletePrice,
  isOlderThan,
  perUnit,
  priceHistory,
  priceRevisions,
  recordPrice,
} from "./prices.ts";
import { findStore, listStores, storeSlugOf } from "./registry.ts";
import { createStore, mergeStores, storeRevisions, updateStore } from "./store-changes.ts";

export const resolvers: Resolvers = {
  Query: {
    stores: async (_, args, { db, loaders }) =>
      listStores(db, parseCountry(args.country) ?? (await loaders.country()), args),
    async store(_, { id, slug, country }, { db, loaders }) {
      if (id) {
        return findStore(db, { id: serialId(id) ?? 0 });
      }
      if (!slug) {
        throw new InputError("INVALID_INPUT", "Give an id or a slug.");
      }
      const where = {
        country: parseCountry(country) ?? (await loaders.country()),
        slug: storeSlugOf(slug),
      };
      return findStore(db, { country_slug: where });
    },
  },

  Mutation: {
    storeCreate: (_, { country, input }, { db, viewer }) =>
      payload("store", createStore(db, viewer.require("store:manage"), country, input)),
    storeUpdate: (_, args, { db, viewer }) =>
      payload("store", updateStore(db, viewer.require("store:manage"), args)),
    storeMerge: (_, args, { db, viewer }) =>
      payload("store", mergeStores(db, viewer.require("store:manage"), args)),
    priceRecord: (_, { input, revision }, { db, viewer }) =>
      payload("price", recordPrice(db, viewer.require("store:manage"), input, revision)),
    priceDelete: (_, { id }, { db, viewer }) =>
      payload("deletedId", deletePrice(db, viewer.require("store:manage"), id)),
  },

  Product: {
    async stores({ id }, args, { loaders }) {
      const country = parseCountry(args.country);
      const listings = await loaders.listings.load(serialId(id) ?? 0);
      return listings.filter(({ store }) => !country || store.country === country);
    },
    priceHistory: ({ id }, args, { db }) => priceHistory(db, serialId(id) ?? 0, args),
  },

  Store: {
    __resolveReference: ({ id }, { loaders }) => loaders.store.load(serialId(id) ?? 0),
    id: ({ id }) => String(id),
    revision: storeRevisions.of,
    type: ({ type }) => type as StoreType | null,
    productCount: async ({ id }, _, { loaders }) =>
      (await loaders.productCount.load(id))?.count ?? 0,
    async products({ id, country }, args, { db, loaders }) {
      const isSoldHere = Prisma.sql`l.product_id IN (SELECT product_id FROM stores.availability WHERE store_id = ${id})`;
      const passesFilter = await filterCondition(
        args.filter ?? {},
        await loaders.preferences(),
        loaders.categories,
      );
      return pageOfProducts(db, { country, where: allOf([isSoldHere, passesFilter]) }, args);
    },
  },

  StoreProductConnection: {
    nodes: ({ nodes }) => nodes.map(({ productId }) => ({ id: String(productId) })),
    totalCount: (list, _, { db }) => countProducts(db, list),
  },

  StoreListing: {
    price: ({ latest }) => latest,
    latestPrice: ({ latest }) => latest,
  },

  Price: {
    id: ({ id }) => String(id),
    revision: priceRevisions.of,
    value: (price) => price,
    date: ({ date }) => dayOf(date),
    isOld: ({ date }, _, { settings }) => isOlderThan(date, settings.PRICE_OLD_AFTER_DAYS),
    source: ({ sourceKey }) => ({ key: sourceKey }),
    store: ({ storeId }, _, { loaders }) => loaders.store.load(storeId),
    async perUnit(price, _, { loaders }) {
      const pack = readMeasure((await loaders.product.load(price.productId ?? 0))?.facts.quantity);
      return (
        pack && { value: perUnit(price, pack), unit: pack.unit === "GRAM" ? "KILOGRAM" : "LITRE" }
      );
    },
  },

  Money: {
    amount: formatMoney,
  },
};
