import type { Subgraph } from "../contracts/index.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export const recommendations: Subgraph = {
  name: "recommendations",
  resolvers,
  createLoaders,
  access: {
    "Query.basket": "public",
    "Query.basketReview": "public",
    "Query.basketSwaps": "public",
    "Query.comparison": "public",
    Product: "public",
    Store: "public",
  },
  cacheable: ["comparison"],
};
