import { serialId } from "../../../lib/base/index.ts";
import { payload, payloadOf } from "../../../lib/platform/index.ts";
import { fieldRuleOf, SEVERITIES } from "../../../lib/resolve/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { claimsInContext } from "../product-provenance/claims.ts";
import { fieldWithValue } from "../product-provenance/field-values.ts";
import { autoResolve, undoAutoResolution } from "./auto-resolution.ts";
import { dismissConflicts, reopenConflicts, resolveConflicts } from "./bulk.ts";
import { impactOfEnteredValue } from "./entered-value.ts";
import { listConflicts } from "./queue.ts";
import { dismissConflict, resolveConflict } from "./resolve-and-dismiss.ts";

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
    conflictsResolve: (_, args, context) =>
      resolveConflicts(context, context.viewer.require(RESOLVE), args),
    conflictsDismiss: (_, args, context) =>
      dismissConflicts(context, context.viewer.require(RESOLVE), args),
    conflictsAutoResolve: (_, args, context) =>
      payloadOf(autoResolve(context, context.viewer.require(RESOLVE), args)),
    conflictsReopen: (_, args, context) =>
      reopenConflicts(context, context.viewer.require(RESOLVE), args),
    conflictsAutoResolveUndo: (_, { resolvedAt }, context) =>
      payload(
        "reopenedCount",
        undoAutoResolution(context, context.viewer.require(RESOLVE), resolvedAt),
      ),
  },
  Conflict: {
    id: ({ id }) => String(id),
    product: ({ productId }) => ({ id: String(productId) }),
    label: ({ field }) => fieldRuleOf(field).label,
    severity: ({ severity }) => SEVERITIES[severity] ?? "CRITICAL",
    claims: async ({ productId, field, claims }, _, { loaders }) =>
      claimsInContext(await loaders.productState.load(productId), field, claims),
    async impactOf({ productId, field }, { value }, { db, loaders }) {
      const productState = await loaders.productState.load(productId);
      return impactOfEnteredValue(productState, field, value, await listCategories(db));
    },
    served: async ({ productId, field }, _, { loaders }) =>
      fieldWithValue(field, (await loaders.product.load(productId))?.facts[field]),
    isDecided: async ({ productId, field }, _, { loaders }) =>
      (await loaders.productState.load(productId)).evidence.decisions.has(field),
    impactScore: ({ impact }) => impact,
    closedBy: ({ closedById }) => (closedById ? { id: closedById } : null),
  },
};
