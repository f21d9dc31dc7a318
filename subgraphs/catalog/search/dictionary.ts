import { foldText } from "../../../lib/base/index.ts";
import { type Facts, patternInAnyLanguage, translationsOf } from "../../../lib/food/index.ts";
import {
  jsonRows,
  Prisma,
  type Queryable,
  readPrepared,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { searchWordsOf } from "./document.ts";

export interface KnownWord {
  word: string;
  spelling: string;
}

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const MIN_LENGTH_FOR_TWO_EDITS = 7;
const MIN_COMPOUND_PREFIX_LENGTH = 4;
const MAX_COMPOUNDS = 40;

/** A suggestion shows a word's plain form, so the accent that marks a case is dropped. */
const CASE_ENDING = new RegExp(
  `${patternInAnyLanguage(({ search }) => search?.accentedCaseEndings)}$`,
);

/**
 * Adds the words of names and brands to the dictionary. Words are never removed, so a reader must
 * check that a word still finds a product.
 */
export async function addSearchWords(tx: Transaction, products: readonly Facts[]): Promise<void> {
  const written = new Set<string>();
  for (const facts of products) {
    const texts = [
      facts.name,
      facts.brand,
      ...translationsOf(facts, "names.").map(({ text }) => text),
    ];
    for (const [spelling] of texts
      .join(" ")
      .toLowerCase()
      .matchAll(/[\p{L}\p{M}'’]{3,40}/gu)) {
      written.add(spelling.replace(CASE_ENDING, foldText));
    }
  }
  const byWord = new Map([...written].map((spelling) => [searchWordsOf(spelling)[0], spelling]));
  const rows = [...byWord].flatMap(([word, spelling]) => (word ? [{ word, spelling }] : []));

  // A spelling with accents replaces one without, which is more likely to be a misspelling.
  await tx.$executeRaw`
    INSERT INTO catalog.search_word AS known (word, spelling, reversed)
    SELECT word, spelling, reverse(word) FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(word text, spelling text)
    WHERE NOT EXISTS (
      SELECT FROM catalog.search_word w
      WHERE w.word = r.word AND (w.spelling <> w.word OR r.spelling = r.word))
    ON CONFLICT (word) DO UPDATE SET spelling = excluded.spelling`;
}

/** Every text that is one edit away: a letter dropped, added, changed or swapped with the next. */
function oneEditVariants(word: string): string[] {
  const letters = [...new Set(LETTERS + word)];
  const variants = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    variants.add(head + tail.slice(1));
    variants.add(head + tail.charAt(1) + tail.charAt(0) + tail.slice(2));
    for (const letter of letters) {
      variants.add(head + letter + tail).add(head + letter + tail.slice(1));
    }
  }
  variants.delete(word);
  return [...variants].filter((variant) => variant.isWellFormed());
}

/**
 * Yields the known words that are one edit away. For a long word it then yields those two edits
 * away, which are queried only if the caller reads on.
 */
export async function* similarWords(db: Queryable, word: string): AsyncIterable<KnownWord[]> {
  const variants = new Set(oneEditVariants(word));
  yield await readPrepared<KnownWord>(
    db,
    Prisma.sql`
    SELECT word, spelling FROM catalog.search_word WHERE word = ANY(${[...variants]}::text[])
    ORDER BY word`,
  );

  if (word.length >= MIN_LENGTH_FOR_TWO_EDITS) {
    const similar = await db.$queryRaw<KnownWord[]>`
      SELECT word, spelling FROM catalog.search_word WHERE word % ${word} AND word <> ${word}
      ORDER BY similarity(word, ${word}) DESC, word LIMIT 20`;
    yield similar.filter(
      (each) =>
        !variants.has(each.word) &&
        oneEditVariants(each.word).some((variant) => variants.has(variant)),
    );
  }
}

/** For each word, the known compounds that end in it, as "Vollmilch" does in "Milch". */
export async function compoundsOf(db: Queryable, words: string[]): Promise<Map<string, string[]>> {
  const rows = await readPrepared<{ head: string; compounds: string[] }>(
    db,
    Prisma.sql`
    SELECT head, ARRAY(
      SELECT word FROM catalog.search_word
      WHERE reversed >= reverse(head) AND reversed < (reverse(head) || chr(1114111))
        AND length(word) >= length(head) + ${MIN_COMPOUND_PREFIX_LENGTH}::int
      ORDER BY length(word), word LIMIT ${MAX_COMPOUNDS}) AS compounds
    FROM unnest(${words}::text[]) AS head`,
  );
  return new Map(rows.map(({ head, compounds }) => [head, compounds]));
}
