import { categoryOfTags, EVERYWHERE, type Field } from "../../../lib/food/index.ts";
import {
  jsonRows,
  Prisma,
  type Queryable,
  readPrepared,
  type Transaction,
} from "../../../lib/platform/index.ts";
import {
  type Origin,
  originsWithoutMetadata,
  type ProductEvaluation,
  trustScoreOf,
} from "../../../lib/resolve/index.ts";
import { TAXONOMY_SOURCE } from "../lexicon/stored-lexicon.ts";
import type { ProductDraft } from "./draft.ts";
import type { Rules } from "./rules.ts";

interface StoredOrigins {
  /** Fields are grouped by origin, since most products have one source and one time. */
  groups: (Origin & { fields: Field[] })[];
  /** Every source with a claim or decision on the product, served or not, or with a taxonomy that it was read with. */
  sources: string[];
}

export interface Resolution {
  productId: number;
  origins: Map<Field, Origin>;
  sources: string[];
  countries: string[];
}

function earliest(times: number[]): Date | null {
  return times.length > 0 ? new Date(Math.min(...times)) : null;
}

function usesTaxonomy({ facts, profile }: ProductEvaluation, { lexicon }: Rules): boolean {
  const tags = facts.sourceCategories ?? [];
  return (
    (profile.addedTerms ?? []).some(({ isImported }) => isImported) ||
    (tags.some((tag) => lexicon.broaderTags.has(tag)) && categoryOfTags(tags) === undefined)
  );
}

function rowOf(
  { productId, observations, decisions }: ProductDraft,
  resolved: ProductEvaluation,
  rules: Rules,
): object {
  const { origins, claimsByField, freshness: policy, facts } = resolved;
  const byOrigin = Map.groupBy(
    origins,
    ([, { source, at, isDecided }]) => `${source} ${at} ${isDecided}`,
  );
  const stored: StoredOrigins = {
    groups: [...byOrigin.values()].flatMap((group) =>
      group[0] ? [{ ...group[0][1], fields: group.map(([field]) => field) }] : [],
    ),
    sources: [
      ...new Set([
        ...[...observations, ...decisions.values()].map(({ source }) => source),
        ...(usesTaxonomy(resolved, rules) ? [TAXONOMY_SOURCE] : []),
      ]),
    ],
  };

  const servedDeadlines = originsWithoutMetadata(origins).map(([field, origin]) =>
    policy.deadlinesOf(field, origin),
  );
  const unservedDeadlines = [...claimsByField].flatMap(([field, claims]) =>
    claims.slice(1).map((claim) => policy.deadlinesOf(field, claim)),
  );
  const [warningAt, criticalAt, expiredAt] = [0, 1, 2].map((age) =>
    earliest(servedDeadlines.flatMap((each) => each[age] ?? [])),
  );
  const listedIn = facts.countries?.length ? facts.countries : [EVERYWHERE];
  return {
    product_id: productId,
    origins: stored,
    countries: facts.isRetired ? [] : listedIn,
    trust_score: trustScoreOf(origins, policy),
    warning_at: warningAt,
    critical_at: criticalAt,
    expired_at: expiredAt,
    review_at: earliest(
      [...servedDeadlines, ...unservedDeadlines].flat().filter((deadline) => deadline >= rules.now),
    ),
    rules_version: rules.version,
  };
}

export async function saveResolutions(
  tx: Transaction,
  rules: Rules,
  resolved: readonly { draft: ProductDraft; evaluation: ProductEvaluation }[],
): Promise<void> {
  const rows = resolved.map(({ draft, evaluation }) => rowOf(draft, evaluation, rules));
  await tx.$executeRaw`
    INSERT INTO provenance.resolution
    SELECT * FROM jsonb_populate_recordset(NULL::provenance.resolution, ${jsonRows(rows)})
    ON CONFLICT (product_id) DO UPDATE SET
      (origins, countries, trust_score, warning_at, critical_at, expired_at, review_at, rules_version) =
      (excluded.origins, excluded.countries, excluded.trust_score, excluded.warning_at,
       excluded.critical_at, excluded.expired_at, excluded.review_at, excluded.rules_version)`;
}

export async function resolutionsOf(
  db: Queryable,
  productIds: readonly number[],
): Promise<Resolution[]> {
  const rows = await readPrepared<{
    productId: number;
    origins: StoredOrigins;
    countries: string[];
  }>(
    db,
    Prisma.sql`
    SELECT product_id AS "productId", origins, countries
    FROM provenance.resolution WHERE product_id = ANY(${productIds}::int[])`,
  );
  return rows.map(({ productId, origins: { groups, sources }, countries }) => ({
    productId,
    origins: new Map(
      groups.flatMap(({ fields, ...origin }) => fields.map((field) => [field, origin] as const)),
    ),
    sources,
    countries,
  }));
}
