import type { Subgraph } from "../contracts/index.ts";
import { createLoaders } from "./loaders.ts";
import { preferencesOf, viewerPreferences } from "./preferences.ts";
import { resolvers } from "./resolvers.ts";

export {
  MAX_HOUSEHOLD_SIZE,
  parseTimeZone,
  type Preferences,
  preferencesOf,
  viewerPreferences,
} from "./preferences.ts";
export {
  NO_RESTRICTIONS,
  overrideRestrictions,
  type Restrictions,
  type RestrictionsInput,
} from "./restrictions.ts";
export type { DietaryFacts } from "./suitability.ts";

export const preferences: Subgraph = {
  name: "preferences",
  resolvers,
  createLoaders,
  access: {
    "Mutation.preferencesUpdate": "account:manage-own",
    Product: "public",
    User: "public",
    "User.preferences": "owner",
  },
  hooks: {
    viewerCacheKey: async (scope) => ({ ...(await viewerPreferences(scope)), updatedAt: null }),
    describeUser: async (db, userId) => ({ country: (await preferencesOf(db, userId)).country }),
    personalData: {
      name: "preferences",
      export: (db, userId) =>
        db.preference.findUnique({ where: { userId }, omit: { userId: true } }),
      async erase(tx, userId) {
        await tx.preference.deleteMany({ where: { userId } });
      },
    },
  },
};
