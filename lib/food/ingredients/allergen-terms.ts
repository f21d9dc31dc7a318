import { wordsOf } from "../../base/index.ts";
import { type Allergen, ALLERGENS } from "../allergens.ts";
import { wordsInAnyLanguage } from "../languages/words.ts";
import type { Role } from "./lexicon/traits.ts";
import { annotateTag } from "./parser/parse-text.ts";

const NO_ALLERGENS = new Set(["", "0", ...wordsInAnyLanguage(({ claims }) => claims?.noAllergens)]);

/** What a source meant by one term in its allergens or traces. */
export interface DeclaredTerm {
  contained: Allergen[];
  /** The term is a warning in itself, such as `en:may-contain-nuts`. */
  traces: Allergen[];
  claimedAbsent: Allergen[];
  isRecognised: boolean;
  /** Every word is known, and none is about whom the food suits, as in "safe for nut allergy". */
  isPlain: boolean;
}

const ADVICE_ROLES = new Set<Role | null>(["suitable", "unsuitable", "allergy", "not"]);

const MAX_CACHED_TERMS = 2000;
const MAX_CACHED_LENGTH = 100;
const cache = new Map<string, DeclaredTerm>();

export function readDeclaredTerm(term: string): DeclaredTerm {
  const declared = cache.get(term) ?? parseDeclaredTerm(term);
  if (cache.size >= MAX_CACHED_TERMS) {
    cache.clear();
  }
  if (term.length <= MAX_CACHED_LENGTH) {
    cache.set(term, declared);
  }
  return declared;
}

function parseDeclaredTerm(term: string): DeclaredTerm {
  const { text, items, claimedAbsent } = annotateTag(term);
  const contained = new Set<Allergen>();
  const traces = new Set<Allergen>();
  for (const item of items.filter(({ isNegated }) => !isNegated)) {
    // A tag has lost its commas, so "soy-milk" may well be two allergens.
    const alsoNamesMilk = item.endsInMilk && item.allergens.length > 0;
    for (const allergen of alsoNamesMilk ? [...item.allergens, "MILK" as const] : item.allergens) {
      (item.zone === "precaution" ? traces : contained).add(allergen);
    }
  }
  const namesAllergen = contained.size + traces.size + claimedAbsent.size > 0;
  return {
    contained: [...contained],
    traces: [...traces],
    claimedAbsent: [...claimedAbsent],
    isRecognised: namesAllergen || NO_ALLERGENS.has(wordsOf(text).join(" ")),
    isPlain: items.every(
      ({ kind, isKnown, role }) => kind !== "word" || (isKnown && !ADVICE_ROLES.has(role)),
    ),
  };
}

/** The allergens that a name, a tag or an enum constant stands for, in any supported language. */
export function readAllergenTerm(term: string): Allergen[] {
  const { contained, traces } = readDeclaredTerm(term);
  return ALLERGENS.filter((allergen) => contained.includes(allergen) || traces.includes(allergen));
}
