import { InputError, isUuid } from "../../lib/base/index.ts";
import { createRowCache } from "../../lib/platform/index.ts";
import type { RequestScope, Services, UserTraits } from "../contracts/index.ts";
import { type Evaluation, evaluatorFor, type Subject } from "./evaluation.ts";
import { type BuiltInFlag, type Flag, loadFlags } from "./flags.ts";

export interface Evaluator {
  flags: Flag[];
  evaluate: (key: string) => Evaluation;
}

const switches = createRowCache<BuiltInFlag, { isEnabled: boolean } | null>("reference", 10);

async function traitsOf({ db, hooks }: Services, userId: string): Promise<UserTraits> {
  const traits: UserTraits = {};
  for (const { describeUser } of isUuid(userId) ? hooks : []) {
    Object.assign(traits, await describeUser?.(db, userId));
  }
  return traits;
}

/** The roles of a user who must exist. Their saved country is theirs alone, so it is not read. */
export async function rolesOf(
  services: Services,
  userId: string,
  field: string[],
): Promise<Subject["roles"]> {
  const { roles } = await traitsOf(services, userId);
  if (!roles) {
    throw new InputError("NOT_FOUND", "No user has this id.", field);
  }
  return roles;
}

/** A signed-in viewer is always known by their id; `given` fills in the rest. */
export async function viewerAsSubject(
  scope: RequestScope,
  given: { targetingKey?: string | null; country?: string | null } = {},
): Promise<Subject> {
  const { identity } = scope.viewer;
  const saved = identity && !given.country ? await traitsOf(scope, identity.userId) : {};
  return {
    id: identity?.userId ?? (given.targetingKey || null),
    country: given.country ?? saved.country ?? null,
    roles: identity?.roles ?? [],
    environment: scope.settings.PROVENDER_ENVIRONMENT,
  };
}

export async function evaluatorOf({ db }: Services, subject: Subject): Promise<Evaluator> {
  const flags = await loadFlags(db, [subject.id, subject.country]);
  return { flags, evaluate: evaluatorFor(flags, subject, new Date()) };
}

/** Whether one of the product's own flags is on for the viewer. */
export async function isFlagOn(
  scope: RequestScope,
  key: BuiltInFlag,
  country?: string,
): Promise<boolean> {
  // Most of the time it is switched off, and then nothing about the viewer needs to be read.
  const flag = await switches.load(scope, key, async () =>
    scope.db.flag.findUnique({ where: { key }, select: { isEnabled: true } }),
  );
  if (!flag?.isEnabled) {
    return false;
  }
  const { evaluate } = await evaluatorOf(scope, await viewerAsSubject(scope, { country }));
  return evaluate(key).isOn;
}
