import type { Resolvers } from "../generated/resolvers.ts";
import { readMirror } from "./status.ts";

export const mirrorResolvers: Resolvers = {
  Query: {
    openFoodFactsMirror: (_, __, context) => readMirror(context),
  },
};
