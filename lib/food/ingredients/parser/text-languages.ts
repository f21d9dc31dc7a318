import { LANGUAGES } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import type { Token } from "./tokens.ts";

/** A further language is taken to be in a text when it explains this share of the first one's words. */
const MIN_LANGUAGE_SHARE = 0.15;
/** It is also taken to be in a text when it explains this many words. */
const MIN_LANGUAGE_WORDS = 3;

/**
 * The languages that a text seems to be written in: the one with the most of its words, then the one
 * with the most of the rest, and so on. With no sign of any language, it could be in each.
 */
export function languagesOfText(tokens: Token[]): Set<Language> {
  const found = new Set<Language>();
  let needed = 1;
  for (;;) {
    const counts = countUnexplainedWords(tokens, found);
    const most = Math.max(0, ...counts.values());
    if (most < needed) {
      return found.size > 0 ? found : new Set(LANGUAGES);
    }
    if (found.size === 0) {
      // One word is no sign, as it may be a coincidence.
      needed = Math.max(2, Math.min(most * MIN_LANGUAGE_SHARE, MIN_LANGUAGE_WORDS));
    }
    counts.forEach((count, language) => count === most && found.add(language));
  }
}

/** For each language, how many of the words belong to it and to none of those found so far. */
function countUnexplainedWords(tokens: Token[], found: Set<Language>): Map<Language, number> {
  const counts = new Map<Language, number>();
  const isFound = (language: Language): boolean => found.has(language);
  for (const { word } of tokens) {
    if (word && word.folded.length > 2 && !word.languages.some(isFound)) {
      for (const language of word.languages) {
        counts.set(language, (counts.get(language) ?? 0) + 1);
      }
    }
  }
  return counts;
}
