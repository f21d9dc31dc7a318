import { fold } from "../../../lib/base/index.ts";
import { type Facts, translationsOf } from "../../../lib/food/index.ts";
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
const SHORTEST_FOR_TWO_ERRORS = 7;
const SHORTEST_FIRST_PART = 4;
const MOST_COMPOUNDS = 40;

/** Words are never forgotten. Whoever uses one checks that it still finds a product. */
export async function rememberWords(tx: Transaction, products: readonly Facts[]): Promise<void> {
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
      // Polish cases end in these letters, and a suggestion wants the plain form.
      written.add(spelling.replace(/[ąę]$/, fold));
    }
  }
  const byWord = new Map([...written].map((spelling) => [searchWordsOf(spelling)[0], spelling]));
  const rows = [...byWord].flatMap(([word, spelling]) => (word ? [{ word, spelling }] : []));

  // A spelling with accents replaces one without, which is more often the careless one.
  await tx.$executeRaw`
    INSERT INTO catalog.search_word AS known (word, spelling, reversed)
    SELECT word, spelling, reverse(word) FROM jsonb_to_recordset(${jsonRows(rows)}) AS r(word text, spelling text)
    WHERE NOT EXISTS (
      SELECT FROM catalog.search_word w
      WHERE w.word = r.word AND (w.spelling <> w.word OR r.spelling = r.word))
    ON CONFLICT (word) DO UPDATE SET spelling = excluded.spelling`;
}

/** Every text that is one slip away: a letter dropped, added, changed or swapped with the next. */
function slipsOf(word: string): string[] {
  const letters = [...new Set(LETTERS + word)];
  const slips = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    slips.add(head + tail.slice(1));
    slips.add(head + tail.charAt(1) + tail.charAt(0) + tail.slice(2));
    for (const letter of letters) {
      slips.add(head + letter + tail).add(head + letter + tail.slice(1));
    }
  }
  slips.delete(word);
  return [...slips].filter((slip) => slip.isWellFormed());
}

/** Known words within one slip. Then, for a long word and only if asked for, those within two. */
export async function* wordsNear(db: Queryable, word: string): AsyncIterable<KnownWord[]> {
  const slips = new Set(slipsOf(word));
  yield await readPrepared<KnownWord>(
    db,
    Prisma.sql`
    SELECT word, spelling FROM catalog.search_word WHERE word = ANY(${[...slips]}::text[])
    ORDER BY word`,
  );

  if (word.length >= SHORTEST_FOR_TWO_ERRORS) {
    const similar = await db.$queryRaw<KnownWord[]>`
      SELECT word, spelling FROM catalog.search_word WHERE word % ${word} AND word <> ${word}
      ORDER BY similarity(word, ${word}) DESC, word LIMIT 20`;
    yield similar.filter(
      (each) => !slips.has(each.word) && slipsOf(each.word).some((slip) => slips.has(slip)),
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
        AND length(word) >= length(head) + ${SHORTEST_FIRST_PART}::int
      ORDER BY length(word), word LIMIT ${MOST_COMPOUNDS}) AS compounds
    FROM unnest(${words}::text[]) AS head`,
  );
  return new Map(rows.map(({ head, compounds }) => [head, compounds]));
}
