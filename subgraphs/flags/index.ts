import { AccessError } from "../../lib/base/index.ts";
import type { Subgraph, SubscriptionField } from "../contracts/index.ts";
import { createLoaders } from "./loaders.ts";
import { ofrepRoute } from "./ofrep.ts";
import { resolvers } from "./resolvers.ts";
import { isFlagOn } from "./subjects.ts";

export { isFlagOn } from "./subjects.ts";

/** During maintenance an admin must be able to sign in, and anyone to revoke a stolen token. */
const ALLOWED_IN_MAINTENANCE = ["signIn", "signOut", "apiTokenRevoke"];

const flagChanged: SubscriptionField<"flags.changed"> = {
  topic: "flags.changed",
  queryField: "flagValue",
  queryArgument: ["key", "String!"],
  open: (args) => ({ idsIn: ({ key }) => ((args["key"] ?? key) === key ? [key] : []) }),
};

export const flags: Subgraph = {
  name: "flags",
  resolvers,
  createLoaders,
  access: {
    "Query.flagValues": "public",
    "Query.flagValue": "public",
    "Query.flags": "flag:manage",
    "Query.flag": "flag:manage",
    "Query.flagExplanation": "flag:manage",
    "Mutation.flagCreate": "flag:manage",
    "Mutation.flagUpdate": "flag:manage",
    "Mutation.flagDelete": "flag:manage",
    "Mutation.flagOverrideSet": "flag:manage",
    "Mutation.flagOverrideRemove": "flag:manage",
    "Subscription.flagChanged": "public",
    Person: "flag:manage",
  },
  subscriptions: { flagChanged },
  routes: [ofrepRoute],
  hooks: {
    viewerCacheKey: (scope) => isFlagOn(scope, "data_provenance_ui"),
    async beforeWrite(scope, mutation) {
      const isExempt = scope.viewer.can("flag:manage") || ALLOWED_IN_MAINTENANCE.includes(mutation);
      if (!isExempt && (await isFlagOn(scope, "maintenance_mode"))) {
        throw new AccessError(
          "FORBIDDEN",
          "Provender is in maintenance: only admins can make changes.",
        );
      }
    },
    personalData: {
      name: "flagOverrides",
      export: (db, subject) =>
        db.flagOverride.findMany({
          where: { kind: "USER", subject },
          omit: { kind: true, subject: true },
        }),
      async erase(tx, subject) {
        await tx.flagOverride.deleteMany({ where: { kind: "USER", subject } });
      },
    },
  },
};
