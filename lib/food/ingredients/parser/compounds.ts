import { ENGLISH } from "../../languages/english/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type Lemma, lemmasOf, type Sense, stemsAt } from "./dictionary.ts";

const MAX_ENDING_LENGTH = 8;
const MIN_LOAN_LENGTH = 5;
const LANGUAGES_WITH_COMPOUNDS = LANGUAGES.filter(({ grammar }) => grammar.compounds);

/** Whether a word can be part of a longer one. Without compounds, only a lost space joins words. */
function canJoin({ sense, stem, language }: Lemma): boolean {
  if (!sense || sense.needsOwnLanguage || language === OTHER_LANGUAGES) {
    return false;
  }
  const { role } = sense.concept;
  if (language.grammar.compounds) {
    return role === "food" || (stem.length >= 3 && role !== "link" && role !== "and");
  }
  if (language.grammar.joinsShortAllergens && sense.concept.allergens.length > 0) {
    return true;
  }
  return stem.length >= 4 && (role === "food" || role === "descriptor" || role === "free");
}

/** One way to read a word as several. Its parts are of one language, but for English loans. */
export interface Split {
  language: Language;
  parts: Sense[];
}

/** The best split of the word in each language that has one, those of the fewest parts first. */
export function splitsOf(word: string): Split[] {
  const starts = likeliestPartsFirst(stemsAt(word, 0).filter(canJoin)).map(
    ({ language }) => language,
  );
  const languages = starts.includes(ENGLISH) ? [...starts, ...LANGUAGES_WITH_COMPOUNDS] : starts;
  return [...new Set(languages)]
    .flatMap((language) => {
      const parts = splitCompound(word, language, 0, new Map());
      return parts?.some((part) => part.language === language) ? { language, parts } : [];
    })
    .sort((a, b) => a.parts.length - b.parts.length);
}

/** The fewest words of a language that spell the whole of `word` from `from` on. */
function splitCompound(
  word: string,
  language: Language,
  from: number,
  solved: Map<number, Sense[] | null>,
): Sense[] | null {
  const known = solved.get(from);
  if (known !== undefined) {
    return known;
  }
  let best: Sense[] | null = null;
  const { compounds } = language.grammar;
  const isPart = (lemma: Lemma): boolean =>
    canJoin(lemma) &&
    (lemma.language === language ||
      (compounds !== undefined &&
        lemma.language === ENGLISH &&
        lemma.stem.length >= MIN_LOAN_LENGTH));
  for (const lemma of likeliestPartsFirst(stemsAt(word, from).filter(isPart))) {
    const isFalsePart = compounds?.falseParts?.some(
      ({ part, after }) => lemma.stem === part && word.endsWith(after, from),
    );
    if (isFalsePart) {
      continue;
    }
    const end = from + lemma.stem.length;
    const links = compounds?.linkingLetters ?? [lemma.spelling.slice(lemma.stem.length)];
    // Two letters turn up by chance, so "Ei" and "Öl" take no linking letters and no ending.
    const isShort = lemma.stem.length < 3;
    const rests = lemma.endings.has(word.slice(end))
      ? [[]]
      : links
          .filter((link) => word.startsWith(link, end) && !(isShort && link))
          .map((link) => splitCompound(word, language, end + link.length, solved));
    for (const rest of rests) {
      if (lemma.sense && rest && (!best || rest.length + 1 < best.length)) {
        best = [lemma.sense, ...rest];
      }
    }
  }
  solved.set(from, best);
  return best;
}

/** Puts the longest stems first, and among equal ones those of a language with compounds. */
function likeliestPartsFirst(lemmas: Lemma[]): Lemma[] {
  const rank = ({ language }: Lemma): number => (language.grammar.compounds ? 0 : 1);
  return lemmas.toSorted((a, b) => b.stem.length - a.stem.length || rank(a) - rank(b));
}

/** Foods inside a word that is not known as a whole, such as "Bergbauernmilch". */
export function foodsInside(word: string): { foods: Sense[]; endsInFood: boolean } {
  const foods = new Set<Sense>();
  let endsInFood = false;
  for (let index = 0; index < word.length;) {
    const lemma = likeliestPartsFirst(stemsAt(word, index)).find(
      (candidate) =>
        candidate.matchesInsideWords || (candidate.stem.length >= 5 && canJoin(candidate)),
    );
    index += lemma?.stem.length ?? 1;
    if (lemma?.sense?.concept.role === "food") {
      foods.add(lemma.sense);
      endsInFood = lemma.endings.has(word.slice(index, index + MAX_ENDING_LENGTH + 1));
    }
  }
  return { foods: [...foods], endsInFood: endsInFood && !startsWithAnimalOrAllergen(word) };
}

/** The start of "Haitomaten" is too short to be sure of, but it is no mere variety of tomato. */
function startsWithAnimalOrAllergen(word: string): boolean {
  return stemsAt(word, 0).some(({ sense, stem, language }) => {
    const isRisky =
      sense && (sense.concept.origin !== "plant" || sense.concept.allergens.length > 0);
    const links = language.grammar.compounds?.linkingLetters ?? [];
    return (
      isRisky &&
      links.some(
        (link) =>
          word.startsWith(link, stem.length) &&
          lemmasOf(word.slice(stem.length + link.length)).length > 0,
      )
    );
  });
}
