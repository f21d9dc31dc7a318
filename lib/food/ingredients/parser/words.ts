import { foldText } from "../../../base/index.ts";
import type { Language } from "../../languages/language.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { type Lemma, lemmasOf, type Sense, stemsAt } from "./dictionary.ts";
import { type Corrections, correctionsOf } from "./misspellings.ts";

/** What one word can mean, whatever its neighbours are. */
export interface Word {
  folded: string;
  lemmas: Lemma[];
  /** The possible senses of each part. Only a compound has more than one part. */
  parts: Sense[][];
  /** False when letters are left over. Its parts are then the foods that can be seen in it. */
  isKnown: boolean;
  /** Of a word that is not known, whether it ends in its last part, as "Bergbauernkäse" does. */
  endsInFood: boolean;
  /** What an unknown word would be with a slip corrected. */
  corrections: Corrections | null;
  /** The languages that the word is a sign of. */
  languages: Language[];
}

const MAX_WORD_LENGTH = 48;
const MAX_CACHED_WORDS = 50_000;

const cache = new Map<string, Word>();

export function readWord(written: string): Word {
  let word = cache.get(written);
  if (!word) {
    word = lookUp(foldText(written));
    if (cache.size >= MAX_CACHED_WORDS) {
      cache.clear();
    }
    if (written.length <= MAX_WORD_LENGTH) {
      // The key is a copy, because a slice of the label would keep the whole label in memory.
      cache.set(structuredClone(written), word);
    }
  }
  return word;
}

function lookUp(text: string): Word {
  const isShort = text.length <= MAX_WORD_LENGTH;
  const folded = isShort ? structuredClone(text) : text;
  const lemmas = lemmasOf(folded);
  const senses = sensesOf(folded, lemmas);
  const known = { folded, lemmas, isKnown: true, endsInFood: false, corrections: null };
  if (senses.length > 0) {
    return { ...known, parts: [senses], languages: languagesOf(senses) };
  }
  const compound = isShort ? splitCompound(folded, 0, new Map()) : null;
  if (compound) {
    return { ...known, parts: compound.map((sense) => [sense]), languages: languagesOf(compound) };
  }
  const { foods, endsInFood } = foodsInside(folded);
  return {
    folded,
    lemmas,
    parts: foods.map((sense) => [sense]),
    isKnown: false,
    endsInFood,
    corrections: isShort && lemmas.length === 0 ? correctionsOf(folded) : null,
    languages: [],
  };
}

/** The best sense in each language: a word as the lexicon spells it beats an inflected one. */
function sensesOf(word: string, lemmas: Lemma[]): Sense[] {
  const exact = lemmas.filter((lemma) => lemma.spelling === word);
  const ranked = [
    ...exact.filter((lemma) => lemma.language !== OTHER_LANGUAGES),
    ...exact,
    ...lemmas,
  ];
  const senses: Sense[] = [];
  for (const { sense } of ranked) {
    if (sense && !senses.some((known) => known.language === sense.language)) {
      senses.push(sense);
    }
  }
  return senses;
}

function languagesOf(senses: Sense[]): Language[] {
  const isForeign = senses[0]?.language === OTHER_LANGUAGES;
  const signs = senses.filter(
    ({ language, needsOwnLanguage }) =>
      !needsOwnLanguage && (language === OTHER_LANGUAGES) === isForeign,
  );
  return [...new Set(signs.map(({ language }) => language))];
}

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

/** The fewest known words that spell the whole of `word` from `from` on. */
function splitCompound(
  word: string,
  from: number,
  solved: Map<number, Sense[] | null>,
): Sense[] | null {
  const known = solved.get(from);
  if (known !== undefined) {
    return known;
  }
  let best: Sense[] | null = null;
  for (const lemma of likeliestPartsFirst(stemsAt(word, from).filter(canJoin))) {
    const { compounds } = lemma.language.grammar;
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
          .map((link) => splitCompound(word, end + link.length, solved));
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
function foodsInside(word: string): { foods: Sense[]; endsInFood: boolean } {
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
      endsInFood = lemma.endings.has(word.slice(index, index + MAX_WORD_LENGTH));
    }
  }
  return { foods: [...foods], endsInFood };
}
