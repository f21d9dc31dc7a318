import { z } from "zod";
import { parseLanguage } from "../../../lib/base/index.ts";
import { MAX_TERM_LENGTH, MAX_TERM_WORDS } from "../../../lib/food/index.ts";
import {
  CURSOR_INTEGER,
  type Page,
  Prisma,
  type Queryable,
  readPaging,
} from "../../../lib/platform/index.ts";
import { productsWithIds } from "../../catalog/index.ts";
import { ANY_WORD } from "../write-path/product-word-rows.ts";
import { termOf, type WordFilter } from "./taught-word-rows.ts";

interface TermCounts {
  term: string;
  settledCount: number;
  productCount: number;
}

export interface UnrecognisedExample {
  productId: number;
  /** The whole entry, as printed. */
  text: string;
  language: string | null;
}

interface UnrecognisedTerm extends TermCounts {
  spelling: string;
  examples: UnrecognisedExample[];
}

const MAX_EXAMPLES = 3;
const CURSOR = z.tuple([CURSOR_INTEGER, CURSOR_INTEGER, z.string()]);

/** The term in small letters, with the accents that an entry prints it with. */
function spellingIn(entry: string, term: string): string {
  const words = [...entry.matchAll(/[\p{L}\p{M}\p{N}]+/gu)];
  const size = term.split(" ").length;
  const spellings = words.map(({ index }, at) => {
    const last = words[at + size - 1];
    return last ? entry.slice(index, last.index + last[0].length) : "";
  });
  return spellings.find((spelling) => termOf(spelling) === term)?.toLowerCase() ?? term;
}

/** For each term, the products that are nearest to being understood. */
async function examplesOf(
  db: Queryable,
  terms: string[],
  inLanguage: Prisma.Sql,
): Promise<Map<string, UnrecognisedExample[]>> {
  const rows = await db.$queryRaw<{ term: string; productId: number; language: string | null }[]>`
    SELECT term, product_id AS "productId", language
    FROM unnest(${terms}::text[]) AS term, LATERAL (
      SELECT product_id, language FROM provenance.product_words
      WHERE unknown_words && (string_to_array(term, ' ') || ARRAY[term, ${ANY_WORD}])
        AND term = ANY(unrecognised_terms) AND ${inLanguage}
      ORDER BY cardinality(unrecognised_terms), product_id LIMIT ${MAX_EXAMPLES}) AS examples`;
  const products = await productsWithIds(db, [...new Set(rows.map(({ productId }) => productId))]);
  const entriesOf = new Map(products.map(({ id, profile }) => [id, profile.unrecognised]));
  const examples = rows.map((row) => {
    const entry = entriesOf.get(row.productId)?.find(({ term }) => term === row.term);
    return { ...row, text: entry?.text ?? row.term };
  });
  return Map.groupBy(examples, ({ term }) => term);
}

/** The terms that could be taught, those that would settle the most products first. */
export async function listUnrecognisedTerms(
  db: Queryable,
  filter: WordFilter,
): Promise<Page<UnrecognisedTerm> & { totalCount: number }> {
  const { after, take, pageOf } = readPaging(filter, "unrecognised-terms", CURSOR);
  const language = parseLanguage(filter.language);
  const inLanguage = language ? Prisma.sql`language = ${language}` : Prisma.sql`true`;
  const search = termOf(filter.search ?? "");
  const isAfterCursor = after
    ? Prisma.sql`(-"settledCount", -"productCount", term) > (${-after[0]}::int, ${-after[1]}::int, ${after[2]})`
    : Prisma.sql`true`;
  const [found] = await db.$queryRaw<{ totalCount: number; rows: TermCounts[] | null }[]>`
    WITH counts AS (
      SELECT term COLLATE "C" AS term, count(*)::int AS "productCount",
             count(*) FILTER (WHERE cardinality(unrecognised_terms) = 1)::int AS "settledCount"
      FROM provenance.product_words, unnest(unrecognised_terms) AS term
      WHERE ${inLanguage} AND (strpos(term, ${search}) > 0 OR strpos(${` ${search} `}, ' ' || term || ' ') > 0)
        AND length(term) BETWEEN 1 AND ${MAX_TERM_LENGTH}
        AND cardinality(string_to_array(term, ' ')) <= ${MAX_TERM_WORDS}
      GROUP BY 1)
    SELECT (SELECT count(*)::int FROM counts) AS "totalCount",
      (SELECT json_agg(page) FROM (
        SELECT * FROM counts WHERE ${isAfterCursor}
        ORDER BY "settledCount" DESC, "productCount" DESC, term LIMIT ${take}) AS page) AS rows`;
  const { nodes, pageInfo } = pageOf(found?.rows ?? [], (row): z.infer<typeof CURSOR> => [
    row.settledCount,
    row.productCount,
    row.term,
  ]);
  const terms = nodes.map(({ term }) => term);
  const examplesByTerm = await examplesOf(db, terms, inLanguage);
  return {
    nodes: nodes.map((counts) => {
      const examples = examplesByTerm.get(counts.term) ?? [];
      return { ...counts, examples, spelling: spellingIn(examples[0]?.text ?? "", counts.term) };
    }),
    pageInfo,
    totalCount: found?.totalCount ?? 0,
  };
}
