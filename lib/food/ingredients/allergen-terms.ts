import { wordsOf } from "../../base/index.ts";
import { type Allergen, ALLERGENS } from "../allergens.ts";
import { wordsInAnyLanguage } from "../languages/words.ts";
import { readTag } from "./parser/parse-text.ts";

const NO_ALLERGENS = new Set(["", "0", ...wordsInAnyLanguage(({ claims }) => claims?.noAllergens)]);

/** What a source meant by one term in its allergens or traces. */
export interface DeclaredTerm {
  contained: Allergen[];
  /** The term is a warning in itself, such as `en:may-contain-nuts`. */
  traces: Allergen[];
  claimedAbsent: Allergen[];
  isRecognised: boolean;
}

const CACHED_TERMS = 2000;
const LONGEST_CACHED = 100;
const cache = new Map<string, DeclaredTerm>();

export function readDeclaredTerm(term: string): DeclaredTerm {
  const declared = cache.get(term) ?? interpret(term);
  if (cache.size >= CACHED_TERMS) {
    cache.clear();
  }
  if (term.length <= LONGEST_CACHED) {
    cache.set(term, declared);
  }
  return declared;
}

function interpret(term: string): DeclaredTerm {
  const { text, items, claimedAbsent } = readTag(term);
  const contained = new Set<Allergen>();
  const traces = new Set<Allergen>();
  for (const item of items.filter(({ isNegated }) => !isNegated)) {
    // A tag has lost its commas, so "soy-milk" may well be two allergens.
    const isTwo = item.endsInMilk && item.allergens.length > 0;
    for (const allergen of isTwo ? [...item.allergens, "MILK" as const] : item.allergens) {
      (item.zone === "precaution" ? traces : contained).add(allergen);
    }
  }
  const namesOne = contained.size + traces.size + claimedAbsent.size > 0;
  return {
    contained: [...contained],
    traces: [...traces],
    claimedAbsent: [...claimedAbsent],
    isRecognised: namesOne || NO_ALLERGENS.has(wordsOf(text).join(" ")),
  };
}

/** The allergens that a name, a tag or an enum constant stands for, in any supported language. */
export function readAllergenTerm(term: string): Allergen[] {
  const { contained, traces } = readDeclaredTerm(term);
  return ALLERGENS.filter((allergen) => contained.includes(allergen) || traces.includes(allergen));
}
