import { InputError } from "../../../lib/base/index.ts";
import { patternInAnyLanguage, wordsInAnyLanguage } from "../../../lib/food/index.ts";
import { searchWordsOf } from "./document.ts";
import { FALSE_FRIENDS, synonymsOf } from "./synonyms.ts";

/** A word of a query, or two that name one thing. A product must match every term in some way. */
export interface Term {
  typed: string;
  synonyms: string[];
  /** Known words that end in the typed word. */
  compounds: string[];
  /** What the typed word may be a typo for, the likeliest first. */
  corrections: string[];
}

type Weight = "" | "A" | "B" | "C";

const MAX_QUERY_LENGTH = 200;
const MAX_TERMS = 12;
const MIN_INFLECTED_LENGTH = 4;

/** Shorter endings come first, as the first form of a word that has synonyms is the one used. */
const ENDINGS = ["", ...wordsInAnyLanguage(({ search }) => search?.endings?.add)].sort(
  (a, b) => a.length - b.length || a.localeCompare(b, "en"),
);
const SHORT_ENDING = patternInAnyLanguage(({ search }) => search?.endings?.remove);
const LONG_ENDING = patternInAnyLanguage(({ search }) => search?.endings?.removeFromLongWords);
const ADJECTIVE_ENDING = patternInAnyLanguage(({ search }) => search?.adjectiveEndings?.all);

/** Removing any one of these may give a word's stem. An adjective's stem finds its noun. */
const REMOVABLE_ENDINGS = [
  new RegExp(`${SHORT_ENDING}$`),
  new RegExp(`(?<=.{4})${LONG_ENDING}$`),
  new RegExp(`(?<=.{4})${ADJECTIVE_ENDING}$`),
];

const STOP_WORDS = new Set(wordsInAnyLanguage(({ search }) => search?.stopWords));

export function requireQuery(query: string, field = ["query"]): string {
  const trimmed = query.normalize("NFC").trim();
  const length = Array.from(trimmed).length;
  if (length < 2 || length > MAX_QUERY_LENGTH) {
    const bound = length < 2 ? "at least 2" : `at most ${MAX_QUERY_LENGTH}`;
    throw new InputError("INVALID_INPUT", `A search needs ${bound} characters.`, field);
  }
  return trimmed;
}

/** The word and its likely plurals and cases. Forms that do not exist simply find nothing. */
function formsOf(word: string): string[] {
  if (word.length < MIN_INFLECTED_LENGTH || /\d| /.test(word)) {
    return [word];
  }
  const stems = [word, ...REMOVABLE_ENDINGS.map((ending) => word.replace(ending, ""))];
  return [...new Set(stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)))];
}

/** A compound may be two foods in one word: "Apfelsaft" is also "sok jabłko" and "juice apple". */
function synonymsOfCompound(word: string): string[] {
  for (let at = MIN_INFLECTED_LENGTH; at <= word.length - MIN_INFLECTED_LENGTH; at++) {
    const nouns = synonymsOf([word.slice(at)]);
    const kinds = nouns.length > 0 ? synonymsOf(formsOf(word.slice(0, at))) : [];
    if (kinds.length > 0) {
      return nouns.flatMap((noun) => kinds.map((kind) => `${noun} ${kind}`));
    }
  }
  return [];
}

export function termFor(typed: string): Term {
  const synonymsOfWord = synonymsOf(formsOf(typed));
  const synonyms =
    synonymsOfWord.length > 0 || typed.includes(" ") ? synonymsOfWord : synonymsOfCompound(typed);
  return { typed, synonyms, compounds: [], corrections: [] };
}

export function termsOf(query: string): Term[] {
  const all = searchWordsOf(query);
  const meaningful = all.filter((word) => !STOP_WORDS.has(word));
  const words = meaningful.length > 0 ? meaningful : all;

  const terms: Term[] = [];
  for (let index = 0; index < words.length && terms.length < MAX_TERMS; index++) {
    const pair = termFor(words.slice(index, index + 2).join(" "));
    const isPair = index + 1 < words.length && pair.synonyms.length > 0;
    terms.push(isPair ? pair : termFor(words[index] ?? ""));
    index += isPair ? 1 : 0;
  }
  return terms;
}

// Words hold only letters and digits, so nothing in them can be read as `tsquery` syntax.

function anyOf(queries: string[]): string {
  return `(${queries.join(" | ")})`;
}

/** With `prefixIn`, longer words of that weight match too. */
function phraseQuery(phrase: string, weight: Weight, prefixIn?: Weight): string {
  const suffix = weight && `:${weight}`;
  const words = phrase.split(" ").map((word) => {
    const forms = formsOf(word).map((form) => `'${form}'${suffix}`);
    // A number is whole: "10" must not find "100".
    const matchesPrefix = prefixIn !== undefined && !/^\d+$/.test(word);
    return anyOf(matchesPrefix ? [`'${word}':*${prefixIn}`, ...forms] : forms);
  });
  return `(${words.join(" & ")})`;
}

/** A `tsquery` for any way to match the term; with a weight, only in names (A) or brands (B). */
export function termQuery(term: Term, weight: Weight = ""): string {
  // The name of a food is a whole word: "mleko" does not ask for all that Mlekovita makes.
  const isFood = synonymsOf([term.typed]).length > 0;
  return anyOf([
    phraseQuery(term.typed, weight, isFood && !weight ? "A" : weight),
    ...term.synonyms.map((synonym) =>
      phraseQuery(synonym, FALSE_FRIENDS.has(synonym) && !weight ? "C" : weight),
    ),
    ...[...term.compounds, ...term.corrections].map((word) => `'${word}'${weight && `:${weight}`}`),
  ]);
}

/** A `tsquery` that matches every term. */
export function queryOfTerms(terms: readonly Term[]): string {
  return terms.map((term) => termQuery(term)).join(" & ");
}

/** The word as typed counts among its synonyms, or translations would outrank exact matches. */
export function synonymQuery(terms: readonly Term[]): string | undefined {
  const synonyms = terms
    .filter((term) => term.synonyms.length > 0)
    .flatMap((term) => [term.corrections[0] ?? term.typed, ...term.synonyms]);
  return synonyms.length > 0
    ? anyOf(synonyms.map((synonym) => phraseQuery(synonym, "A")))
    : undefined;
}
