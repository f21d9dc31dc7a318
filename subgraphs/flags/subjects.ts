import { InputError, isUuid } from "../../lib/base/index.ts";
import { createRowCache } from "../../lib/platform/index.ts";
import type { RequestScope, Services, UserTraits } from "../contracts/index.ts";
import { type Evaluation, createEvaluator, type FlagSubject } from "./evaluation.ts";
import { type BuiltInFlag, type Flag, loadFlags } from "./flags.ts";

export interface Evaluator {
  flags: Flag[];
  evaluate: (key: string) => Evaluation;
}

const enabledCache = createRowCache<BuiltInFlag, { isEnabled: boolean } | null>("reference", 10);

export async function traitsOf({ db, hooks }: Services, userId: string): Promise<UserTraits> {
  const traits: UserTraits = {};
  for (const { describeUser } of isUuid(userId) ? hooks : []) {
    Object.assign(traits, await describeUser?.(db, userId));
  }
  return traits;
}

/** Returns a user's roles, and throws if there is no such user. */
export async function rolesOf(
  services: Services,
  userId: string,
  field: string[],
): Promise<FlagSubject["roles"]> {
  const { roles } = await traitsOf(services, userId);
  if (!roles) {
    throw new InputError("NOT_FOUND", "No user has this id.", field);
  }
  return roles;
}

/** A signed-in viewer is always identified by their user id; `given` supplies the rest. */
export async function viewerAsSubject(
  scope: RequestScope,
  given: { targetingKey?: string | null; country?: string | null } = {},
): Promise<FlagSubject> {
  const { identity } = scope.viewer;
  const saved = identity && !given.country ? await traitsOf(scope, identity.userId) : {};
  return {
    id: identity?.userId ?? (given.targetingKey || null),
    country: given.country ?? saved.country ?? null,
    roles: identity?.roles ?? [],
    environment: scope.settings.PROVENDER_ENVIRONMENT,
  };
}

export async function loadEvaluator({ db }: Services, subject: FlagSubject): Promise<Evaluator> {
  const flags = await loadFlags(db, [subject.id, subject.country]);
  return { flags, evaluate: createEvaluator(flags, subject, new Date()) };
}

/** Whether a built-in flag is on for the viewer. */
export async function isFlagOn(
  scope: RequestScope,
  key: BuiltInFlag,
  country?: string,
): Promise<boolean> {
  // The flag is usually disabled, and then nothing about the viewer needs to be read.
  const flag = await enabledCache.load(scope, key, async () =>
    scope.db.flag.findUnique({ where: { key }, select: { isEnabled: true } }),
  );
  if (!flag?.isEnabled) {
    return false;
  }
  const { evaluate } = await loadEvaluator(scope, await viewerAsSubject(scope, { country }));
  return evaluate(key).isOn;
}
