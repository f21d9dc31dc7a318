import { Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import { listedIn } from "../lists/filter.ts";
import { compoundsOf, type KnownWord, similarWords } from "./dictionary.ts";
import { startingWith } from "./name-starts.ts";
import { type Term, termFor, termQuery } from "./terms.ts";

const MIN_CORRECTED_LENGTH = 4;

/** A term with fewer matches may be a typo that some product's name happens to have too. */
const MIN_TRUSTED_MATCHES = 3;
/** A correction must have more than this many times the matches of the word as typed. */
const CORRECTION_MATCH_RATIO = 5;
const MAX_COUNTED_MATCHES = 50;
const MAX_CORRECTIONS = 2;

/** A `tsquery`, with words that it is certain to match when a name or brand starts with them. */
interface CountQuery {
  query: string;
  words: string;
}

/**
 * Counts the products that each query matches, in one country or in all, up to `limit`.
 * The full-text index collects every match before it returns any, so common words are counted from
 * `catalog.name_start` instead.
 */
async function countMatches(
  db: Queryable,
  country: string | null,
  queries: CountQuery[],
  limit: number,
): Promise<number[]> {
  const rows = await readPrepared<{ count: number }>(
    db,
    Prisma.sql`
    SELECT CASE
      WHEN ${limit}::int <= (SELECT count(DISTINCT product_id) FROM (
        SELECT product_id FROM catalog.name_start s
        WHERE ${startingWith(Prisma.sql`words || ' '`, country)} LIMIT 2 * ${limit}::int) started)
      THEN ${limit}::int
      ELSE (SELECT count(*)::int FROM (
        SELECT FROM catalog.listing l
        WHERE l.document @@ query AND ${listedIn(country)} LIMIT ${limit}) found)
      END AS count
    FROM unnest(${queries.map(({ query }) => query)}::text[]::tsquery[], ${queries.map(({ words }) => words)}::text[])
      WITH ORDINALITY AS q(query, words, ordinal)
    ORDER BY ordinal`,
  );
  return rows.map(({ count }) => count);
}

async function correctionsFor(
  db: Queryable,
  country: string | null,
  typed: string,
  ownMatches: number,
): Promise<KnownWord[]> {
  const found: (KnownWord & { count: number })[] = [];
  for await (const candidates of similarWords(db, typed)) {
    const countToBeat = found[0]?.count ?? ownMatches * CORRECTION_MATCH_RATIO;
    const queries = candidates.map(({ word }) => ({ query: `'${word}':AB`, words: word }));
    const counts =
      queries.length > 0 ? await countMatches(db, country, queries, MAX_COUNTED_MATCHES) : [];
    const likely = candidates
      .map((candidate, index) => ({ ...candidate, count: counts[index] ?? 0 }))
      .filter(({ count }) => count > countToBeat)
      .sort((a, b) => b.count - a.count);
    found.unshift(...likely);
    // A close word with few matches may itself be a typo, so more distant words are tried too.
    if ((found[0]?.count ?? 0) >= MIN_TRUSTED_MATCHES) {
      break;
    }
  }
  return found.slice(0, MAX_CORRECTIONS);
}

function isCorrectable({ typed }: Term): boolean {
  return typed.length >= MIN_CORRECTED_LENGTH && /^\p{L}+$/u.test(typed);
}

/**
 * Adds compounds to the terms, and corrections to those that find little or nothing. Also gives
 * the spelling of each term's likeliest correction.
 */
export async function expandTerms(
  db: Queryable,
  country: string | null,
  typedTerms: readonly Term[],
): Promise<{ terms: Term[]; spellings: Map<string, string> }> {
  const compounds = await compoundsOf(
    db,
    typedTerms.filter(isCorrectable).map(({ typed }) => typed),
  );
  const terms = typedTerms.map((term) => ({ ...term, compounds: compounds.get(term.typed) ?? [] }));
  // A word with synonyms is a real one, even where no product has it.
  const possibleTypos = terms.filter((term) => isCorrectable(term) && term.synonyms.length === 0);
  const queries = possibleTypos.map((term) => ({ query: termQuery(term), words: term.typed }));
  const counts =
    queries.length > 0 ? await countMatches(db, country, queries, MIN_TRUSTED_MATCHES) : [];

  const spellings = new Map<string, string>();
  for (const [index, term] of possibleTypos.entries()) {
    const matches = counts[index] ?? 0;
    if (matches >= MIN_TRUSTED_MATCHES) {
      continue;
    }
    const corrections = await correctionsFor(db, country, term.typed, matches);
    const [best] = corrections;
    if (best) {
      term.corrections = corrections.map(({ word }) => word);
      term.synonyms = termFor(best.word).synonyms;
      spellings.set(term.typed, best.spelling);
    }
  }
  return { terms, spellings };
}
