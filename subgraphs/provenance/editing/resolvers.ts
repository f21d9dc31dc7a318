import { payloadOf } from "../../../lib/platform/index.ts";
import { describeEffects } from "../../../lib/resolve/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { listFieldChanges } from "../product-provenance/field-values.ts";
import { editProduct, setRetired } from "./edit.ts";
import { mergeProducts } from "./merge-products.ts";
import { splitVariant } from "./split.ts";

const EDIT = "product:edit";

export const editingResolvers: Resolvers = {
  Mutation: {
    productEdit: (_, args, context) =>
      payloadOf(editProduct(context, context.viewer.require(EDIT), args)),
    productRetire: (_, args, context) =>
      payloadOf(setRetired(context, context.viewer.require(EDIT), args, true)),
    productRestore: (_, args, context) =>
      payloadOf(setRetired(context, context.viewer.require(EDIT), args, false)),
    productMerge: (_, args, context) =>
      payloadOf(mergeProducts(context, context.viewer.require(EDIT), args)),
    productSplitVariant: (_, args, context) =>
      payloadOf(splitVariant(context, context.viewer.require(EDIT), args)),
  },
  ProductEditPayload: {
    product: ({ productId }) => (productId ? { id: String(productId) } : null),
    changes: ({ fields }) => fields && listFieldChanges(fields),
    effects: ({ effects }) => effects && describeEffects(effects),
  },
  ProductMergeOutcome: {
    duplicateChanges: ({ duplicate }) => listFieldChanges(duplicate.fields),
    duplicateEffects: ({ duplicate }) => describeEffects(duplicate.effects),
  },
};
