import { asIngredientWords } from "../diets/avoided-ingredient.ts";
import { LEXICON } from "./lexicon/index.ts";
import { LANGUAGES } from "./lexicon/table.ts";

/**
 * By ingredient key: its first name in each supported language, as words that `ingredientPattern` matches.
 * A row's later terms are kinds of the food, and whoever avoids gouda does not avoid all cheese.
 */
const NAMES = new Map<string, string>();
for (const { concept, terms } of LEXICON) {
  if (concept.role === "food") {
    const key = concept.additive?.replace(/[ivx]+$/, "") ?? concept.key;
    const names = terms.slice(0, LANGUAGES.indexOf("other")).flatMap((column) => column[0] ?? []);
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
