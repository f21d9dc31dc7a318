import { allergyRisksOf } from "../../lib/food/index.ts";
import { payload } from "../../lib/platform/index.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import { preferenceRevisions, updatePreferences } from "./preferences.ts";
import { assessSuitability } from "./suitability.ts";

export const resolvers: Resolvers = {
  Mutation: {
    preferencesUpdate(_, { input, revision }, context) {
      const { userId } = context.viewer.require("account:manage-own");
      return payload("preferences", updatePreferences(context, userId, input, revision));
    },
  },

  User: {
    preferences: (_, __, { loaders }) => loaders.viewerPreferences(),
  },

  Preferences: {
    revision: (preferences) => preferenceRevisions.of(preferences),
  },

  Product: {
    async allergyRisks({ dietaryFacts }, { alsoAvoid }, { loaders }) {
      const { avoidAllergens } = await loaders.viewerPreferences();
      const avoided = [...avoidAllergens, ...(alsoAvoid ?? [])];
      return allergyRisksOf(dietaryFacts?.allergens ?? {}, avoided);
    },
    async suitability({ dietaryFacts }, _, { viewer, loaders }) {
      if (!viewer.identity || !dietaryFacts) {
        return null;
      }
      return assessSuitability(dietaryFacts, await loaders.viewerPreferences());
    },
  },
};
