import { wordsOf } from "../../base/index.ts";

/** Shorter stems hide in unrelated words, as "ham" does in "champignon". */
const SHORTEST_STEM_IN_COMPOUNDS = 5;

/** What plurals and cases add to a stem in the supported languages. */
const ENDING = "(?:[aeiouysnx]|es|en|er|em|ow|om|ami|ach|ow[aeyi][a-z]{0,2})?";

function stemOf(word: string): string {
  const stem = word.replace(/(?:ies|es|[aeiouys])$/, "");
  return stem.length < 3 || /\d/.test(word) ? word : stem;
}

function wordPattern(word: string): string {
  const stem = stemOf(word);
  // Polish drops this vowel when it inflects: czosnek, czosnku.
  const flexible = stem.replace(/(?<=\p{L}{4})e([kc])$/u, "e?$1");
  const isLong = word.length >= SHORTEST_STEM_IN_COMPOUNDS && stem.length >= 4 && !/\d/.test(word);
  if (!isLong) {
    return `${flexible}${ENDING}`;
  }
  return stem.length >= SHORTEST_STEM_IN_COMPOUNDS
    ? `[^ ]*${flexible}[^ ]*`
    : `(?:[^ ]*${word}[^ ]*|${flexible}${ENDING})`;
}

/** Texts in the form that `ingredientPattern` matches: folded words, each between spaces. */
export function asIngredientWords(texts: readonly string[]): string {
  return ` ${texts.flatMap(wordsOf).join(" ")} `;
}

/**
 * A regular expression for an ingredient in any inflection, which means the same to JavaScript
 * and to PostgreSQL, so that lists and `suitability` agree. Only the term's letters and digits
 * get into it.
 */
export function ingredientPattern(term: string): string {
  return ` ${wordsOf(term).map(wordPattern).join(" ")} `;
}
