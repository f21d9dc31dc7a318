import { Prisma, round, sum } from "../../common/index.ts";
import type { Order } from "../lists/order.ts";
import { synonymQuery, type Term, termQuery } from "./terms.ts";
import type { SearchWeights } from "./weights.ts";

/** A way to spell the whole query, and how much a likeness to it counts. */
interface Reading {
  phrase: string;
  weight: number;
}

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

/** 2 when a name or the brand starts with these whole words, 1 when with these letters. */
function prefixMatch(phrase: string): Prisma.Sql {
  const starts = Prisma.sql`(l.name_keys || E'\\n' || COALESCE(l.brand_key, '') || ' ')`;
  return Prisma.sql`CASE
    WHEN strpos(${starts}, ${`\n${phrase} `}) > 0 THEN 2
    WHEN strpos(${starts}, ${`\n${phrase}`}) > 0 THEN 1
    ELSE 0 END`;
}

function bestOf(readings: Reading[], measure: (phrase: string) => Prisma.Sql): Prisma.Sql {
  const each = readings.map(
    ({ phrase, weight }) => Prisma.sql`${weight}::float8 * (${measure(phrase)})`,
  );
  return Prisma.sql`GREATEST(${Prisma.join(each)})`;
}

/** Relevance to four decimals, and below that the health score, as one whole number. */
function byRelevance(name: string, relevance: Prisma.Sql, highest: number): Order {
  const key = Prisma.sql`(round((${relevance}) * 10000)::int * 128 + COALESCE(101 - l.unhealthiness, 0))`;
  const relevanceOf = (value: number): number =>
    highest > 0 ? round(Math.floor(value / 128) / 10000 / highest, 4) : 0;
  return { name, key, type: "int", isDescending: true, isComputed: true, relevanceOf };
}

/** A prefix match first, then similarity, then the healthier product. */
export function prefixFirst(typed: string, terms: readonly Term[]): Order {
  const measure = (phrase: string): Prisma.Sql =>
    Prisma.sql`${prefixMatch(phrase)} * 1.5 + ${similarityTo(phrase)}`;
  return byRelevance("PREFIX_FIRST", bestOf(readingsOf(typed, terms), measure), 2 * 1.5 + 1);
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
    similarity: bestOf(readingsOf(typed, terms), similarityTo),
    synonym: Prisma.sql`COALESCE(l.document @@ ${synonymQuery(terms) ?? null}::tsquery, false)::int`,
    category: Prisma.sql`(l.category = ANY(${namedCategories}::text[]))::int`,
    completeness: Prisma.sql`l.confidence / 100.0`,
  };
  const parts = Object.entries(signals).map(
    ([name, signal]) => Prisma.sql`${weights[name as keyof SearchWeights]}::float8 * (${signal})`,
  );
  return byRelevance("WEIGHTED", Prisma.join(parts, " + "), sum(Object.values(weights)));
}
