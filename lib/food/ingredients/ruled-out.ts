import { type Allergen, ALLERGENS } from "../allergens.ts";
import { allergensLeftOpen } from "./open-origins.ts";
import { flattenEntries } from "./parser/entries.ts";
import type { ParsedText } from "./parser/parse-text.ts";

/** An ingredient list that a source stands by. */
export interface StandingList {
  source: string;
  language: string | null;
  parsed: ParsedText;
}

/** A translation has at least this share of the entries of its original. */
const MIN_TRANSLATION_SHARE = 0.75;

export function isUnderstood({ isWhole, gaps }: ParsedText): boolean {
  return isWhole && gaps.length === 0;
}

/** The allergens that a list could hide, apart from in a missing end. */
function allergensInDoubt({ entries, gaps }: ParsedText): ReadonlySet<Allergen> {
  return gaps.length > 0 ? new Set(ALLERGENS) : allergensLeftOpen(entries);
}

/** Whether a list has enough entries to be a translation of the original. */
export function isAsLongAs(list: ParsedText, original: ParsedText): boolean {
  const sizeOf = ({ entries }: ParsedText): number => flattenEntries(entries).length;
  return sizeOf(list) >= sizeOf(original) * MIN_TRANSLATION_SHARE;
}

function isTranslationOf(original: StandingList, other: StandingList): boolean {
  return (
    other.source === original.source &&
    other.language !== original.language &&
    isAsLongAs(other.parsed, original.parsed)
  );
}

/**
 * The allergens that no ingredient could hide. That takes a whole list that is understood, and no
 * other list that raises a doubt, unless its own translation settles that doubt.
 */
export function allergensRuledOut(lists: StandingList[]): Allergen[] {
  const legible = lists
    .filter(({ parsed }) => parsed.isLegible)
    .map((list) => ({ ...list, doubts: allergensInDoubt(list.parsed) }));
  return ALLERGENS.filter((allergen) => {
    const clear = legible.filter(({ parsed, doubts }) => parsed.isWhole && !doubts.has(allergen));
    const doubting = legible.filter(({ doubts }) => doubts.has(allergen));
    return (
      clear.length > 0 &&
      doubting.every((list) => clear.some((other) => isTranslationOf(list, other)))
    );
  });
}
