import { serialId } from "../../../lib/base/index.ts";
import { bulkPayload, payloadOf } from "../../../lib/platform/index.ts";
import { fieldRuleOf, SEVERITIES } from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { placeClaims } from "../reading/claims.ts";
import { shownValue } from "../reading/field-values.ts";
import { autoResolve } from "./auto-resolution.ts";
import { dismissConflict, resolveConflict } from "./deciding.ts";
import { impactOfEntering } from "./entered-value.ts";
import { listConflicts } from "./queue.ts";

const RESOLVE = "conflict:resolve";

export const conflictResolvers: Resolvers = {
  Query: {
    conflicts: (_, args, { db }) => listConflicts(db, args),
    conflict: (_, { id }, { loaders }) => loaders.conflict.load(serialId(id) ?? 0),
  },
  Mutation: {
    conflictResolve: (_, args, context) =>
      payloadOf(resolveConflict(context, context.viewer.require(RESOLVE), args)),
    conflictDismiss: (_, args, context) =>
      payloadOf(dismissConflict(context, context.viewer.require(RESOLVE), args)),
    conflictsResolve: (_, { ids, ...args }, context) =>
      bulkPayload("conflicts", ids, async (id) => {
        return (await resolveConflict(context, context.viewer.require(RESOLVE), { ...args, id }))
          .conflict;
      }),
    conflictsDismiss: (_, { ids, note }, context) =>
      bulkPayload("conflicts", ids, async (id) => {
        return (await dismissConflict(context, context.viewer.require(RESOLVE), { id, note }))
          .conflict;
      }),
    conflictsAutoResolve: (_, args, context) =>
      payloadOf(autoResolve(context, context.viewer.require(RESOLVE), args)),
  },
  Conflict: {
    id: ({ id }) => String(id),
    product: ({ productId }) => ({ id: String(productId) }),
    label: ({ field }) => fieldRuleOf(field).label,
    severity: ({ severity }) => SEVERITIES[severity] ?? "CRITICAL",
    claims: async ({ productId, field, claims }, _, { loaders }) =>
      placeClaims(await loaders.standing.load(productId), field, claims),
    async impactOf({ productId, field }, { value }, { db, loaders }) {
      const standing = await loaders.standing.load(productId);
      return impactOfEntering(standing, field, value, await listCategories(db));
    },
    served: async ({ productId, field }, _, { loaders }) =>
      shownValue(field, (await loaders.product.load(productId))?.facts[field]),
    isDecided: async ({ productId, field }, _, { loaders }) =>
      (await loaders.standing.load(productId)).dossier.decisions.has(field),
    impactScore: ({ impact }) => impact,
    closedBy: ({ closedById }) => (closedById ? { id: closedById } : null),
  },
};
