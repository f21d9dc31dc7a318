import { wordsOf } from "../../../lib/base/index.ts";

const APOSTROPHES = /['’`´]/g;
const MAX_WORD_LENGTH = 60;
const MAX_KEY_LENGTH = 200;

/** The folded words of a name or a query, in which "Lay's" is one word. */
export function searchWordsOf(text: string): string[] {
  return wordsOf(text.replace(APOSTROPHES, "")).map((word) =>
    word.slice(0, MAX_WORD_LENGTH).toWellFormed(),
  );
}

/** The normalised form in which text is compared and sorted. */
export function searchKeyOf(text: string): string {
  return searchWordsOf(text).join(" ").slice(0, MAX_KEY_LENGTH).toWellFormed();
}

/** Words are also split at apostrophes and joined at hyphens, to find "d'olive" and "cocacola". */
function indexedWordsOf(text: string): string[] {
  const split = text.replace(APOSTROPHES, " ");
  const joined = text.replace(/(?<=\p{L})-(?=\p{L})/gu, "");
  return [...new Set([text, split, joined])].flatMap(searchWordsOf);
}

/**
 * A `tsvector` as text. It is built here and not by PostgreSQL's parser, so that names and queries
 * are folded by the same code, whatever the server's locale.
 */
export function searchDocumentOf(names: string[], brand: string, categoryWords: string[]): string {
  const weighted = [
    ...names.flatMap(indexedWordsOf).map((word) => `'${word}':1A`),
    ...[...indexedWordsOf(brand), ...searchWordsOf(brand.replaceAll(" ", ""))].map(
      (word) => `'${word}':2B`,
    ),
    ...categoryWords.flatMap(searchWordsOf).map((word) => `'${word}':3C`),
  ];
  return [...new Set(weighted)].join(" ");
}
