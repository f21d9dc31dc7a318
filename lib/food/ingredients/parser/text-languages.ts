import { LANGUAGES } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { LANGUAGES_AND_OTHER } from "../../languages/words.ts";
import { type LanguageBits, languagesIn } from "./language-bits.ts";
import type { Token } from "./tokens.ts";

/** A further language must explain this many words, as one may be a coincidence. */
const MIN_LANGUAGE_WORDS = 2;

/**
 * The languages that a text seems to be written in: the one with the most of its words, then the one
 * with the most of the rest, and so on. With no sign of any language, it could be in each.
 */
export function languagesOfText(tokens: Token[]): Set<Language> {
  let found: LanguageBits = 0;
  for (;;) {
    const counts = countUnexplainedWords(tokens, found);
    const most = Math.max(...counts);
    if (most < (found ? MIN_LANGUAGE_WORDS : 1)) {
      return new Set(found ? languagesIn(found) : LANGUAGES);
    }
    found |= counts.reduce(
      (bits, count, index) => (count === most ? bits | (1 << index) : bits),
      0,
    );
  }
}

/** For each language, how many of the words belong to it and to none of those found so far. */
function countUnexplainedWords(tokens: Token[], found: LanguageBits): number[] {
  const counts = LANGUAGES_AND_OTHER.map(() => 0);
  for (const { word } of tokens) {
    if (word && !(word.languages & found) && word.folded.length > 2) {
      for (let index = 0; word.languages >> index; index++) {
        counts[index] = (counts[index] ?? 0) + ((word.languages >> index) & 1);
      }
    }
  }
  return counts;
}
