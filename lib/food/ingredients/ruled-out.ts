import { type Allergen, ALLERGENS } from "../allergens.ts";
import { allergensLeftOpen } from "./open-origins.ts";
import { isAsLongAs } from "./parser/choose-list.ts";
import type { ParsedText } from "./parser/parse-text.ts";

/** An ingredient list that a source stands by. */
export interface StandingList {
  source: string;
  language: string | null;
  parsed: ParsedText;
}

const EVERY_ALLERGEN = new Set(ALLERGENS);

export function isUnderstood({ isWhole, gaps }: ParsedText): boolean {
  return isWhole && gaps.length === 0;
}

/** The allergens that a list could hide, apart from in a missing end. */
function allergensInDoubt({ entries, gaps }: ParsedText): ReadonlySet<Allergen> {
  return gaps.length > 0 ? EVERY_ALLERGEN : allergensLeftOpen(entries);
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
  const whole = legible.filter(({ parsed }) => parsed.isWhole);
  return ALLERGENS.filter((allergen) => {
    const isClear = ({ doubts }: { doubts: ReadonlySet<Allergen> }): boolean =>
      !doubts.has(allergen);
    const isSettled = (list: StandingList): boolean =>
      whole.some((other) => isClear(other) && isTranslationOf(list, other));
    return whole.some(isClear) && legible.every((list) => isClear(list) || isSettled(list));
  });
}
