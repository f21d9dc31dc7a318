import { requireInRange, serialId } from "../../../lib/base/index.ts";
import { payloadOf } from "../../../lib/platform/index.ts";
import { fieldRuleOf } from "../../../lib/resolve/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { findImports, listImports } from "./import-log.ts";
import { keptRefusedRowsOf } from "./refused-rows.ts";
import { undoImport } from "./undo.ts";

export const importResolvers: Resolvers = {
  Query: {
    imports: (_, args, { db }) => listImports(db, args),
    import: async (_, { id }, { db }) => (await findImports(db, { id: serialId(id) ?? 0 }))[0],
  },
  Mutation: {
    importUndo: (_, args, context) =>
      payloadOf(undoImport(context, context.viewer.require("import:manage"), args)),
  },
  Import: {
    id: ({ id }) => String(id),
    source: ({ sourceKey }, _, { loaders }) => loaders.source(sourceKey),
    actor: ({ actorId }) => (actorId ? { id: actorId } : null),
    keptRefusedRowCount: async ({ id, report }, _, { db }) =>
      report.rejected > 0 ? (await keptRefusedRowsOf(db, id)).count : 0,
  },
  ReopenedDecision: {
    product: ({ productId }) => ({ id: String(productId) }),
    label: ({ field }) => fieldRuleOf(field).label,
  },
  ImportProblem: { repeats: ({ repeats }) => repeats ?? 0 },
  ImportReport: {
    prices: ({ prices }) => prices ?? 0,
    problems: ({ problems }, { first }) =>
      problems.slice(0, requireInRange(first ?? 100, [1, 5000], ["first"])),
  },
};
