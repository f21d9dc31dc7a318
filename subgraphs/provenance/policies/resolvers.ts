import { EVERYWHERE } from "../../../lib/food/index.ts";
import { payload } from "../../../lib/platform/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { deleteFieldPolicy, fieldPolicyRevisions, saveFieldPolicy } from "./field-policies.ts";
import {
  deleteReadinessPolicy,
  readinessRevisions,
  saveReadinessPolicy,
} from "./readiness-policies.ts";
import { saveSource, sourceRevisions } from "./sources.ts";

const EDIT = "reference-data:edit";

function countryOf({ country }: { country: string }): string | null {
  return country === EVERYWHERE ? null : country;
}

export const policyResolvers: Resolvers = {
  Query: {
    sources: async (_, __, { loaders }) => [...(await loaders.rules()).sources.values()],
    fieldPolicies: async (_, __, { loaders }) => (await loaders.rules()).policies,
    readinessPolicies: (_, __, { loaders }) => loaders.readinessPolicies(),
  },
  Mutation: {
    sourceSave: (_, args, context) =>
      payload("source", saveSource(context, context.viewer.require(EDIT), args)),
    fieldPolicySave: (_, args, context) =>
      payload("fieldPolicies", saveFieldPolicy(context, context.viewer.require(EDIT), args)),
    fieldPolicyDelete: (_, args, context) =>
      payload("fieldPolicies", deleteFieldPolicy(context, context.viewer.require(EDIT), args)),
    readinessPolicySave: (_, args, { db, viewer }) =>
      payload("readinessPolicies", saveReadinessPolicy(db, viewer.require(EDIT), args)),
    readinessPolicyDelete: (_, args, { db, viewer }) =>
      payload("readinessPolicies", deleteReadinessPolicy(db, viewer.require(EDIT), args)),
  },
  Source: { revision: sourceRevisions.of },
  FieldPolicy: {
    revision: fieldPolicyRevisions.of,
    country: countryOf,
    group: ({ fieldGroup }) => fieldGroup,
  },
  ReadinessPolicy: { revision: readinessRevisions.of, country: countryOf },
};
