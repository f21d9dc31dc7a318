import { asIngredientWords } from "../diets/avoided-ingredient.ts";
import { LANGUAGES } from "../languages/index.ts";
import { CONCEPTS, ingredientKeyOf } from "./lexicon/concepts.ts";
import { termsOf } from "./lexicon/terms.ts";

/**
 * Each ingredient's usual name in every supported language, by its key, in the form that
 * `ingredientPattern` matches. Its other terms are left out because they may be kinds of the food:
 * someone who avoids gouda does not avoid all cheese.
 */
const NAMES = new Map<string, string>();
for (const concept of CONCEPTS) {
  if (concept.role === "food" && !concept.isCatchAll) {
    const key = ingredientKeyOf(concept);
    const names = LANGUAGES.flatMap((language) => termsOf(language, concept.id)[0] ?? []);
    const words = names.map((name) => asIngredientWords([name])).join("|");
    NAMES.set(key, `${NAMES.get(key) ?? ""}|${words}`);
  }
}

/** What these ingredients are called in every supported language. */
export function translatedWordsOf(ingredientKeys: readonly string[]): string {
  return ingredientKeys.map((key) => NAMES.get(key) ?? "").join("");
}

/** The keys of the ingredients with a name that matches, so that "cebula" also finds "Zwiebel". */
export function ingredientKeysMatching(pattern: RegExp): string[] {
  return [...NAMES].flatMap(([key, names]) => (pattern.test(names) ? key : []));
}
