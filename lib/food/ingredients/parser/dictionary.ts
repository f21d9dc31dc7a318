import { wordsOf } from "../../../base/index.ts";
import type { Grammar, Language } from "../../languages/language.ts";
import { LANGUAGES_AND_OTHER } from "../../languages/words.ts";
import { type Concept, CONCEPTS } from "../lexicon/concepts.ts";
import { termsOf } from "../lexicon/terms.ts";
import { addPath, childOf, emptyNode, type LetterNode } from "./letter-tree.ts";

/** One meaning of a word or phrase. */
export interface Sense {
  concept: Concept;
  language: Language;
  /** The word counts only in a text of its own language, as it means something else in another. */
  needsOwnLanguage: boolean;
}

/** A word of one language, whatever its ending. */
export interface Lemma {
  language: Language;
  spelling: string;
  stem: string;
  endings: ReadonlySet<string>;
  /** What the word means by itself. Null when it only occurs in phrases. */
  sense: Sense | null;
  matchesInsideWords: boolean;
  /** The phrases that start with the word. */
  phrases: PhraseNode | null;
}

export interface PhraseNode {
  sense: Sense | null;
  next: Map<Lemma, PhraseNode>;
}

export type StemNode = LetterNode<Lemma>;

const NO_ENDINGS: ReadonlySet<string> = new Set([""]);
const MIN_STEM_LENGTH = 3;

/** A word's stem, and the endings that it takes. */
export function inflectionOf(spelling: string, grammar: Grammar): [string, ReadonlySet<string>] {
  const change = grammar.lastLetterChanges?.find(({ words }) => words.test(spelling));
  if (change && spelling.length > MIN_STEM_LENGTH) {
    return [spelling.slice(0, -1), change.endings];
  }
  return [spelling, spelling.length >= MIN_STEM_LENGTH ? grammar.endings : NO_ENDINGS];
}

function findOrAddLemma(
  stems: StemNode,
  spelling: string,
  language: Language,
  isInflected: boolean,
): Lemma {
  const [stem, endings] = isInflected
    ? inflectionOf(spelling, language.grammar)
    : [spelling, NO_ENDINGS];
  const node = addPath(stems, stem);
  let lemma = node.values.find(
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
      matchesInsideWords: false,
      phrases: null,
    };
    node.values = [...node.values, lemma];
  }
  return lemma;
}

function addPhrase(
  stems: StemNode,
  words: string[],
  sense: Sense,
  matchesInsideWords: boolean,
): void {
  const [first, ...rest] = words.map((word, index) => {
    const isInflected = index === words.length - 1 || !sense.language.grammar.inflectsOnlyLastWord;
    return findOrAddLemma(stems, word, sense.language, isInflected);
  });
  if (!first) {
    return;
  }
  if (rest.length === 0) {
    first.sense ??= sense;
    first.matchesInsideWords ||= matchesInsideWords;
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

/** Expands the slashes of a term: "a/b c" gives "a c" and "b c". */
function phrasesOf(term: string): string[] {
  if (!term.includes("/")) {
    return [term];
  }
  return term
    .split(/\s+/)
    .reduce(
      (starts, choices) =>
        starts.flatMap((start) => choices.split("/").map((word) => `${start} ${word}`)),
      [""],
    );
}

/** The phrase, and its other spelling if the language has one: "Nüsse" and "nuesse". */
function spellingsOf(phrase: string, { letterSpellings }: Grammar): string[] {
  if (!letterSpellings) {
    return [phrase];
  }
  const lowerCase = phrase.toLowerCase();
  const respelt = lowerCase.replace(/[^ -~]/gu, (letter) => letterSpellings[letter] ?? letter);
  return respelt === lowerCase ? [phrase] : [phrase, respelt];
}

/** The words of each phrase that a term of the lexicon stands for. */
export function expandTerm(term: string, grammar: Grammar): string[][] {
  return phrasesOf(term)
    .flatMap((phrase) => spellingsOf(phrase, grammar))
    .map(wordsOf);
}

function buildStemTree(languages: readonly Language[]): StemNode {
  const stems = emptyNode<Lemma>();
  for (const concept of CONCEPTS) {
    for (const language of languages) {
      for (const term of termsOf(language, concept.id)) {
        const sense = { concept, language, needsOwnLanguage: term.endsWith("?") };
        for (const words of expandTerm(term, language.grammar)) {
          addPhrase(stems, words, sense, term.endsWith("*"));
        }
      }
    }
  }
  return stems;
}

let stemTree: StemNode | undefined;

/** Every stem of the lexicon, letter by letter. Only a process that reads a text builds it. */
export function allStems(): StemNode {
  return (stemTree ??= buildStemTree(LANGUAGES_AND_OTHER));
}

/** The lemmas whose stem starts at `from`, the longest first. */
export function stemsAt(word: string, from: number): Lemma[] {
  const found: Lemma[] = [];
  let node = childOf(allStems(), word.charAt(from));
  for (let index = from + 1; node; index++) {
    found.unshift(...node.values);
    node = childOf(node, word.charAt(index));
  }
  return found;
}

/** Whether some word of the lexicon starts with these letters. */
export function startsKnownWord(letters: string): boolean {
  let node: StemNode | undefined = allStems();
  for (const letter of letters) {
    node = node && childOf(node, letter);
  }
  return node !== undefined;
}

/** The lemmas that the whole word is a form of. */
export function lemmasOf(word: string): Lemma[] {
  return stemsAt(word, 0).filter((lemma) => lemma.endings.has(word.slice(lemma.stem.length)));
}
