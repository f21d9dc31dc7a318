import { foldText } from "../../../base/index.ts";
import { OTHER_LANGUAGES } from "../../languages/other/index.ts";
import { foodsInside, type Split, splitsOf } from "./compounds.ts";
import { type Lemma, lemmasOf, type Sense } from "./dictionary.ts";
import { type LanguageBits, languageBitsOf } from "./language-bits.ts";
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
  languages: LanguageBits;
  startsPhrase: boolean;
}

const MAX_WORD_LENGTH = 48;
const MAX_CACHED_WORDS = 50_000;

const NO_SPLITS: Split[] = [];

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

/** Every word is made here, so that all have one shape, which keeps reading them fast. */
function createWord(folded: string, lemmas: Lemma[], found: Partial<Word>): Word {
  return {
    folded,
    lemmas,
    parts: found.parts ?? [],
    splits: found.splits ?? NO_SPLITS,
    isKnown: found.isKnown ?? false,
    endsInFood: found.endsInFood ?? false,
    lostSpace: found.lostSpace ?? null,
    corrections: found.corrections ?? null,
    languages: found.languages ?? 0,
    startsPhrase: lemmas.some(({ phrases }) => phrases),
  };
}

function lookUp(text: string): Word {
  const isShort = text.length <= MAX_WORD_LENGTH;
  const folded = isShort ? structuredClone(text) : text;
  const lemmas = lemmasOf(folded);
  const senses = sensesOf(folded, lemmas);
  if (senses.length > 0) {
    return createWord(folded, lemmas, {
      isKnown: true,
      parts: [senses],
      languages: languagesOf(senses),
    });
  }
  const splits = isShort ? splitsOf(folded) : [];
  if (splits[0]) {
    const parts = splits[0].parts.map((sense) => [sense]);
    return createWord(folded, lemmas, {
      isKnown: true,
      parts,
      splits,
      languages: languageBitsOf(splits),
    });
  }
  const { foods, endsInFood } = foodsInside(folded);
  const mayBeSlip = isShort && lemmas.length === 0;
  return createWord(folded, lemmas, {
    parts: foods.map((sense) => [sense]),
    endsInFood,
    corrections: mayBeSlip ? correctionsOf(folded) : null,
    lostSpace: mayBeSlip ? lostSpaceIn(folded) : null,
  });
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

function languagesOf(senses: Sense[]): LanguageBits {
  const isForeign = senses[0]?.language === OTHER_LANGUAGES;
  const signs = senses.every(({ needsOwnLanguage }) => needsOwnLanguage)
    ? []
    : senses.filter(({ language }) => (language === OTHER_LANGUAGES) === isForeign);
  return languageBitsOf(signs);
}
