import { normaliseHeader } from "../header-names.ts";
import type { NamedMeaning, NutrientMeaning } from "../layout.ts";
import { namedMeaningOf } from "./named-header.ts";
import { nutrientMeaningOf } from "./nutrient-header.ts";
import { MAX_HEADER_LENGTH, termsOf } from "./terms.ts";
import { COLUMN_WORDS } from "./vocabulary.ts";

export type HeaderMeaning = NamedMeaning | NutrientMeaning;

/** What one header says by itself. */
export function parseHeader(header: string): HeaderMeaning | undefined {
  if (header === "" || header.length > MAX_HEADER_LENGTH) {
    return undefined;
  }
  const word = COLUMN_WORDS.get(normaliseHeader(header));
  const whole =
    word && ({ kind: "named", name: word.name, isVague: word.isVague, unit: "" } as const);
  // Looking up a whole header ignores signs, which matter in "Price (€)" and "Ingredient %".
  if (whole && !/[%\p{Sc}]/u.test(header)) {
    return whole;
  }
  const terms = termsOf(header);
  return nutrientMeaningOf(terms) ?? namedMeaningOf(terms) ?? whole;
}
