import { LANGUAGES } from "./index.ts";
import type { Language, Pattern, Words } from "./language.ts";
import { OTHER_LANGUAGES } from "./other/index.ts";

/** The supported languages, and then the stray words of all the others. */
export const LANGUAGES_AND_OTHER: readonly Language[] = [...LANGUAGES, OTHER_LANGUAGES];

const MATCHES_NOTHING = "(?!)";

/** The words and phrases of a comma-separated list. */
export function splitWords(words: Words | undefined): string[] {
  return words?.replace(/\s+/g, " ").match(/[^, ](?:[^,]*[^, ])?/g) ?? [];
}

/** The distinct words that all languages give for one purpose, in the order of the languages. */
export function wordsInAnyLanguage(select: (language: Language) => Words | undefined): string[] {
  return [...new Set(LANGUAGES_AND_OTHER.flatMap((language) => splitWords(select(language))))];
}

/**
 * The source of a regular expression that matches what any language gives for one purpose. It adds
 * no capturing group, and tries longer words first, so that "ca." wins over "ca".
 */
export function patternInAnyLanguage(select: (language: Language) => Pattern | undefined): string {
  const choices = LANGUAGES_AND_OTHER.map(select).flatMap((pattern) =>
    pattern instanceof RegExp ? pattern.source : splitWords(pattern).map(escapeForRegExp),
  );
  const longestFirst = [...new Set(choices)].sort((a, b) => b.length - a.length);
  return `(?:${longestFirst.join("|") || MATCHES_NOTHING})`;
}

/** `RegExp.escape` also writes letters as hexadecimal codes, which PostgreSQL reads otherwise. */
function escapeForRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`);
}
