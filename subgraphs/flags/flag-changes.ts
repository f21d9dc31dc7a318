import { isDeepStrictEqual } from "node:util";
import {
  InputError,
  listInWords,
  optionalReason,
  parseCountry,
  quote,
} from "../../lib/base/index.ts";
import {
  advisoryLock,
  audit,
  type AuditAction,
  type AuditEntry,
  fromJson,
  toJson,
  transact,
  type Transaction,
} from "../../lib/platform/index.ts";
import { publish, type RequestScope } from "../contracts/index.ts";
import type { Override } from "./evaluation.ts";
import { applyInput, dependantsOf, type FlagInput, requireName } from "./flag-input.ts";
import { type Flag, isBuiltIn, isFullyOn, loadFlags } from "./flags.ts";
import { flagRevisions, settingsOf } from "./revisions.ts";
import { rolesOf } from "./subjects.ts";

interface FlagArguments {
  key: string;
  reason?: string | null;
  revision?: string | null;
}

interface OverrideArguments extends FlagArguments {
  userId?: string | null;
  country?: string | null;
}

const MAX_FLAGS = 500;
const MAX_OVERRIDES = 500;

/** What the audit trail shows of a flag. */
function auditValuesOf(flag: Flag | undefined): object | undefined {
  return flag && { ...flag, createdAt: undefined, updatedAt: undefined, fullyOnSince: undefined };
}

export function overriddenUserIdsIn({ before, after }: AuditEntry): string[] {
  const overrides = [before, after].flatMap((flag) => (flag ? fromJson<Flag>(flag).overrides : []));
  return [...new Set(overrides.flatMap(({ kind, subject }) => (kind === "USER" ? subject : [])))];
}

async function saveFlag(tx: Transaction, flag: Flag): Promise<Flag> {
  const now = new Date();
  const saved = {
    ...flag,
    updatedAt: now,
    fullyOnSince: isFullyOn(flag) ? (flag.fullyOnSince ?? now) : null,
  };
  const { key, overrides, variants, ...columns } = saved;
  const data = { ...columns, variants: toJson(variants) };
  await tx.flag.upsert({ where: { key }, create: { key, ...data }, update: data });
  await tx.flagOverride.deleteMany({ where: { flagKey: key } });
  await tx.flagOverride.createMany({ data: overrides.map((each) => ({ ...each, flagKey: key })) });
  return saved;
}

/**
 * Applies one change, with its audit entry and its event. If `change` returns undefined, the flag
 * is deleted.
 */
function changeFlag(
  { db, viewer }: RequestScope,
  action: AuditAction,
  { key, reason }: FlagArguments,
  change: (before: Flag | undefined, all: Flag[]) => Flag | undefined,
): Promise<Flag | undefined> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "flags");
    const all = await loadFlags(tx);
    const before = all.find((flag) => flag.key === key);
    const after = change(before, all);
    if (isDeepStrictEqual(before, after)) {
      return before;
    }

    await audit(tx, viewer.require("flag:manage"), action, ["flag", key], {
      before: auditValuesOf(before),
      after: auditValuesOf(after),
      reason: optionalReason(reason),
    });
    for (const affected of [key, ...dependantsOf(key, all)]) {
      await publish(tx, "flags.changed", { key: affected });
    }
    if (!after) {
      await tx.flag.delete({ where: { key } });
      return undefined;
    }
    return saveFlag(tx, after);
  });
}

function requireFlag(flag: Flag | undefined, key: string): Flag {
  if (!flag) {
    throw new InputError("NOT_FOUND", `There is no flag ${quote(key)}.`, ["key"]);
  }
  return flag;
}

function requireSeenFlag(found: Flag | undefined, { key, revision }: FlagArguments): Flag {
  const flag = requireFlag(found, key);
  flagRevisions.requireUnchanged(revision, settingsOf(flag));
  return flag;
}

export function createFlag(
  scope: RequestScope,
  args: FlagArguments & { input?: FlagInput | null },
): Promise<Flag | undefined> {
  return changeFlag(scope, "flagCreate", args, (before, all) => {
    if (before) {
      throw new InputError("ALREADY_EXISTS", `There is a flag ${before.key} already.`, ["key"]);
    }
    if (all.length >= MAX_FLAGS) {
      throw new InputError("INVALID_INPUT", `There may be ${MAX_FLAGS} flags; delete one first.`);
    }
    const now = new Date();
    const blank: Flag = {
      key: requireName(args.key, ["key"]),
      description: null,
      type: "BOOLEAN",
      isEnabled: false,
      rollout: args.input?.type === "PERCENTAGE" ? 0 : 100,
      variants: [],
      countries: [],
      roles: [],
      environments: [],
      dependsOn: [],
      overrides: [],
      expiresAt: null,
      fullyOnSince: null,
      createdAt: now,
      updatedAt: now,
    };
    return applyInput(blank, args.input ?? {}, all);
  });
}

export function updateFlag(
  scope: RequestScope,
  args: FlagArguments & { input: FlagInput },
): Promise<Flag | undefined> {
  return changeFlag(scope, "flagUpdate", args, (before, all) => {
    const flag = requireFlag(before, args.key);
    const changes = flagRevisions.changesIn(args.input, args.revision, settingsOf(flag));
    if (changes.isEnabled && !flag.isEnabled) {
      // Whom it then reaches depends on every setting.
      flagRevisions.requireUnchanged(args.revision, settingsOf(flag));
    }
    return applyInput(flag, changes, all);
  });
}

export async function deleteFlag(scope: RequestScope, args: FlagArguments): Promise<string> {
  await changeFlag(scope, "flagDelete", args, (before, all) => {
    const { key } = requireSeenFlag(before, args);
    const dependants = dependantsOf(key, all);
    if (isBuiltIn(key) || dependants.length > 0) {
      const why = isBuiltIn(key) ? "it is built in" : `it is needed by ${listInWords(dependants)}`;
      throw new InputError("INVALID_INPUT", `${key} cannot be deleted: ${why}.`, ["key"]);
    }
    return undefined;
  });
  return args.key;
}

function subjectOf({ userId, country }: OverrideArguments): Pick<Override, "kind" | "subject"> {
  const code = parseCountry(country);
  if (userId && !code) {
    return { kind: "USER", subject: userId };
  }
  if (code && !userId) {
    return { kind: "COUNTRY", subject: code };
  }
  throw new InputError("INVALID_INPUT", "Give either userId or country.");
}

function overridesExcept(
  flag: Flag,
  { kind, subject }: Pick<Override, "kind" | "subject">,
): Override[] {
  return flag.overrides.filter((each) => each.kind !== kind || each.subject !== subject);
}

export async function setOverride(
  scope: RequestScope,
  args: OverrideArguments & { isOn: boolean; variant?: string | null },
): Promise<Flag | undefined> {
  const override: Override = { ...subjectOf(args), isOn: args.isOn, variant: args.variant || null };
  if (override.kind === "USER") {
    await rolesOf(scope, override.subject, ["userId"]);
  }
  return changeFlag(scope, "flagOverrideSet", args, (before) => {
    const flag = requireSeenFlag(before, args);
    const { variant, isOn } = override;
    if (variant && !(isOn && flag.variants.some(({ name }) => name === variant))) {
      const message = "variant must be one of the flag's, in an override that turns it on.";
      throw new InputError("INVALID_INPUT", message, ["variant"]);
    }
    if (flag.overrides.some((each) => isDeepStrictEqual(each, override))) {
      return flag;
    }
    const others = overridesExcept(flag, override);
    if (others.length >= MAX_OVERRIDES) {
      throw new InputError("INVALID_INPUT", `A flag may have ${MAX_OVERRIDES} overrides.`);
    }
    return { ...flag, overrides: [...others, override] };
  });
}

export function removeOverride(
  scope: RequestScope,
  args: OverrideArguments,
): Promise<Flag | undefined> {
  return changeFlag(scope, "flagOverrideRemove", args, (before) => {
    const flag = requireSeenFlag(before, args);
    return { ...flag, overrides: overridesExcept(flag, subjectOf(args)) };
  });
}
