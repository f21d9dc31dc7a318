import { fold, wordsOf } from "../../../base/index.ts";
import { LEXICON } from "../lexicon/index.ts";
import { type Concept, type Language, LANGUAGES } from "../lexicon/table.ts";

/** One meaning of a word or phrase. */
export interface Sense {
  concept: Concept;
  language: Language;
  /** It means something else in another language. */
  isLocal: boolean;
}

/** A word of one language, whatever its ending. */
export interface Lemma {
  language: Language;
  spelling: string;
  stem: string;
  endings: ReadonlySet<string>;
  /** What it means by itself. Null when it only occurs in phrases. */
  sense: Sense | null;
  isSoughtInside: boolean;
  /** The phrases that start with it. */
  phrases: PhraseNode | null;
}

export interface PhraseNode {
  sense: Sense | null;
  next: Map<Lemma, PhraseNode>;
}

export interface LetterNode {
  lemmas: Lemma[];
  next: Map<string, LetterNode>;
}

const POLISH_ADJECTIVE = "y a e o i ej ego emu ych ym ymi".split(" ");
const NO_ENDINGS: ReadonlySet<string> = new Set([""]);
const ENDINGS: Record<Language, ReadonlySet<string>> = {
  en: new Set(["", "s", "es"]),
  pl: new Set([
    "",
    ..."u em om ow ami ach ie iem ia iu ii ich im imi iej iego".split(" "),
    ...["", "ow", "iow", "n", "an"].flatMap((infix) => POLISH_ADJECTIVE.map((end) => infix + end)),
  ]),
  de: new Set(["", "e", "n", "s", "r", "m", "en", "er", "es", "em", "ern"]),
  fr: new Set(["", "s", "x", "e", "es"]),
  es: new Set(["", "s", "es"]),
  other: NO_ENDINGS,
};
const SPANISH_GENDERS: ReadonlySet<string> = new Set(["o", "a", "os", "as"]);
const ENGLISH_Y: ReadonlySet<string> = new Set(["y", "ys", "ies"]);
const SHORTEST_STEM = 3;

function inflectionOf(spelling: string, language: Language): [string, ReadonlySet<string>] {
  const shortened = spelling.slice(0, -1);
  if (shortened.length >= SHORTEST_STEM) {
    if (language === "pl" && /[aeioy]$/.test(spelling)) {
      return [shortened, ENDINGS.pl];
    }
    if (language === "es" && /(d|ic|iv|s|ec|ter|gr|nc|j|ll|nt)o$/.test(spelling)) {
      return [shortened, SPANISH_GENDERS];
    }
    if (language === "en" && /[^aeiou]y$/.test(spelling)) {
      return [shortened, ENGLISH_Y];
    }
  }
  return [spelling, spelling.length >= SHORTEST_STEM ? ENDINGS[language] : NO_ENDINGS];
}

/** Every stem of the lexicon, letter by letter. */
export const STEMS: LetterNode = { lemmas: [], next: new Map() };

function lemmaOf(spelling: string, language: Language, isInflected: boolean): Lemma {
  const [stem, endings] = isInflected ? inflectionOf(spelling, language) : [spelling, NO_ENDINGS];
  let node = STEMS;
  for (const letter of stem) {
    const child = node.next.get(letter) ?? { lemmas: [], next: new Map() };
    node.next.set(letter, child);
    node = child;
  }
  let lemma = node.lemmas.find(
    (known) =>
      known.language === language && known.spelling === spelling && known.endings === endings,
  );
  if (!lemma) {
    lemma = {
      language,
      spelling,
      stem,
      endings,
      sense: null,
      isSoughtInside: false,
      phrases: null,
    };
    node.lemmas.push(lemma);
  }
  return lemma;
}

function addPhrase(words: string[], sense: Sense, isSoughtInside: boolean): void {
  const [first, ...rest] = words.map((word, index) => {
    // "Almond milk" is a drink, but "almonds milk" has lost a comma.
    const isModifier = sense.language === "en" && index < words.length - 1;
    return lemmaOf(word, sense.language, !isModifier);
  });
  if (!first) {
    return;
  }
  if (rest.length === 0) {
    first.sense ??= sense;
    first.isSoughtInside ||= isSoughtInside;
    return;
  }
  let node: PhraseNode = (first.phrases ??= { sense: null, next: new Map() });
  for (const lemma of rest) {
    const child: PhraseNode = node.next.get(lemma) ?? { sense: null, next: new Map() };
    node.next.set(lemma, child);
    node = child;
  }
  node.sense ??= sense;
}

/** "a/b c" gives "a c" and "b c". */
function phrasesOf(term: string): string[] {
  return term
    .split(/\s+/)
    .reduce(
      (starts, choices) =>
        starts.flatMap((start) => choices.split("/").map((word) => `${start} ${word}`)),
      [""],
    );
}

/** German typed without umlauts writes "Nuesse" as often as "Nusse". */
function spellingsOf(phrase: string, language: Language): string[] {
  if (language !== "de" || !/[äöü]/i.test(phrase)) {
    return [phrase];
  }
  return [phrase, phrase.replace(/[äöü]/gi, (letter) => `${fold(letter)}e`)];
}

for (const { concept, terms } of LEXICON) {
  LANGUAGES.forEach((language, column) => {
    for (const term of terms[column] ?? []) {
      const sense = { concept, language, isLocal: term.endsWith("?") };
      for (const spelling of phrasesOf(term).flatMap((phrase) => spellingsOf(phrase, language))) {
        addPhrase(wordsOf(spelling), sense, term.endsWith("*"));
      }
    }
  });
}

/** The lemmas whose stem starts at `from`, the longest first. */
export function stemsAt(word: string, from: number): Lemma[] {
  const found: Lemma[] = [];
  let node = STEMS.next.get(word.charAt(from));
  for (let index = from + 1; node; index++) {
    found.unshift(...node.lemmas);
    node = node.next.get(word.charAt(index));
  }
  return found;
}
