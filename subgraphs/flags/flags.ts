import { DAY_MS } from "../../lib/base/index.ts";
import type { Queryable } from "../../lib/platform/index.ts";
import { type FlagRules, isTargeted } from "./evaluation.ts";

export interface Flag extends FlagRules {
  description: string | null;
  fullyOnSince: Date | null;
  createdAt: Date;
  updatedAt: Date;
}

/** The flags that Provender itself reads. They can be changed, but not deleted. */
const BUILT_IN_FLAGS = ["new_search_ranking", "data_provenance_ui", "maintenance_mode"] as const;
export type BuiltInFlag = (typeof BUILT_IN_FLAGS)[number];

export type FlagHealth = "HEALTHY" | "EXPIRED" | "READY_TO_RETIRE" | "STALE";

/**
 * Flags are read again for each request, in one statement, so a change applies in every process as
 * soon as it is committed. With `subjects`, only their overrides are loaded.
 */
export function loadFlags(db: Queryable, subjects?: readonly (string | null)[]): Promise<Flag[]> {
  return db.$queryRaw`
    SELECT key, description, type, is_enabled AS "isEnabled", rollout, variants, countries, roles,
           environments, depends_on AS "dependsOn", expires_at AS "expiresAt",
           fully_on_since AS "fullyOnSince", created_at AS "createdAt", updated_at AS "updatedAt",
           (SELECT COALESCE(jsonb_agg(jsonb_build_object(
                     'kind', kind, 'subject', subject, 'isOn', is_on, 'variant', variant)
                     ORDER BY kind, subject), '[]')
            FROM flags.flag_override
            WHERE flag_key = key AND (${!subjects} OR subject = ANY(${subjects ?? []}::text[]))
           ) AS overrides
    FROM flags.flag ORDER BY key`;
}

export function isBuiltIn(key: string): boolean {
  return BUILT_IN_FLAGS.some((each) => each === key);
}

/**
 * Whether the flag is on, with the same value, for everyone. It could then be removed from code.
 */
export function isFullyOn(flag: FlagRules): boolean {
  const hasOneValue = flag.variants.filter(({ weight }) => weight > 0).length <= 1;
  const hasExceptions = flag.dependsOn.length > 0 || flag.overrides.some(({ isOn }) => !isOn);
  return (
    flag.isEnabled && flag.rollout === 100 && hasOneValue && !isTargeted(flag) && !hasExceptions
  );
}

/** Built-in flags are permanent switches, which are never stale and never retire. */
export function healthOf(flag: Flag, now: Date): FlagHealth {
  const daysSince = (time: Date | null): number =>
    time ? (now.getTime() - time.getTime()) / DAY_MS : -1;
  if (daysSince(flag.expiresAt) >= 0) {
    return "EXPIRED";
  }
  if (isBuiltIn(flag.key)) {
    return "HEALTHY";
  }
  if (daysSince(flag.fullyOnSince) >= 30) {
    return "READY_TO_RETIRE";
  }
  return daysSince(flag.createdAt) > 90 && daysSince(flag.updatedAt) >= 60 ? "STALE" : "HEALTHY";
}
