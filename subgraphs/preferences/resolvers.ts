import { payload } from "../../lib/platform/index.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import { updatePreferences } from "./preferences.ts";
import { assessSuitability } from "./suitability.ts";

export const resolvers: Resolvers = {
  Mutation: {
    preferencesUpdate(_, { input }, { db, viewer }) {
      const { userId } = viewer.require("account:manage-own");
      return payload("preferences", updatePreferences(db, userId, input));
    },
  },

  User: {
    preferences: (_, __, { loaders }) => loaders.viewerPreferences(),
  },

  Product: {
    async suitability({ dietaryFacts }, _, { viewer, loaders }) {
      if (!viewer.identity || !dietaryFacts) {
        return null;
      }
      return assessSuitability(dietaryFacts, await loaders.viewerPreferences());
    },
  },
};
