import { quote, wordsOf } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { annotateText, parseText } from "../parser/parse-text.ts";
import type { ConceptId } from "./concepts.ts";
import { BUILT_IN_LEXICON, createLexicon, MAX_TERM_WORDS } from "./lexicon.ts";
import { termsOf } from "./terms.ts";

const EVERYDAY_FOODS: ConceptId[] = ["water", "sugar", "wheat", "milk", "onion", "apple", "salt"];

/** A word may be known in one language and not in another, so it is tried in a list of each. */
const LIST_STARTS = new Map(
  LANGUAGES.map((language) => [
    language,
    EVERYDAY_FOODS.map((id) => termsOf(language, id)[0]?.replace(/[*?]/g, "")).join(", "),
  ]),
);

/** Some everyday foods, after which a text is read as being in this language. */
export function listStartIn(language: Language): string {
  return LIST_STARTS.get(language) ?? "";
}

/** Whether the built-in words fall short of the text, in a list in this language. */
function isGapIn(language: Language, text: string): boolean {
  const start = listStartIn(language);
  const list = { text: `${start}, ${text}, ${start}`, language: language.code };
  const { items, gaps } = parseText(list, BUILT_IN_LEXICON);
  return gaps.length > 0 || items.some(({ isKnown }) => !isKnown);
}

/** Says why adding a term with this text could change nothing, if that is so. */
export function whyNotTeachable(text: string, language: string | null): string | undefined {
  const { length } = wordsOf(text);
  if (length > MAX_TERM_WORDS) {
    return `${quote(text)} has ${length} words, and a term may have ${MAX_TERM_WORDS}. Teach only the words that name the food.`;
  }
  const { items } = annotateText(text, BUILT_IN_LEXICON);
  if (length === 0 || items.some(({ kind }) => kind !== "word")) {
    return `${quote(text)} is not one word or phrase. Leave out numbers, codes and punctuation.`;
  }
  const lexicon = createLexicon([{ text, language: null, concepts: ["other-plant"] }]);
  const fillsGapIn = (each: Language): boolean =>
    isGapIn(each, text) &&
    annotateText(`${listStartIn(each)}, ${text}`, lexicon).addedTerms.length > 0;
  const languages = LANGUAGES.filter(({ code }) => language === null || code === language);
  if (languages.every(fillsGapIn)) {
    return undefined;
  }
  return languages.some(fillsGapIn)
    ? `${quote(text)} is built in for some languages. Choose the language of the lists that lack it.`
    : `${quote(text)} is built in, and a taught word cannot change that. To correct a product, edit it.`;
}
