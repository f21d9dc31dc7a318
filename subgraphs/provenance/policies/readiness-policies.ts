import {
  InputError,
  parseCountry,
  requireCountry,
  requireInRange,
} from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import {
  type Actor,
  advisoryLock,
  audit,
  type Database,
  type Queryable,
  transact,
} from "../../../lib/platform/index.ts";
import type { ReadinessPolicy } from "../../../lib/resolve/index.ts";

interface ReadinessPolicyInput {
  minTrustScore?: number | null;
  requiresAllergens?: boolean | null;
}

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
  args: { country?: string | null; input: ReadinessPolicyInput },
): Promise<ReadinessPolicy[]> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "readiness-policies");
    const country = parseCountry(args.country) ?? EVERYWHERE;
    const before = readinessPolicyFor(await listReadinessPolicies(tx), country);
    const minTrustScore = args.input.minTrustScore ?? before.minTrustScore;
    const after = {
      country,
      minTrustScore: requireInRange(minTrustScore, [0, 1], ["input", "minTrustScore"]),
      requiresAllergens: args.input.requiresAllergens ?? before.requiresAllergens,
    };
    await tx.readinessPolicy.upsert({ where: { country }, create: after, update: after });
    await audit(tx, actor, "readinessPolicySave", ["readinessPolicy", country], { before, after });
    return listReadinessPolicies(tx);
  });
}

export function deleteReadinessPolicy(
  db: Database,
  actor: Actor,
  countryInput: string,
): Promise<ReadinessPolicy[]> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "readiness-policies");
    const country = requireCountry(countryInput);
    const before = await tx.readinessPolicy.findUnique({ where: { country } });
    if (!before) {
      throw new InputError("NOT_FOUND", `${country} has no policy of its own.`, ["country"]);
    }
    await tx.readinessPolicy.delete({ where: { country } });
    await audit(tx, actor, "readinessPolicyDelete", ["readinessPolicy", country], { before });
    return listReadinessPolicies(tx);
  });
}
