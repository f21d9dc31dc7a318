import { round, sum } from "../../../lib/base/index.ts";
import { patternInAnyLanguage } from "../../../lib/food/index.ts";
import { Prisma } from "../../../lib/platform/index.ts";
import type { Order } from "../lists/order.ts";
import {
  topPrefixMatches,
  MAX_RELEVANCE,
  type QueryVariant,
  prefixRelevance,
  relevanceInKey,
  listingSortKey,
} from "./name-starts.ts";
import { synonymQuery, type Term, termQuery } from "./terms.ts";
import type { SearchWeights } from "./weights.ts";

const MAX_TRANSLATIONS = 6;

const ADJECTIVE = new RegExp(
  `${patternInAnyLanguage(({ search }) => search?.adjectiveEndings?.inSynonyms)}$`,
);

function queryVariantsOf(typed: string, terms: readonly Term[]): QueryVariant[] {
  const phraseWith = (pick: (term: Term) => string | undefined): string =>
    terms.map((term) => pick(term) ?? term.corrections[0] ?? term.typed).join(" ");

  const variants = new Map([[typed, 1]]);
  const add = (phrase: string, weight: number): void => {
    variants.set(phrase, variants.get(phrase) ?? weight);
  };
  const isCorrected = terms.some(({ corrections }) => corrections.length > 0);
  const baseWeight = isCorrected ? 0.5 : 1;
  add(
    phraseWith(() => undefined),
    baseWeight,
  );
  // A lone word asks for the food itself: "pomidory", not all that is "pomidorowy".
  const isFitting = (synonym: string): boolean => terms.length > 1 || !ADJECTIVE.test(synonym);
  for (let choice = 0; choice < MAX_TRANSLATIONS; choice++) {
    add(
      phraseWith(({ synonyms }) =>
        synonyms
          .filter(isFitting)
          .slice(0, choice + 1)
          .at(-1),
      ),
      0.95 * baseWeight,
    );
  }
  return [...variants].map(([phrase, weight]) => ({ phrase, weight }));
}

/** Trigram similarity from 0 to 1, with the main name or with all names and the brand. */
function similarityTo(phrase: string): Prisma.Sql {
  return Prisma.sql`GREATEST(
    similarity(l.name_key, ${phrase}),
    similarity(l.name_keys || COALESCE(l.brand_key, ''), ${phrase}))`;
}

function bestSimilarity(variants: QueryVariant[]): Prisma.Sql {
  const similarities = variants.map(
    ({ phrase, weight }) => Prisma.sql`${weight}::float8 * ${similarityTo(phrase)}`,
  );
  return Prisma.sql`GREATEST(${Prisma.join(similarities)})`;
}

function byRelevance(name: string, relevance: Prisma.Sql, maxRelevance: number): Order {
  const relevanceOf = (key: number): number =>
    maxRelevance > 0 ? round(relevanceInKey(key) / maxRelevance, 4) : 0;
  return {
    name,
    key: listingSortKey(relevance),
    type: "int",
    isDescending: true,
    isComputed: true,
    relevanceOf,
  };
}

/** Orders by prefix match, then by similarity, then by the healthier product. */
export function prefixFirstOrder(
  country: string | null,
  typed: string,
  terms: readonly Term[],
): Order {
  const variants = queryVariantsOf(typed, terms);
  const relevance = Prisma.sql`COALESCE(${prefixRelevance(variants)}, ${bestSimilarity(variants)})`;
  return {
    ...byRelevance("PREFIX_FIRST", relevance, MAX_RELEVANCE),
    topCandidates: (db, limit, after) => topPrefixMatches(db, country, variants, limit, after),
  };
}

/** Orders by a sum of five signals, each from 0 to 1, with the weights that admins set. */
export function weightedOrder(
  typed: string,
  terms: readonly Term[],
  namedCategories: readonly string[],
  weights: SearchWeights,
): Order {
  const fieldScores = terms.map(
    (term) => Prisma.sql`CASE
      WHEN l.document @@ ${termQuery(term, "A")}::tsquery THEN 1
      WHEN l.document @@ ${termQuery(term, "B")}::tsquery THEN 0.6
      ELSE 0.3 END`,
  );
  const signals: Record<keyof SearchWeights, Prisma.Sql> = {
    text: Prisma.sql`(${Prisma.join(fieldScores, " + ")}) / ${terms.length}::int`,
    similarity: bestSimilarity(queryVariantsOf(typed, terms)),
    synonym: Prisma.sql`COALESCE(l.document @@ ${synonymQuery(terms) ?? null}::tsquery, false)::int`,
    category: Prisma.sql`(l.category = ANY(${namedCategories}::text[]))::int`,
    completeness: Prisma.sql`l.confidence / 100.0`,
  };
  const parts = Object.entries(signals).map(
    ([name, signal]) => Prisma.sql`${weights[name as keyof SearchWeights]}::float8 * (${signal})`,
  );
  return byRelevance("WEIGHTED", Prisma.join(parts, " + "), sum(Object.values(weights)));
}
