import {
  InputError,
  parseCountry,
  requireCountry,
  requireInRange,
  round,
} from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import {
  type Actor,
  advisoryLock,
  audit,
  type Database,
  defineRevisions,
  type Queryable,
  transact,
} from "../../../lib/platform/index.ts";
import type { ReadinessPolicy } from "../../../lib/resolve/index.ts";

interface ReadinessPolicyInput {
  minTrustScore?: number | null;
  requiresAllergens?: boolean | null;
}

export const readinessRevisions = defineRevisions<ReadinessPolicyInput>("policy", {
  minTrustScore: {
    label: "the least trust",
    describe: (share) => `${round((share ?? 0) * 100, 2)}%`,
  },
  requiresAllergens: "the need for known allergens",
});

export function listReadinessPolicies(db: Queryable): Promise<ReadinessPolicy[]> {
  return db.readinessPolicy.findMany({ orderBy: { country: "asc" } });
}

export function readinessPolicyFor(
  policies: readonly ReadinessPolicy[],
  code: string,
): ReadinessPolicy {
  const policy =
    policies.find(({ country }) => country === code) ??
    policies.find(({ country }) => country === EVERYWHERE);
  if (!policy) {
    throw new Error("There is no general readiness policy.");
  }
  return policy;
}

export function saveReadinessPolicy(
  db: Database,
  actor: Actor,
  args: { country?: string | null; input: ReadinessPolicyInput; revision?: string | null },
): Promise<ReadinessPolicy[]> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "readiness-policies");
    const country = parseCountry(args.country) ?? EVERYWHERE;
    const before = readinessPolicyFor(await listReadinessPolicies(tx), country);
    const own = before.country === country ? before : undefined;
    const changes = readinessRevisions.changesIn(args.input, args.revision, own);
    const minTrustScore = changes.minTrustScore ?? before.minTrustScore;
    const after = {
      country,
      minTrustScore: requireInRange(minTrustScore, [0, 1], ["input", "minTrustScore"]),
      requiresAllergens: changes.requiresAllergens ?? before.requiresAllergens,
    };
    await tx.readinessPolicy.upsert({ where: { country }, create: after, update: after });
    await audit(tx, actor, "readinessPolicySave", ["readinessPolicy", country], { before, after });
    return listReadinessPolicies(tx);
  });
}

export function deleteReadinessPolicy(
  db: Database,
  actor: Actor,
  args: { country: string; revision?: string | null },
): Promise<ReadinessPolicy[]> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "readiness-policies");
    const country = requireCountry(args.country);
    const before = await tx.readinessPolicy.findUnique({ where: { country } });
    if (!before) {
      throw new InputError("NOT_FOUND", `${country} has no policy of its own.`, ["country"]);
    }
    readinessRevisions.requireUnchanged(args.revision, before);
    await tx.readinessPolicy.delete({ where: { country } });
    await audit(tx, actor, "readinessPolicyDelete", ["readinessPolicy", country], { before });
    return listReadinessPolicies(tx);
  });
}
