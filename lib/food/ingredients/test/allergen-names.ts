import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { realFile } from "../../../../test/support/real-data.ts";
import { wordsOf } from "../../../base/index.ts";
import type { Allergen } from "../../allergens.ts";
import { allergensOf, SUPPORTED } from "./real-products.ts";

const MAX_NAME_WORDS = 4;
const MIN_NAME_LENGTH = 3;

/**
 * Returns a function that tells which allergens a text names, by Open Food Facts' taxonomies. It
 * does not use the lexicon, and takes no account of context: "coconut milk" names milk.
 */
export function loadAllergenNames(): (text: string, language: string | null) => Set<Allergen> {
  const allergens = JSON.parse(readFileSync(realFile("taxonomies/allergens.json"), "utf8"));
  const packed = readFileSync(realFile("taxonomies/ingredients.full.json.gz"));
  const ingredients = JSON.parse(gunzipSync(packed).toString());
  const inherited = (tag: string): Allergen[] => [
    ...allergensOf(ingredients[tag]?.allergens?.en),
    ...(ingredients[tag]?.parents ?? []).flatMap(inherited),
  ];
  const entries = [
    ...Object.keys(allergens).map((tag) => [allergens[tag], allergensOf(tag)]),
    ...Object.keys(ingredients).map((tag) => [ingredients[tag], inherited(tag)]),
  ];

  const byName = new Map<string, Allergen[]>();
  for (const [{ name, synonyms }, named] of entries) {
    for (const language of named.length > 0 ? SUPPORTED : []) {
      for (const written of [name?.[language] ?? [], synonyms?.[language] ?? []].flat()) {
        if (written.length >= MIN_NAME_LENGTH) {
          byName.set(`${language}:${wordsOf(written).join(" ")}`, named);
        }
      }
    }
  }

  const firstWords = new Set([...byName.keys()].map((key) => key.split(/[: ]/)[1]));

  return (text, language) => {
    const words = wordsOf(text);
    const phrasesFrom = (start: number): string[] =>
      Array.from({ length: MAX_NAME_WORDS }, (_, more) =>
        words.slice(start, start + more + 1).join(" "),
      );
    const phrases = words.flatMap((word, start) =>
      firstWords.has(word) ? phrasesFrom(start) : [],
    );
    const keys = (language ? [language] : SUPPORTED).flatMap((code) =>
      phrases.map((phrase) => `${code}:${phrase}`),
    );
    return new Set(keys.flatMap((key) => byName.get(key) ?? []));
  };
}
