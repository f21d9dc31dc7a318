import { randomUUID } from "node:crypto";
import {
  type AddedTerm,
  BUILT_IN_LEXICON,
  createLexicon,
  type Lexicon,
} from "../../../lib/food/index.ts";
import type { Queryable, Transaction } from "../../../lib/platform/index.ts";
import { ANY_LANGUAGE } from "./taught-word-rows.ts";

/** The source whose licence and credit apply to imported taxonomies. */
export const TAXONOMY_SOURCE = "open_food_facts";

interface StoredLexicon {
  version: string;
  taught: AddedTerm[] | null;
  imported: AddedTerm[] | null;
  broaderTags: [string, string[]][] | null;
}

let cached: { version: string; lexicon: Lexicon } | undefined;

/** The lexicon of this version, or a later one. Under the catalog lock there is no later one. */
export async function lexiconAt(db: Queryable, version: string | null): Promise<Lexicon> {
  if (version === null) {
    return BUILT_IN_LEXICON;
  }
  if (cached?.version === version) {
    return cached.lexicon;
  }
  // One statement reads the words with their version, so that neither can be newer than the other.
  const [stored] = await db.$queryRaw<StoredLexicon[]>`
    SELECT version,
      (SELECT json_agg(w ORDER BY w.text, w.language) FROM (
        SELECT text, nullif(language, ${ANY_LANGUAGE}) AS language, concepts
        FROM provenance.taught_word) w) AS taught,
      (SELECT content FROM provenance.taxonomy WHERE kind = 'INGREDIENTS') AS imported,
      (SELECT content FROM provenance.taxonomy WHERE kind = 'CATEGORIES') AS "broaderTags"
    FROM provenance.lexicon_version`;
  if (!stored) {
    return BUILT_IN_LEXICON;
  }
  const terms = [...(stored.taught ?? []), ...(stored.imported ?? [])];
  cached = { version: stored.version, lexicon: createLexicon(terms, new Map(stored.broaderTags)) };
  return cached.lexicon;
}

export async function loadLexicon(db: Queryable): Promise<Lexicon> {
  return lexiconAt(db, (await db.lexiconVersion.findFirst())?.version ?? null);
}

/** Has every process load the lexicon again, once this transaction commits. */
export async function markLexiconChanged(tx: Transaction): Promise<void> {
  const version = randomUUID();
  await tx.lexiconVersion.upsert({
    where: { id: 1 },
    create: { id: 1, version },
    update: { version },
  });
}
