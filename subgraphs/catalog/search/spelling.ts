import { Prisma, type Queryable, readPrepared } from "../../../lib/platform/index.ts";
import { listedIn } from "../lists/filter.ts";
import { compoundsOf, type KnownWord, wordsNear } from "./dictionary.ts";
import { startingWith } from "./name-starts.ts";
import { type Term, termFor, termQuery } from "./terms.ts";

const SHORTEST_MENDED = 4;

/** A term with fewer matches may be a slip that a careless product name happens to share. */
const FEW_MATCHES = 3;
const HOW_MUCH_COMMONER = 5;
const MOST_COUNTED = 50;
const MOST_CORRECTIONS = 2;

/** A `tsquery`, and words that it is sure to find where a name or brand starts with them. */
interface Counted {
  query: string;
  words: string;
}

/**
 * How many of the country's products each query finds, counted no further than `most`. The
 * full-text index lists every match before it gives one, so common words are settled by their starts.
 */
async function countMatches(
  db: Queryable,
  country: string,
  asked: Counted[],
  most: number,
): Promise<number[]> {
  const rows = await readPrepared<{ count: number }>(
    db,
    Prisma.sql`
    SELECT CASE
      WHEN ${most}::int <= (SELECT count(DISTINCT product_id) FROM (
        SELECT product_id FROM catalog.name_start s
        WHERE ${startingWith(Prisma.sql`words || ' '`, country)} LIMIT 2 * ${most}::int) started)
      THEN ${most}::int
      ELSE (SELECT count(*)::int FROM (
        SELECT FROM catalog.listing l
        WHERE l.document @@ query AND ${listedIn(country)} LIMIT ${most}) found)
      END AS count
    FROM unnest(${asked.map(({ query }) => query)}::text[]::tsquery[], ${asked.map(({ words }) => words)}::text[])
      WITH ORDINALITY AS q(query, words, place)
    ORDER BY place`,
  );
  return rows.map(({ count }) => count);
}

async function correctionsFor(
  db: Queryable,
  country: string,
  typed: string,
  ownMatches: number,
): Promise<KnownWord[]> {
  const found: (KnownWord & { count: number })[] = [];
  for await (const candidates of wordsNear(db, typed)) {
    const toBeat = found[0]?.count ?? ownMatches * HOW_MUCH_COMMONER;
    const queries = candidates.map(({ word }) => ({ query: `'${word}':AB`, words: word }));
    const counts = queries.length > 0 ? await countMatches(db, country, queries, MOST_COUNTED) : [];
    const likely = candidates
      .map((candidate, index) => ({ ...candidate, count: counts[index] ?? 0 }))
      .filter(({ count }) => count > toBeat)
      .sort((a, b) => b.count - a.count);
    found.unshift(...likely);
    // A near word that few products have may itself be a slip, so further ones get their turn.
    if ((found[0]?.count ?? 0) >= FEW_MATCHES) {
      break;
    }
  }
  return found.slice(0, MOST_CORRECTIONS);
}

function isWord({ typed }: Term): boolean {
  return typed.length >= SHORTEST_MENDED && /^\p{L}+$/u.test(typed);
}

/**
 * Adds compounds to the terms, and corrections to those that find little or nothing. Also gives
 * the spelling of each term's likeliest correction.
 */
export async function widenTerms(
  db: Queryable,
  country: string,
  plain: readonly Term[],
): Promise<{ terms: Term[]; spellings: Map<string, string> }> {
  const compounds = await compoundsOf(
    db,
    plain.filter(isWord).map(({ typed }) => typed),
  );
  const terms = plain.map((term) => ({ ...term, compounds: compounds.get(term.typed) ?? [] }));
  // A word with synonyms is a real one, even where no product has it.
  const doubtful = terms.filter((term) => isWord(term) && term.synonyms.length === 0);
  const asked = doubtful.map((term) => ({ query: termQuery(term), words: term.typed }));
  const counts = asked.length > 0 ? await countMatches(db, country, asked, FEW_MATCHES) : [];

  const spellings = new Map<string, string>();
  for (const [index, term] of doubtful.entries()) {
    const matches = counts[index] ?? 0;
    if (matches >= FEW_MATCHES) {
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
