import type { Queryable } from "../../common/index.ts";
import { listedIn } from "../lists/filter.ts";
import { compoundsOf, type KnownWord, wordsNear } from "./dictionary.ts";
import { type Term, termFor, termQuery } from "./terms.ts";

const SHORTEST_MENDED = 4;

/** A term with fewer matches may be a slip that a careless product name happens to share. */
const FEW_MATCHES = 3;
const HOW_MUCH_COMMONER = 5;
const MOST_COUNTED = 50;
const MOST_CORRECTIONS = 2;

/** How many of the country's products each `tsquery` finds, counted no further than `most`. */
async function countMatches(
  db: Queryable,
  country: string,
  queries: string[],
  most: number,
): Promise<number[]> {
  const rows = await db.$queryRaw<{ count: number }[]>`
    SELECT (SELECT count(*)::int FROM (
      SELECT FROM catalog.listing l
      WHERE l.document @@ query::tsquery AND ${listedIn(country)} LIMIT ${most}) AS found) AS count
    FROM unnest(${queries}::text[]) WITH ORDINALITY AS q(query, place) ORDER BY place`;
  return rows.map(({ count }) => count);
}

async function correctionsFor(
  db: Queryable,
  country: string,
  typed: string,
  ownMatches: number,
): Promise<KnownWord[]> {
  const found: (KnownWord & { count: number })[] = [];
  for (const candidates of await wordsNear(db, typed)) {
    const toBeat = found[0]?.count ?? ownMatches * HOW_MUCH_COMMONER;
    const queries = candidates.map(({ word }) => `'${word}':AB`);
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
  const counts = await countMatches(
    db,
    country,
    terms.map((term) => termQuery(term)),
    FEW_MATCHES,
  );

  const spellings = new Map<string, string>();
  for (const [index, term] of terms.entries()) {
    const matches = counts[index] ?? 0;
    // A word with synonyms is a real one, even where no product has it.
    if (matches >= FEW_MATCHES || !isWord(term) || term.synonyms.length > 0) {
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
