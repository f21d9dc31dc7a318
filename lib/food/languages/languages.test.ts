import { describe, expect, test } from "vitest";
import { wordsOf } from "../../base/index.ts";
import { ALLERGENS } from "../allergens.ts";
import { readAllergenTerm } from "../ingredients/allergen-terms.ts";
import { ADDITIVES, CONCEPTS } from "../ingredients/lexicon/concepts.ts";
import { termsOf } from "../ingredients/lexicon/terms.ts";
import { expandTerm } from "../ingredients/parser/dictionary.ts";
import { ENGLISH } from "./english/index.ts";
import { LANGUAGES } from "./index.ts";
import { LANGUAGES_AND_OTHER, splitWords } from "./words.ts";

/** Lists each word that is given to more than one id, as "word: id, id". */
function wordsWithTwoMeanings(pairs: [word: string, id: string][]): string[] {
  return [...Map.groupBy(pairs, ([word]) => word)].flatMap(([word, uses]) => {
    const ids = new Set(uses.map(([, id]) => id));
    return ids.size > 1 ? `${word}: ${[...ids].join(", ")}` : [];
  });
}

/** Terms that two concepts share once accents are dropped. The first concept has the term. */
const SHARED_TERMS = {
  en: ["gelatine: gelatine, E428, E441"],
};

describe.for(LANGUAGES_AND_OTHER)("$code", (language) => {
  test("no term means two concepts, except the known ones", () => {
    const pairs = CONCEPTS.flatMap(({ id }) =>
      termsOf(language, id)
        .flatMap((term) => expandTerm(term, language.grammar))
        .map((words): [string, string] => [words.join(" "), id]),
    );
    expect(wordsWithTwoMeanings(pairs)).toEqual(SHARED_TERMS[language.code] ?? []);
  });
});

describe.for(LANGUAGES)("$code", (language) => {
  test.for(ALLERGENS)("its name for %s is read as that allergen", (allergen) => {
    const concept = CONCEPTS.find(
      (each) => each.isAllergenName && each.allergens.includes(allergen),
    );
    const [term = ""] = termsOf(language, concept.id);
    const [words] = expandTerm(term, language.grammar);
    expect(readAllergenTerm(words.join(" "))).toEqual([allergen]);
  });

  test("it has the words that tell an ingredient from a warning or a denial", () => {
    const needed = ["ingredients", "contains", "may-contain", "traces", "without", "not"] as const;
    expect(needed.filter((id) => termsOf(language, id).length === 0)).toEqual([]);
  });

  test("it names all twelve months or none", () => {
    expect([0, 12]).toContain(splitWords(language.cellValues?.months).length);
  });
});

test.for([
  ["category keyword", ({ categories }) => [categories?.keywords]],
  ["search synonym", ({ search }) => [search?.synonyms]],
  [
    "column header",
    ({ columnHeaders }) =>
      ["columns", "vagueColumns", "nutrients"].map((part) => columnHeaders?.[part]),
  ],
  ["unit", ({ units }) => [units?.sizes]],
] as const)("no %s has two meanings across the languages", ([, tablesOf]) => {
  const pairs = LANGUAGES_AND_OTHER.flatMap(tablesOf)
    .flatMap((table) => Object.entries<string>(table ?? {}))
    .flatMap(([id, words]) =>
      splitWords(words)
        .filter((word) => !word.endsWith("?"))
        .map((word): [string, string] => [wordsOf(word).join(""), id]),
    );
  expect(pairs).not.toEqual([]);
  expect(wordsWithTwoMeanings(pairs)).toEqual([]);
});

test("each concept has its own id, and each additive an English name", () => {
  expect(new Set(CONCEPTS.map(({ id }) => id)).size).toBe(CONCEPTS.length);
  expect(ADDITIVES.filter(({ id }) => termsOf(ENGLISH, id).length === 0)).toEqual([]);
});
