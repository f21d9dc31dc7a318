import type { Language } from "../../languages/language.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import type { Sense } from "./dictionary.ts";
import type { Token } from "./tokens.ts";
import type { Word } from "./words.ts";

/** A shorter word of another language is as likely to be a coincidence as a borrowed word. */
const MIN_BORROWED_LENGTH = 6;

/** Among the text's own languages, an allergen wins over a harmless reading. */
export function chooseSense(senses: Sense[], languages: Set<Language>): Sense | null {
  if (senses.length === 1 && senses[0]?.needsOwnLanguage === false) {
    return senses[0];
  }
  let inTextLanguage: Sense | null = null;
  for (const sense of senses) {
    if (languages.has(sense.language) && !(inTextLanguage && sense.language === OTHER_LANGUAGES)) {
      if (namesAllergen(sense)) {
        return sense;
      }
      inTextLanguage ??= sense;
    }
  }
  return inTextLanguage ?? senses.find((sense) => !sense.needsOwnLanguage) ?? null;
}

/** One or two Latin letters are a unit, a vitamin or a grade, and need not be known. */
export function isSymbol({ folded }: Word): boolean {
  return folded.length <= 2 && /^[a-zμ]+$/.test(folded);
}

/** Whether the word can be taken to mean this, although it may be of another language. */
export function isTrusted(word: Word, sense: Sense | null, languages: Set<Language>): boolean {
  if (!sense) {
    return isSymbol(word);
  }
  return (
    word.folded.length >= MIN_BORROWED_LENGTH * word.parts.length ||
    languages.has(sense.language) ||
    word.splits.some(({ language }) => languages.has(language)) ||
    isSymbol(word)
  );
}

/** The token as the text's languages read it: a compound split their way, or a slip corrected. */
export function readInLanguages(token: Token, languages: Set<Language>): Token {
  const { word } = token;
  if (!word || (word.isKnown && word.splits.length < 2)) {
    return token;
  }
  const split = word.splits.find(({ language }) => languages.has(language));
  if (split) {
    return { ...token, word: { ...word, parts: split.parts.map((sense) => [sense]) } };
  }
  if (!word.corrections || word.parts.flat().some(namesAllergen)) {
    return token;
  }
  const { isSure } = word.corrections;
  const lemmas = word.corrections.lemmas.filter(({ language }) => languages.has(language));
  const senses = lemmas.flatMap(({ sense }) => sense ?? []);
  const isUseful = isSure
    ? lemmas.length > 0
    : senses.some(({ concept }) => concept.isAllergenName);
  const parts = senses.length > 0 ? [senses] : word.parts;
  const isKnown = isSure && senses.length > 0;
  return isUseful
    ? { ...token, word: { ...word, lemmas, startsPhrase: true, parts, isKnown, endsInFood: false } }
    : token;
}

function namesAllergen({ concept }: Sense): boolean {
  return concept.allergens.length + concept.usualAllergens.length > 0;
}
