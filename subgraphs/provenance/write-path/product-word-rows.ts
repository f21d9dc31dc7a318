import { ingredientTextsOf, MAX_TERM_LENGTH } from "../../../lib/food/index.ts";
import { jsonRows, Prisma, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import type { ProductEvaluation } from "../../../lib/resolve/index.ts";
import type { ProductDraft } from "./draft.ts";

/** Stands for the words of a product that has too many, which every change then reads again. */
export const ANY_WORD = "*";
const MAX_UNKNOWN_WORDS = 200;
/** No form of a term is this long, so a longer word need not be found again. */
const MAX_WORD_LENGTH = 2 * MAX_TERM_LENGTH;
/** With more words than this, reading the whole table is quicker than asking its index. */
const MAX_INDEX_LOOKUPS = 500;

interface Update {
  draft: ProductDraft;
  evaluation: ProductEvaluation;
  isNew: boolean;
}

function rowOf({ draft, evaluation: { facts, profile, unknownWords } }: Update): object {
  const words = unknownWords.filter(({ length }) => length <= MAX_WORD_LENGTH);
  const entries = facts.isRetired ? [] : (profile.unrecognised ?? []);
  return {
    product_id: draft.productId,
    unknown_words: words.length > MAX_UNKNOWN_WORDS ? [ANY_WORD] : words,
    unrecognised_terms: [...new Set(entries.map(({ term }) => term))],
    language: ingredientTextsOf(facts)[profile.parsedText ?? 0]?.language ?? facts.language,
  };
}

export async function saveProductWords(tx: Transaction, updates: readonly Update[]): Promise<void> {
  const hasWords = ({ evaluation }: Update): boolean => evaluation.unknownWords.length > 0;
  const rows = updates.filter(hasWords).map(rowOf);
  const emptiedIds = updates
    .filter((update) => !update.isNew && !hasWords(update))
    .map(({ draft }) => draft.productId);
  if (rows.length + emptiedIds.length === 0) {
    return;
  }
  await tx.$executeRaw`
    WITH emptied AS (
      DELETE FROM provenance.product_words WHERE product_id = ANY(${emptiedIds}::int[]))
    INSERT INTO provenance.product_words AS stored
    SELECT * FROM jsonb_populate_recordset(NULL::provenance.product_words, ${jsonRows(rows)})
    ON CONFLICT (product_id) DO UPDATE SET
      (unknown_words, unrecognised_terms, language) =
      (excluded.unknown_words, excluded.unrecognised_terms, excluded.language)
    WHERE stored IS DISTINCT FROM excluded`;
}

/** The products that have any of these among their unknown words, in the order of their ids. */
export async function productIdsWithWords(db: Queryable, words: string[]): Promise<number[]> {
  const wanted = [...new Set([ANY_WORD, ...words])];
  const condition =
    wanted.length <= MAX_INDEX_LOOKUPS
      ? Prisma.sql`unknown_words && ${wanted}::text[]`
      : Prisma.sql`product_id IN (
          SELECT product_id FROM provenance.product_words, unnest(unknown_words) AS word
          JOIN jsonb_array_elements_text(${JSON.stringify(wanted)}::jsonb) AS wanted ON wanted = word)`;
  const [row] = await db.$queryRaw<{ ids: number[] | null }[]>`
    SELECT array_agg(product_id ORDER BY product_id) AS ids
    FROM provenance.product_words WHERE ${condition}`;
  return row?.ids ?? [];
}
