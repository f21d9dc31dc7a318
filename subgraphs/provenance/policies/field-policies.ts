import {
  enumInWords,
  InputError,
  parseCountry,
  requireCountry,
  requireInRange,
} from "../../../lib/base/index.ts";
import { EVERYWHERE } from "../../../lib/food/index.ts";
import { type Actor, audit, defineRevisions } from "../../../lib/platform/index.ts";
import type { FieldGroup, FieldPolicy, Severity } from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { changeRules } from "../write-path/resolve-due-products.ts";
import { loadRules } from "../write-path/rules.ts";

interface FieldPolicyInput {
  warningDays?: number | null;
  criticalDays?: number | null;
  expiredDays?: number | null;
  severity?: Severity | null;
}

interface PolicyKey {
  country?: string | null;
  group: FieldGroup;
  revision?: string | null;
}

const MAX_AGE_DAYS = 36_500;

export const fieldPolicyRevisions = defineRevisions<FieldPolicyInput>("policy", {
  warningDays: "the age for stale",
  criticalDays: "the age for very stale",
  expiredDays: "the age for expired",
  severity: { label: "the severity", describe: (severity) => enumInWords(severity ?? "") },
});

function readPolicy(input: FieldPolicyInput, current: FieldPolicy): FieldPolicy {
  const readAge = (name: Exclude<keyof FieldPolicyInput, "severity">, min: number): number =>
    requireInRange(input[name] ?? current[name], [min, MAX_AGE_DAYS], ["input", name]);
  const warningDays = readAge("warningDays", 1);
  const criticalDays = readAge("criticalDays", warningDays);
  const expiredDays = readAge("expiredDays", criticalDays);
  return {
    ...current,
    warningDays,
    criticalDays,
    expiredDays,
    severity: input.severity ?? current.severity,
  };
}

export function saveFieldPolicy(
  services: Services,
  actor: Actor,
  args: PolicyKey & { input: FieldPolicyInput },
): Promise<FieldPolicy[]> {
  return changeRules(services, async (tx) => {
    const key = { country: parseCountry(args.country) ?? EVERYWHERE, fieldGroup: args.group };
    const { policies } = await loadRules(tx, services.settings);
    const policyOf = (code: string): FieldPolicy | undefined =>
      policies.find(({ country, fieldGroup }) => country === code && fieldGroup === args.group);
    const before = policyOf(key.country) ?? policyOf(EVERYWHERE);
    if (!before) {
      throw new Error(`There is no general policy for ${args.group}.`);
    }

    const changes = fieldPolicyRevisions.changesIn(
      args.input,
      args.revision,
      policyOf(key.country),
    );
    const after = { ...readPolicy(changes, before), ...key };
    await tx.fieldPolicy.upsert({
      where: { country_fieldGroup: key },
      create: after,
      update: after,
    });
    await audit(tx, actor, "fieldPolicySave", ["fieldPolicy", `${key.country} ${args.group}`], {
      before,
      after,
    });
    return (await loadRules(tx, services.settings)).policies;
  });
}

export function deleteFieldPolicy(
  services: Services,
  actor: Actor,
  args: PolicyKey,
): Promise<FieldPolicy[]> {
  return changeRules(services, async (tx) => {
    const key = { country: requireCountry(args.country), fieldGroup: args.group };
    const before = await tx.fieldPolicy.findUnique({ where: { country_fieldGroup: key } });
    if (!before) {
      throw new InputError("NOT_FOUND", `${key.country} has no policy of its own for this group.`);
    }
    fieldPolicyRevisions.requireUnchanged(args.revision, before as FieldPolicy);
    await tx.fieldPolicy.delete({ where: { country_fieldGroup: key } });
    await audit(tx, actor, "fieldPolicyDelete", ["fieldPolicy", `${key.country} ${args.group}`], {
      before,
    });
    return (await loadRules(tx, services.settings)).policies;
  });
}
