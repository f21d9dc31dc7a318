import { InputError } from "../../../lib/base/index.ts";
import { searchWordsOf } from "./document.ts";
import { FALSE_FRIENDS, synonymsOf } from "./synonyms.ts";

/** A word of a query, or two that name one thing. A product must match every term in some way. */
export interface Term {
  typed: string;
  synonyms: string[];
  /** Known words that end in it. */
  compounds: string[];
  /** What it may be a slip for, the likeliest first. */
  corrections: string[];
}

type Weight = "" | "A" | "B" | "C";

const LONGEST_QUERY = 200;
const MOST_TERMS = 12;
const SHORTEST_INFLECTED = 4;
const ENDINGS = ["", "a", "e", "i", "o", "u", "y", "n", "s", "en", "es", "ow"];

/** Small words, which a product's name need not repeat. */
const FILLERS = new Set("a and of the with i o w z ze mit und de du la le et y con".split(" "));

export function requireQuery(query: string, field = ["query"]): string {
  const trimmed = query.normalize("NFC").trim();
  const length = Array.from(trimmed).length;
  if (length < 2 || length > LONGEST_QUERY) {
    const bound = length < 2 ? "at least 2" : `at most ${LONGEST_QUERY}`;
    throw new InputError("INVALID_INPUT", `A search needs ${bound} characters.`, field);
  }
  return trimmed;
}

/** The word and its likely plurals and cases. Forms that do not exist simply find nothing. */
function formsOf(word: string): string[] {
  if (word.length < SHORTEST_INFLECTED || /\d| /.test(word)) {
    return [word];
  }
  const stems = [
    word,
    word.replace(/[aeiouys]$/, ""),
    word.replace(/(?<=.{4})(?:e[ns]|n|ow)$/, ""),
  ];
  // A Polish adjective also finds its noun: "paprykowe" finds "papryka".
  const noun = /^(.{4,})ow[aeyi]$/.exec(word)?.slice(1) ?? [];
  return [...new Set([...stems, ...noun].flatMap((stem) => ENDINGS.map((end) => stem + end)))];
}

/** German writes two foods as one word: "Apfelsaft" is also "sok jabłko" and "juice apple". */
function synonymsOfParts(word: string): string[] {
  for (let at = SHORTEST_INFLECTED; at <= word.length - SHORTEST_INFLECTED; at++) {
    const nouns = synonymsOf([word.slice(at)]);
    const kinds = nouns.length > 0 ? synonymsOf(formsOf(word.slice(0, at))) : [];
    if (kinds.length > 0) {
      return nouns.flatMap((noun) => kinds.map((kind) => `${noun} ${kind}`));
    }
  }
  return [];
}

export function termFor(typed: string): Term {
  const ofWhole = synonymsOf(formsOf(typed));
  const synonyms = ofWhole.length > 0 || typed.includes(" ") ? ofWhole : synonymsOfParts(typed);
  return { typed, synonyms, compounds: [], corrections: [] };
}

export function termsOf(query: string): Term[] {
  const all = searchWordsOf(query);
  const meaningful = all.filter((word) => !FILLERS.has(word));
  const words = meaningful.length > 0 ? meaningful : all;

  const terms: Term[] = [];
  for (let index = 0; index < words.length && terms.length < MOST_TERMS; index++) {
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
    const canGoOn = prefixIn !== undefined && !/^\d+$/.test(word);
    return anyOf(canGoOn ? [`'${word}':*${prefixIn}`, ...forms] : forms);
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

/** The word as typed counts among its synonyms, or translations would outrank exact matches. */
export function synonymQuery(terms: readonly Term[]): string | undefined {
  const synonyms = terms
    .filter((term) => term.synonyms.length > 0)
    .flatMap((term) => [term.corrections[0] ?? term.typed, ...term.synonyms]);
  return synonyms.length > 0
    ? anyOf(synonyms.map((synonym) => phraseQuery(synonym, "A")))
    : undefined;
}
