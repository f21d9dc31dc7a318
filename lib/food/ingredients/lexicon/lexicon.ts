import { wordsOf } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { inflectionOf } from "../parser/dictionary.ts";
import type { ConceptId } from "./concepts.ts";

/** A word or phrase that a curator has taught, or that an imported taxonomy gives. */
export interface AddedTerm {
  /** As written. */
  text: string;
  /** With a language, its last word inflects, and it counts only in texts of that language. */
  language: string | null;
  /** The built-in concepts that it is a kind of, or is made from. */
  concepts: ConceptId[];
  isImported?: true;
}

/** Terms by their stem: their words without case or accents, up to the ending of the last one. */
type TermIndex = ReadonlyMap<string, readonly InflectedTerm[]>;

interface InflectedTerm {
  term: AddedTerm;
  stem: string;
  endings: ReadonlySet<string>;
}

/**
 * The words that a catalog knows besides the built-in ones. They only fill gaps, so they never take
 * a warning away. It is plain data, and can go to a worker thread.
 */
export interface Lexicon {
  taught: TermIndex;
  imported: TermIndex;
  /** For a category tag that the built-in rules do not know, the broader tags that they do. */
  broaderTags: ReadonlyMap<string, readonly string[]>;
}

/** No added term may have more words than this. */
export const MAX_TERM_WORDS = 6;
export const MAX_TERM_LENGTH = 100;

const NO_ENDINGS: ReadonlySet<string> = new Set([""]);
const ALL_ENDINGS = LANGUAGES.flatMap(({ grammar }) => [
  ...grammar.endings,
  ...(grammar.lastLetterChanges ?? []).flatMap(({ endings }) => [...endings]),
]);
const MAX_ENDING_LENGTH = Math.max(...ALL_ENDINGS.map(({ length }) => length));

function inflect(term: AddedTerm): InflectedTerm {
  const words = wordsOf(term.text);
  const last = words.pop() ?? "";
  const grammar = LANGUAGES.find(({ code }) => code === term.language)?.grammar;
  const [lastStem, endings] = grammar ? inflectionOf(last, grammar) : [last, NO_ENDINGS];
  return { term, stem: [...words, lastStem].join(" "), endings };
}

function indexOf(terms: readonly AddedTerm[]): TermIndex {
  return Map.groupBy(terms.map(inflect), ({ stem }) => stem);
}

export function createLexicon(
  terms: readonly AddedTerm[],
  broaderTags: Lexicon["broaderTags"] = new Map(),
): Lexicon {
  return {
    taught: indexOf(terms.filter(({ isImported }) => !isImported)),
    imported: indexOf(terms.filter(({ isImported }) => isImported)),
    broaderTags,
  };
}

export const BUILT_IN_LEXICON = createLexicon([]);

/** The lexicon with these taught terms in place of its own. */
export function withTaughtTerms(lexicon: Lexicon, terms: readonly AddedTerm[]): Lexicon {
  return { ...lexicon, taught: indexOf(terms) };
}

function lookUp(index: TermIndex, words: string): AddedTerm[] {
  const found: AddedTerm[] = [];
  for (let end = words.length; end > 0 && end >= words.length - MAX_ENDING_LENGTH; end--) {
    for (const { term, endings } of index.get(words.slice(0, end)) ?? []) {
      if (endings.has(words.slice(end))) {
        found.push(term);
      }
    }
  }
  return found;
}

/**
 * The terms that these words, without case or accents, are a form of in a text of these languages.
 * Imported terms count only where no taught one does.
 */
export function addedTermsFor(
  words: string,
  languages: readonly string[],
  { taught, imported }: Lexicon,
): AddedTerm[] {
  const counts = ({ language }: AddedTerm): boolean =>
    language === null || languages.includes(language);
  const found = lookUp(taught, words).filter(counts);
  return found.length > 0 ? found : lookUp(imported, words).filter(counts);
}

/** Every spelling that the term matches, without case or accents. */
export function formsOf(term: AddedTerm): string[] {
  const { stem, endings } = inflect(term);
  return [...endings].map((ending) => stem + ending);
}

/** A term can change only the products that have one of these among their `unknownWords`. */
export function unknownWordsMatching(term: AddedTerm): string[] {
  return [...new Set(formsOf(term).flatMap((form) => [form, ...form.split(" ")]))];
}
