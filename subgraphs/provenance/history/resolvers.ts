import { serialId } from "../../../lib/base/index.ts";
import { payloadOf } from "../../../lib/platform/index.ts";
import { describeEffects } from "../../../lib/resolve/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { listFieldChanges, listFieldValues } from "../product-provenance/field-values.ts";
import { revertChange, revertProblem } from "./revert.ts";
import { fieldChangesOf, gainedAllergens, pageOfHistory, snapshotAt } from "./timeline.ts";

export const historyResolvers: Resolvers = {
  Query: {
    productChange: (_, { id }, { loaders }) => loaders.change.load(serialId(id) ?? 0),
  },
  Mutation: {
    productChangeRevert: (_, args, context) =>
      payloadOf(revertChange(context, context.viewer.require("product:edit"), args)),
  },
  Product: {
    history: async ({ id }, args, { loaders }) =>
      pageOfHistory(await loaders.timeline(serialId(id) ?? 0), args),
    asOf: async ({ id }, { time }, { loaders }) =>
      snapshotAt(await loaders.timeline(serialId(id) ?? 0), time),
  },
  ProductChange: {
    id: ({ id }) => String(id),
    product: ({ productId }) => ({ id: String(productId) }),
    isRevertible: async (change, _, { loaders }) =>
      !revertProblem(change, await loaders.product.load(change.productId)),
    isFirst: ({ fields }) => fields === null,
    source: ({ sourceKey }, _, { loaders }) => (sourceKey ? loaders.source(sourceKey) : null),
    actor: ({ actorId }) => (actorId ? { id: actorId } : null),
    importId: ({ importId }) => importId?.toString(),
    fields: async (change, _, { loaders }) =>
      listFieldChanges(
        change.fields ?? fieldChangesOf(await loaders.timeline(change.productId), change),
      ),
    effects: ({ effects }) => describeEffects(effects ?? {}),
    gainedAllergens,
  },
  ProductSnapshot: {
    name: ({ facts }) => facts.name,
    values: ({ facts }) => listFieldValues(facts),
    findings: ({ derivedValues }) => derivedValues,
  },
};
