import { round, sum } from "../../../lib/base/index.ts";
import { Prisma } from "../../../lib/platform/index.ts";
import type { Order } from "../lists/order.ts";
import {
  bestStarts,
  HIGHEST_RELEVANCE,
  type Reading,
  relevanceByStart,
  relevanceInKey,
  sortKey,
} from "./name-starts.ts";
import { synonymQuery, type Term, termQuery } from "./terms.ts";
import type { SearchWeights } from "./weights.ts";

const MOST_TRANSLATIONS = 6;

const POLISH_ADJECTIVE = /ow[aey]$/;

function readingsOf(typed: string, terms: readonly Term[]): Reading[] {
  const spelled = (pick: (term: Term) => string | undefined): string =>
    terms.map((term) => pick(term) ?? term.corrections[0] ?? term.typed).join(" ");

  const readings = new Map([[typed, 1]]);
  const add = (phrase: string, weight: number): void => {
    readings.set(phrase, readings.get(phrase) ?? weight);
  };
  const isMended = terms.some(({ corrections }) => corrections.length > 0);
  const doubt = isMended ? 0.5 : 1;
  add(
    spelled(() => undefined),
    doubt,
  );
  // A lone word asks for the food itself: "pomidory", not all that is "pomidorowy".
  const isFitting = (synonym: string): boolean =>
    terms.length > 1 || !POLISH_ADJECTIVE.test(synonym);
  for (let choice = 0; choice < MOST_TRANSLATIONS; choice++) {
    add(
      spelled(({ synonyms }) =>
        synonyms
          .filter(isFitting)
          .slice(0, choice + 1)
          .at(-1),
      ),
      0.95 * doubt,
    );
  }
  return [...readings].map(([phrase, weight]) => ({ phrase, weight }));
}

/** From 0 to 1, by trigrams: with the main name, or with all names and the brand. */
function similarityTo(phrase: string): Prisma.Sql {
  return Prisma.sql`GREATEST(
    similarity(l.name_key, ${phrase}),
    similarity(l.name_keys || COALESCE(l.brand_key, ''), ${phrase}))`;
}

function bestSimilarity(readings: Reading[]): Prisma.Sql {
  const each = readings.map(
    ({ phrase, weight }) => Prisma.sql`${weight}::float8 * ${similarityTo(phrase)}`,
  );
  return Prisma.sql`GREATEST(${Prisma.join(each)})`;
}

function byRelevance(name: string, relevance: Prisma.Sql, highest: number): Order {
  const relevanceOf = (key: number): number =>
    highest > 0 ? round(relevanceInKey(key) / highest, 4) : 0;
  return {
    name,
    key: sortKey(relevance),
    type: "int",
    isDescending: true,
    isComputed: true,
    relevanceOf,
  };
}

/** A prefix match first, then similarity, then the healthier product. */
export function prefixFirst(country: string, typed: string, terms: readonly Term[]): Order {
  const readings = readingsOf(typed, terms);
  const relevance = Prisma.sql`COALESCE(${relevanceByStart(readings)}, ${bestSimilarity(readings)})`;
  return {
    ...byRelevance("PREFIX_FIRST", relevance, HIGHEST_RELEVANCE),
    leaders: (db, most, after) => bestStarts(db, country, readings, most, after),
  };
}

/** Five signals, each from 0 to 1, by the weights that admins set. */
export function weighted(
  typed: string,
  terms: readonly Term[],
  namedCategories: readonly string[],
  weights: SearchWeights,
): Order {
  const placeOfMatch = terms.map(
    (term) => Prisma.sql`CASE
      WHEN l.document @@ ${termQuery(term, "A")}::tsquery THEN 1
      WHEN l.document @@ ${termQuery(term, "B")}::tsquery THEN 0.6
      ELSE 0.3 END`,
  );
  const signals: Record<keyof SearchWeights, Prisma.Sql> = {
    text: Prisma.sql`(${Prisma.join(placeOfMatch, " + ")}) / ${terms.length}::int`,
    similarity: bestSimilarity(readingsOf(typed, terms)),
    synonym: Prisma.sql`COALESCE(l.document @@ ${synonymQuery(terms) ?? null}::tsquery, false)::int`,
    category: Prisma.sql`(l.category = ANY(${namedCategories}::text[]))::int`,
    completeness: Prisma.sql`l.confidence / 100.0`,
  };
  const parts = Object.entries(signals).map(
    ([name, signal]) => Prisma.sql`${weights[name as keyof SearchWeights]}::float8 * (${signal})`,
  );
  return byRelevance("WEIGHTED", Prisma.join(parts, " + "), sum(Object.values(weights)));
}
