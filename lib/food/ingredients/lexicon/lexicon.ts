import { wordsOf } from "../../../base/index.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { inflectionOf } from "../parser/dictionary.ts";
import type { ConceptId } from "./concepts.ts";

/** A word or phrase that a curator has taught, or that an imported taxonomy gives. */
export interface AddedTerm {
  /** As written. */
  text: string;
  /** With a language, it inflects and counts only in texts of that language. */
  language: string | null;
  /** The built-in concepts that it is a kind of, or is made from. */
  concepts: ConceptId[];
}

/**
 * The words that a catalog knows besides the built-in ones. They only fill gaps, so they never take
 * a warning away. It is plain data, and can go to a worker thread.
 */
export interface Lexicon {
  termsByStem: ReadonlyMap<string, readonly AddedTerm[]>;
  /** For a category tag that the built-in rules do not know, the broader tags that they do. */
  broaderTags: ReadonlyMap<string, readonly string[]>;
}

/** No added term may have more words than this. */
export const MAX_TERM_WORDS = 6;
const MAX_ENDING_LENGTH = 6;
const NO_ENDINGS: ReadonlySet<string> = new Set([""]);

/** The term's words, without case or accents, up to the ending of the last one; and its endings. */
function stemAndEndingsOf({ text, language }: AddedTerm): [string, ReadonlySet<string>] {
  const words = wordsOf(text);
  const last = words.pop() ?? "";
  const grammar = LANGUAGES.find(({ code }) => code === language)?.grammar;
  const [stem, endings] = grammar ? inflectionOf(last, grammar) : [last, NO_ENDINGS];
  return [[...words, stem].join(" "), endings];
}

/** Where two terms match the same words, the earlier one counts. */
export function createLexicon(
  terms: readonly AddedTerm[],
  broaderTags: Lexicon["broaderTags"] = new Map(),
): Lexicon {
  return { termsByStem: Map.groupBy(terms, (term) => stemAndEndingsOf(term)[0]), broaderTags };
}

export const BUILT_IN_LEXICON = createLexicon([]);

/** The added terms that these words, without case or accents, are a form of. */
export function addedTermsFor(words: string, { termsByStem }: Lexicon): AddedTerm[] {
  const found: AddedTerm[] = [];
  for (let length = 0; length <= Math.min(MAX_ENDING_LENGTH, words.length); length++) {
    const end = words.length - length;
    const terms = termsByStem.get(words.slice(0, end)) ?? [];
    found.push(...terms.filter((term) => stemAndEndingsOf(term)[1].has(words.slice(end))));
  }
  return found;
}

/** A term can change only the products that have one of these among their `unknownWords`. */
export function unknownWordsMatching(term: AddedTerm): string[] {
  const [stem, endings] = stemAndEndingsOf(term);
  const forms = [...endings].map((ending) => stem + ending);
  return [...new Set(forms.flatMap((form) => [form, ...form.split(" ")]))];
}
