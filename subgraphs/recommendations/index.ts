import type { Subgraph } from "../common/index.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export const recommendations: Subgraph = {
  name: "recommendations",
  resolvers,
  createLoaders,
  access: {
    "Query.comparison": "public",
    Product: "public",
  },
};
