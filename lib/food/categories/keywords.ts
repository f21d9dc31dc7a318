import { wordsOf } from "../../base/index.ts";
import { LANGUAGES } from "../languages/index.ts";
import type { Language, NameHint } from "../languages/language.ts";
import { splitWords, wordsInAnyLanguage } from "../languages/words.ts";
import { nameHas } from "./food.ts";
import { categoryOfTags, type CategoryTag } from "./tag-rules.ts";

const PREPOSITIONS = new Set(wordsInAnyLanguage(({ categories }) => categories?.namePrepositions));
const CONJUNCTIONS = wordsInAnyLanguage(({ categories }) => categories?.tagConjunctions);
/** These say how a food is kept or eaten, so any other noun says more. */
const VAGUE_TAGS = ["en:snacks", "en:canned-foods", "en:frozen-foods"];

const MAX_PHRASE_WORDS = 4;
const MAX_ENDING_LENGTH = 24;

const PLURAL_ENDINGS = ["s", "es", "x"];
/** In the languages that form compounds, which are the Germanic ones. */
const GERMANIC_PLURAL_ENDINGS = ["s", "n", "en"];
/** A shorter word's plural is too often another word: "sol" and "soles". */
const MIN_LENGTH_FOR_PLURAL = 4;

interface Keywords {
  tagByPhrase: Map<string, string>;
  /** The keywords that also count at the end of a compound. */
  tagByEnding: Map<string, string>;
}

/** Guesses freely, as a form that does not exist matches nothing. */
function pluralsOf(phrase: string, { grammar }: Language): string[] {
  const endings = grammar.compounds ? GERMANIC_PLURAL_ENDINGS : PLURAL_ENDINGS;
  return (phrase.length < MIN_LENGTH_FOR_PLURAL ? [] : endings).flatMap((ending) => [
    phrase + ending,
    phrase.replace(" ", `${ending} `),
    phrase.replaceAll(" ", `${ending} `) + ending,
  ]);
}

interface Keyword {
  phrase: string;
  tag: string;
  endsCompounds: boolean;
}

function keywordsOf(languages: readonly Language[], isWanted: (word: string) => boolean): Keywords {
  const written: Keyword[] = [];
  const plurals: Keyword[] = [];
  for (const language of languages) {
    for (const [id, words] of Object.entries(language.categories?.keywords ?? {})) {
      for (const word of splitWords(words).filter(isWanted)) {
        const phrase = wordsOf(word).join(" ");
        const keyword = { phrase, tag: `en:${id}`, endsCompounds: word.startsWith("*") };
        written.push(keyword);
        plurals.push(...pluralsOf(phrase, language).map((form) => ({ ...keyword, phrase: form })));
      }
    }
  }
  // A keyword as written comes later than the guessed plurals, and so wins.
  const all = [...plurals, ...written];
  const tagsOf = (keywords: Keyword[]): Map<string, string> =>
    new Map(keywords.map(({ phrase, tag }) => [phrase, tag]));
  return {
    tagByPhrase: tagsOf(all),
    tagByEnding: tagsOf(all.filter(({ endsCompounds }) => endsCompounds)),
  };
}

const SHARED_KEYWORDS = keywordsOf(LANGUAGES, (word) => !word.endsWith("?"));
const OWN_KEYWORDS = new Map(
  LANGUAGES.map((language) => [language, keywordsOf([language], (word) => word.endsWith("?"))]),
);

function tagOfPhrase(phrase: string[], language: Language | undefined): string | undefined {
  const text = phrase.join(" ");
  const own = language && OWN_KEYWORDS.get(language);
  const tag = own?.tagByPhrase.get(text) ?? SHARED_KEYWORDS.tagByPhrase.get(text);
  if (tag || phrase.length > 1) {
    return tag;
  }
  for (let length = Math.min(MAX_ENDING_LENGTH, text.length - 1); length > 0; length--) {
    const ending = text.slice(-length);
    const tagOfEnding = own?.tagByEnding.get(ending) ?? SHARED_KEYWORDS.tagByEnding.get(ending);
    if (tagOfEnding) {
      return tagOfEnding;
    }
  }
  return undefined;
}

/** The tags of the keywords up to the first preposition that is no part of one. */
function* tagsIn(words: string[], language: Language | undefined): Generator<string> {
  for (let start = 0; start < words.length; start++) {
    if (start > 0 && PREPOSITIONS.has(words[start] ?? "")) {
      return;
    }
    for (let length = Math.min(MAX_PHRASE_WORDS, words.length - start); length > 0; length--) {
      const tag = tagOfPhrase(words.slice(start, start + length), language);
      if (tag) {
        yield tag;
        start += length - 1;
        break;
      }
    }
  }
}

/**
 * The category tag that a product's name, or a category in someone's own words, stands for. Of two
 * nouns, the language decides: "chocolate milk" is milk, and so is "mleko czekolada".
 */
export function tagOfWords(text: string, languageCode = "en"): string | undefined {
  const language = LANGUAGES.find(({ code }) => code === languageCode);
  const found = [...tagsIn(wordsOf(text), language)];
  const foods = found.filter((tag) => !VAGUE_TAGS.includes(tag));
  const tags = foods.length > 0 ? foods : found;
  return language?.grammar.isNounLast ? tags.at(-1) : tags[0];
}

/** A tag's language, and its words for each food that it names. "Without milk" names none. */
export function wordsOfTag(tag: string): { language: string | undefined; phrases: string[] } {
  const [, language, name = tag] = /^([a-z]{2}):(.*)$/.exec(tag) ?? [];
  const words = wordsOf(name);
  // Sources put `en:` before the words of any language.
  const own = LANGUAGES.find(({ code }) => code === language && code !== "en");
  const conjunctions = own ? splitWords(own.categories?.tagConjunctions) : CONJUNCTIONS;
  const detailStart = words.findIndex((word) => PREPOSITIONS.has(word));
  const phrases: string[][] = [[]];
  for (const [index, word] of words.entries()) {
    if (conjunctions.includes(word) && (detailStart < 0 || index < detailStart)) {
      phrases.push([]);
    } else {
      phrases.at(-1)?.push(word);
    }
  }
  return { language, phrases: detailStart === 0 ? [] : phrases.map((each) => each.join(" ")) };
}

/** Words that move a food from one category to another. */
const QUALIFIERS: [hint: NameHint, category: string, becomes: CategoryTag][] = [
  ["imitation", "meat", "meat-alternatives"],
  ["imitation", "seafood-fish", "meat-alternatives"],
  ["imitation", "dairy", "dairy-substitutes"],
  ["frozen", "fruit-vegetables", "frozen-vegetables"],
  ["frozen", "ready-meals", "frozen-ready-made-meals"],
  ["canned", "fruit-vegetables", "canned-foods"],
  ["canned", "nuts-seeds-legumes", "canned-foods"],
  ["dried", "fruit-vegetables", "dried-fruits"],
];

/** The tag of a noun, given the words around it: vegan sausages are no meat. */
export function qualifyTag(tag: string, words: string): string {
  const category = categoryOfTags([tag]);
  const qualifier = QUALIFIERS.find(([hint, from]) => from === category && nameHas(words, hint));
  return qualifier ? `en:${qualifier[2]}` : tag;
}
