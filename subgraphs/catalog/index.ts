import { parseCountry } from "../../lib/base/index.ts";
import type { Subgraph, SubscriptionField } from "../contracts/index.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export * from "./viewer-context.ts";
export * from "./categories.ts";
export { type Country, countriesWithCodes, countryWithCode, defaultCountry } from "./countries.ts";
export * from "./demo.ts";
export { allOf, allowedBy, filterCondition, listedIn } from "./lists/filter.ts";
export * from "./lists/score-counts.ts";
export * from "./lists/product-list.ts";
export * from "./lists/product-summary.ts";
export * from "./lists/alternatives.ts";
export * from "./lists/all-products.ts";
export { productLoader } from "./loaders.ts";
export * from "./product-writes.ts";
export * from "./products.ts";
export { scanCountsOf, scansOfBarcode } from "./scans.ts";
export { searchKeyOf } from "./search/document.ts";
export { findSimilarProducts } from "./search/similar-products.ts";

const scanRecorded: SubscriptionField<"scan.recorded"> = {
  topic: "scan.recorded",
  queryField: "scan",
  isSharedBetweenViewers: true,
  open(args, viewer) {
    const wanted = parseCountry(args["country"] as string | undefined);
    const { userId } = viewer.require("scan:read-own");
    return {
      idsIn(scan) {
        const mayReceive = scan.userId === userId || viewer.can("scan:read-all");
        return mayReceive && (wanted === null || scan.country === wanted) ? [scan.scanId] : [];
      },
    };
  },
};

export const catalog: Subgraph = {
  name: "catalog",
  resolvers,
  createLoaders,
  access: {
    "Query.product": "public",
    "Query.productByBarcode": "public",
    "Query.productsByBarcodes": "public",
    "Query.products": "public",
    "Query.search": "public",
    "Query.retiredProducts": "history:read",
    "Query.searchSuggestions": "public",
    "Query.searchWeights": "reference-data:edit",
    "Query.categories": "public",
    "Query.categoryOverview": "public",
    "Query.countries": "public",
    "Query.country": "public",
    "Query.countryCodes": "public",
    "Query.size": "public",
    "Query.scan": "scan:read-own",
    "Query.scans": "scan:read-all",
    "Query.scanActivity": "scan:read-all",
    "Query.missingBarcodes": "scan:read-all",
    "Mutation.scanRecord": "scan:record",
    "Mutation.categorySave": "reference-data:edit",
    "Mutation.countryUpdate": "reference-data:edit",
    "Mutation.searchWeightsUpdate": "reference-data:edit",
    "Subscription.scanRecorded": "scan:read-own",
    Product: "public",
    Scan: "scan:read-own",
    MissingBarcode: "scan:read-all",
    User: "public",
    "User.scans": "owner",
  },
  cacheable: [
    "product",
    "productByBarcode",
    "productsByBarcodes",
    "products",
    "search",
    "searchSuggestions",
    "categories",
    "categoryOverview",
    "countries",
    "country",
  ],
  subscriptions: { scanRecorded },
  hooks: {
    personalData: {
      name: "scans",
      export: (db, userId) =>
        db.scan.findMany({
          where: { userId },
          select: { barcode: true, country: true, scannedAt: true },
          orderBy: { id: "asc" },
        }),
      // Scans are kept without their user, so that scan counts stay correct.
      async erase(tx, userId) {
        await tx.scan.updateMany({
          where: { userId },
          data: { userId: null, idempotencyKey: null },
        });
      },
    },
  },
};
