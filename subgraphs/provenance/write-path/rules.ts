import { createHash } from "node:crypto";
import { sum } from "../../../lib/base/index.ts";
import type { Queryable, Settings } from "../../../lib/platform/index.ts";
import type { EvaluationRules, FieldPolicy, Source } from "../../../lib/resolve/index.ts";
import { lexiconAt } from "../lexicon/stored-lexicon.ts";

/**
 * Raise this with any change to code that derives a stored value: the lexicon, categories, scores
 * or the listing. Every product is then worked out again in the background.
 */
const CODE_VERSION = 6;

/** Everything that a write depends on besides the product itself. */
export interface Rules extends EvaluationRules {
  /** A digest of the code version, the settings and the policies, but not of the added words. */
  version: number;
}

export async function loadRules(db: Queryable, settings: Settings): Promise<Rules> {
  const [row] = await db.$queryRaw<
    {
      sources: (Source & { revision: number })[];
      policies: FieldPolicy[];
      lexiconVersion: string | null;
    }[]
  >`
    SELECT
      (SELECT jsonb_agg(s ORDER BY s."baseConfidence" DESC, s.key) FROM (
        SELECT key, name, base_confidence AS "baseConfidence", licence, attribution, url, revision
        FROM provenance.source) s) AS sources,
      (SELECT jsonb_agg(p ORDER BY p.country COLLATE "C", p."fieldGroup") FROM (
        SELECT country, field_group AS "fieldGroup", warning_days AS "warningDays",
               critical_days AS "criticalDays", expired_days AS "expiredDays", severity
        FROM provenance.field_policy) p) AS policies,
      (SELECT version FROM provenance.lexicon_version) AS "lexiconVersion"`;
  const { sources = [], policies = [], lexiconVersion = null } = row ?? {};

  const model = settings.UNHEALTHINESS_MODEL;
  const revisions = sum(sources.map(({ revision }) => revision));
  const digest = createHash("sha256")
    .update(JSON.stringify([CODE_VERSION, model, revisions, policies]))
    .digest();
  return {
    sources: new Map(sources.map((source) => [source.key, source])),
    policies,
    lexicon: await lexiconAt(db, lexiconVersion),
    model,
    version: digest.readInt32BE(),
    now: Date.now(),
  };
}
