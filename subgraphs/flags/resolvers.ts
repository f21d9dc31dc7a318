import { parseCountry } from "../../lib/base/index.ts";
import { listAuditEntries, payload } from "../../lib/platform/index.ts";
import {
  createFlag,
  deleteFlag,
  overriddenUserIdsIn,
  removeOverride,
  setOverride,
  updateFlag,
} from "./flag-changes.ts";
import { applyInput, dependantsOf } from "./flag-input.ts";
import { healthOf, isBuiltIn } from "./flags.ts";
import type { QueryFlagValuesArgs, Resolvers } from "./generated/resolvers.ts";
import type { Context } from "./loaders.ts";
import { reachOf } from "./reach.ts";
import { flagRevisions, settingsOf } from "./revisions.ts";
import { type Evaluator, loadEvaluator, rolesOf, traitsOf, viewerAsSubject } from "./subjects.ts";

async function loadViewerEvaluator(
  context: Context,
  { targetingKey, country }: QueryFlagValuesArgs,
): Promise<Evaluator> {
  return loadEvaluator(
    context,
    await viewerAsSubject(context, { targetingKey, country: parseCountry(country) }),
  );
}

export const resolvers: Resolvers = {
  Query: {
    async flagValues(_, args, context) {
      const { flags, evaluate } = await loadViewerEvaluator(context, args);
      return flags.map(({ key }) => evaluate(key));
    },
    flagValue: async (_, args, context) =>
      (await loadViewerEvaluator(context, args)).evaluate(args.key),
    flags: async (_, { health }, { loaders }) =>
      (await loaders.flags()).filter(
        (flag) => !health || health.includes(healthOf(flag, new Date())),
      ),
    flag: async (_, { key }, { loaders }) =>
      (await loaders.flags()).find((flag) => flag.key === key),
    async flagExplanation(_, { key, userId, ...args }, context) {
      const user = userId ? await traitsOf(context, userId) : {};
      const { evaluate } = await loadEvaluator(context, {
        id: userId ?? args.targetingKey ?? null,
        country: parseCountry(args.country) ?? user.country ?? null,
        roles:
          args.roles ?? user.roles ?? (userId ? await rolesOf(context, userId, ["userId"]) : []),
        environment: args.environment ?? context.settings.PROVENDER_ENVIRONMENT,
      });
      const evaluation = evaluate(key);
      return { ...evaluation, value: evaluation };
    },
  },

  Mutation: {
    flagCreate: (_, args, context) => payload("flag", createFlag(context, args)),
    flagUpdate: (_, args, context) => payload("flag", updateFlag(context, args)),
    flagDelete: (_, args, context) => payload("deletedKey", deleteFlag(context, args)),
    flagOverrideSet: (_, args, context) => payload("flag", setOverride(context, args)),
    flagOverrideRemove: (_, args, context) => payload("flag", removeOverride(context, args)),
  },

  Flag: {
    revision: (flag) => flagRevisions.of(settingsOf(flag)),
    async reach(flag, { input }, { loaders, settings }) {
      const flags = await loaders.flags();
      const surroundings = { flags, environment: settings.PROVENDER_ENVIRONMENT, now: new Date() };
      return reachOf(input ? applyInput(flag, input, flags) : flag, surroundings);
    },
    dependants: async ({ key }, _, { loaders }) => dependantsOf(key, await loaders.flags()),
    isBuiltIn: ({ key }) => isBuiltIn(key),
    health: (flag) => healthOf(flag, new Date()),
    history: ({ key }, page, { db }) =>
      listAuditEntries(db, { ...page, subjectType: "flag", subjectId: key }),
  },

  FlagOverride: {
    user: ({ kind, subject }) => (kind === "USER" ? { id: subject } : null),
    country: ({ kind, subject }) => (kind === "COUNTRY" ? subject : null),
  },

  FlagChange: {
    id: ({ id }) => String(id),
    users: (change) => overriddenUserIdsIn(change).map((id) => ({ id })),
    actor: ({ actorId }) => (actorId ? { id: actorId } : null),
  },
};
