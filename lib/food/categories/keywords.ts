import { wordsOf } from "../../base/index.ts";
import { LANGUAGES } from "../languages/index.ts";
import { splitWords, wordsInAnyLanguage } from "../languages/words.ts";

const PREPOSITIONS = new Set(wordsInAnyLanguage(({ categories }) => categories?.namePrepositions));

const MAX_PHRASE_WORDS = 3;

const TAG_BY_PHRASE = new Map<string, string>();
const COMPOUND_ENDINGS: [ending: string, tag: string][] = [];
for (const { categories } of LANGUAGES) {
  for (const [tag, keywords] of Object.entries(categories?.keywords ?? {})) {
    for (const keyword of splitWords(keywords)) {
      const phrase = wordsOf(keyword).join(" ");
      TAG_BY_PHRASE.set(phrase, `en:${tag}`);
      if (keyword.startsWith("*")) {
        COMPOUND_ENDINGS.push([phrase, `en:${tag}`]);
      }
    }
  }
}

function tagOfCompound(word: string): string | undefined {
  return COMPOUND_ENDINGS.find(([ending]) => word.endsWith(ending))?.[1];
}

function* tagsIn(words: string[]): Generator<string> {
  for (let start = 0; start < words.length; start++) {
    for (let length = MAX_PHRASE_WORDS; length > 0; length--) {
      const phrase = words.slice(start, start + length);
      const text = phrase.join(" ");
      const tag = TAG_BY_PHRASE.get(text) ?? (length === 1 ? tagOfCompound(text) : undefined);
      if (tag) {
        yield tag;
        start += phrase.length - 1;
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
  const words = wordsOf(text);
  const end = words.findIndex((word, index) => index > 0 && PREPOSITIONS.has(word));
  const tags = [...tagsIn(end < 0 ? words : words.slice(0, end))];
  const language = LANGUAGES.find(({ code }) => code === languageCode);
  return language?.grammar.isNounLast ? tags.at(-1) : tags[0];
}
