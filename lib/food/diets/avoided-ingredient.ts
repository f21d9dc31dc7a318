import { wordsOf } from "../../base/index.ts";
import { patternInAnyLanguage } from "../languages/words.ts";

/** Shorter stems hide in unrelated words, as "ham" does in "champignon". */
const MIN_LENGTH_IN_COMPOUNDS = 5;

function endingPattern(purpose: "add" | "remove" | "droppedLetter"): string {
  return patternInAnyLanguage(({ search }) => search?.avoidedIngredientEndings?.[purpose]);
}

/** What plurals and cases add to a stem. */
const OPTIONAL_ENDING = `${endingPattern("add")}?`;
const REMOVED_ENDING = new RegExp(`${endingPattern("remove")}$`);
const DROPPED_LETTER = new RegExp(endingPattern("droppedLetter"), "u");

function stemOf(word: string): string {
  const stem = word.replace(REMOVED_ENDING, "");
  return stem.length < 3 || /\d/.test(word) ? word : stem;
}

function wordPattern(word: string): string {
  const stem = stemOf(word);
  const stemPattern = stem.replace(DROPPED_LETTER, "$&?");
  const isLong = word.length >= MIN_LENGTH_IN_COMPOUNDS && stem.length >= 4 && !/\d/.test(word);
  if (!isLong) {
    return `${stemPattern}${OPTIONAL_ENDING}`;
  }
  return stem.length >= MIN_LENGTH_IN_COMPOUNDS
    ? `[^ ]*${stemPattern}[^ ]*`
    : `(?:[^ ]*${word}[^ ]*|${stemPattern}${OPTIONAL_ENDING})`;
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
