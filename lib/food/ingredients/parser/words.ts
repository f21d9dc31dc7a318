import { foldText } from "../../../base/index.ts";
import type { Language } from "../../languages/language.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { foodsInside, type Split, splitsOf } from "./compounds.ts";
import { type Lemma, lemmasOf, type Sense } from "./dictionary.ts";
import { type Corrections, correctionsOf, lostSpaceIn } from "./misspellings.ts";

/** What one word can mean, whatever its neighbours are. */
export interface Word {
  folded: string;
  lemmas: Lemma[];
  /** The possible senses of each part. Only a compound has more than one part. */
  parts: Sense[][];
  /** The ways to read a compound. `parts` follows the first. */
  splits: Split[];
  /** False when letters are left over. Its parts are then the foods that can be seen in it. */
  isKnown: boolean;
  /** Of a word that is not known, whether it ends in its last part, as "Bergbauernkäse" does. */
  endsInFood: boolean;
  /** Where an unknown word is two that have lost the space between them. */
  lostSpace: number | null;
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
  const known = {
    folded,
    lemmas,
    isKnown: true,
    endsInFood: false,
    corrections: null,
    splits: [],
    lostSpace: null,
  };
  if (senses.length > 0) {
    return { ...known, parts: [senses], languages: languagesOf(senses) };
  }
  const splits = isShort ? splitsOf(folded) : [];
  if (splits[0]) {
    const languages = splits.map(({ language }) => language);
    return { ...known, parts: splits[0].parts.map((sense) => [sense]), splits, languages };
  }
  const { foods, endsInFood } = foodsInside(folded);
  return {
    folded,
    lemmas,
    parts: foods.map((sense) => [sense]),
    isKnown: false,
    endsInFood,
    corrections: isShort && lemmas.length === 0 ? correctionsOf(folded) : null,
    splits: [],
    lostSpace: isShort && lemmas.length === 0 ? lostSpaceIn(folded) : null,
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
  const signs = senses.every(({ needsOwnLanguage }) => needsOwnLanguage)
    ? []
    : senses.filter(({ language }) => (language === OTHER_LANGUAGES) === isForeign);
  return [...new Set(signs.map(({ language }) => language))];
}
