import {
  countryName,
  findCountry,
  mainLanguageOf,
  parseCountry,
  requireCount,
  requireText,
  serialId,
} from "../../lib/base/index.ts";
import {
  type NutriScoreGrade,
  readBarcode,
  readMeasure,
  readServingSize,
} from "../../lib/food/index.ts";
import { payload } from "../../lib/platform/index.ts";
import { saveCategory } from "./categories.ts";
import { listCountries, updateCountry } from "./countries.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import { countFacet, countProducts, pageOfProducts, selectProducts } from "./lists/product-list.ts";
import { listRetiredProducts } from "./lists/retired-products.ts";
import { scoreCountsOf, statisticsOf } from "./lists/score-counts.ts";
import { findProduct, lookUpBarcode } from "./lookup.ts";
import { listMissingBarcodes } from "./missed-barcodes.ts";
import { languageFor, productResolvers } from "./product-resolvers.ts";
import { scanActivity } from "./scan-activity.ts";
import { listScans, recordScan, findVisibleScan } from "./scans.ts";
import { searchProducts } from "./search/search.ts";
import { suggest } from "./search/suggestions.ts";
import { searchWeights, updateSearchWeights } from "./search/weights.ts";

const MAX_BARCODES_PER_BATCH = 100;
const MAX_COUNTRIES = 250;
const MAX_SIZE_LENGTH = 500;

export const resolvers: Resolvers = {
  ...productResolvers,

  Query: {
    async product(_, { id }, { loaders }) {
      const product = await loaders.product.load(serialId(id) ?? 0);
      return product?.mergedIntoId ? loaders.product.load(product.mergedIntoId) : product;
    },
    productByBarcode: (_, { barcode, country }, { loaders }) =>
      findProduct(loaders, readBarcode(barcode), parseCountry(country)),
    productsByBarcodes: (_, { barcodes, country }, { loaders }) =>
      Promise.all(
        requireCount(barcodes, [0, MAX_BARCODES_PER_BATCH], ["barcodes"]).map((input) =>
          lookUpBarcode(loaders, input, country),
        ),
      ),
    products: async (_, args, { db, loaders }) =>
      pageOfProducts(db, await selectProducts(loaders, args), args),
    search: (_, args, context) => searchProducts(context, context.loaders, args),
    retiredProducts: (_, args, { db }) => listRetiredProducts(db, args),
    searchSuggestions: (_, args, context) => suggest(context, context.loaders, args),
    searchWeights: (_, __, { db }) => searchWeights(db),
    categories: (_, __, { loaders }) => loaders.categories(),
    async categoryOverview(_, args, { db, loaders }) {
      const country = parseCountry(args.country) ?? (await loaders.country());
      const categories = await loaders.categories();
      const scoreCounts = await scoreCountsOf(
        db,
        [country],
        categories.map(({ slug }) => slug),
      );
      return categories.map((category) => ({
        country,
        category,
        ...statisticsOf(scoreCounts.filter((scoreCount) => scoreCount.category === category.slug)),
      }));
    },
    countries: (_, __, { db }) => listCountries(db),
    country: async (_, { code }, { loaders }) =>
      loaders.countryWithCode.load(parseCountry(code, ["code"]) ?? (await loaders.country())),
    countryCodes: (_, { names }) =>
      requireCount(names, [0, MAX_COUNTRIES], ["names"]).map((name) => findCountry(name) ?? null),
    size: (_, { text, isServing }) => ({
      text: requireText(text, MAX_SIZE_LENGTH, ["text"]),
      ...(isServing ? readServingSize : readMeasure)(text),
    }),
    scan: (_, { id }, context) => findVisibleScan(context, id),
    scans: (_, args, { db }) => listScans(db, args),
    scanActivity: (_, args, { db }) => scanActivity(db, args),
    missingBarcodes: (_, args, { db }) => listMissingBarcodes(db, args),
  },

  Mutation: {
    scanRecord: (_, args, context) =>
      payload(
        "scan",
        recordScan(context, context.viewer.require("scan:record"), context.loaders, args),
      ),
    categorySave: (_, { slug, input }, { db, viewer }) =>
      payload("category", saveCategory(db, viewer.require("reference-data:edit"), slug, input)),
    countryUpdate: (_, { code, input }, { db, viewer }) =>
      payload("country", updateCountry(db, viewer.require("reference-data:edit"), code, input)),
    searchWeightsUpdate: (_, { input }, { db, viewer }) =>
      payload(
        "searchWeights",
        updateSearchWeights(db, viewer.require("reference-data:edit"), input),
      ),
  },

  ProductConnection: {
    async nodes({ nodes }, _, { loaders }) {
      const products = await Promise.all(
        nodes.map(({ productId }) => loaders.product.load(productId)),
      );
      return products.filter((product) => product !== null);
    },
    async edges({ nodes, relevanceOf }, _, { loaders }) {
      const edges = nodes.map(async ({ productId, key }) => {
        const node = await loaders.product.load(productId);
        return node ? [{ node, relevance: relevanceOf?.(Number(key)) }] : [];
      });
      return (await Promise.all(edges)).flat();
    },
    totalCount: (list, _, { db }) => countProducts(db, list),
    facets: (list) => list,
  },

  Facets: {
    async categories(selection, _, { db, loaders }) {
      const categories = await loaders.categories();
      return (await countFacet(db, selection, "category")).flatMap(({ value, count }) =>
        categories.filter(({ slug }) => slug === value).map((category) => ({ category, count })),
      );
    },
    brands: async (selection, _, { db }) =>
      (await countFacet(db, selection, "brand")).map(({ value, count }) => ({
        brand: value,
        count,
      })),
    nutriScores: async (selection, _, { db }) =>
      (await countFacet(db, selection, "nutriScore")).map(({ value, count }) => ({
        grade: value as NutriScoreGrade,
        count,
      })),
    novaGroups: async (selection, _, { db }) =>
      (await countFacet(db, selection, "novaGroup")).map(({ value, count }) => ({
        group: Number(value),
        count,
      })),
  },

  Category: {
    name: async ({ name, names }, { language }, context) =>
      names[(await languageFor(language, context)) ?? ""] ?? name,
  },

  Country: {
    name: async ({ code }, { language }, context) =>
      countryName(code, (await languageFor(language, context)) ?? "en"),
    nativeName: ({ code }) => countryName(code, mainLanguageOf(code)),
  },

  ScanConnection: {
    totalCount: (list) => list.totalCount(),
  },

  Scan: {
    __resolveReference: ({ id }, context) => findVisibleScan(context, id),
    product: ({ barcode, country }, _, { loaders }) =>
      findProduct(loaders, readBarcode(barcode), country),
    wasFound: ({ productId }) => productId !== null,
    isInStore: ({ barcode }) => readBarcode(barcode).inStoreItem !== null,
  },

  User: {
    scans: ({ id }, args, { db }) => listScans(db, { ...args, userId: id }),
  },
};
