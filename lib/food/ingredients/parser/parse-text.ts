import type { Allergen } from "../../allergens.ts";
import type { IngredientText } from "../types.ts";
import { BUILT_IN_LEXICON, type Lexicon } from "../lexicon/lexicon.ts";
import { type AddedTermUse, applyAddedTerms } from "./added-terms.ts";
import { applyContext } from "./context.ts";
import { isCutOff } from "./cut-off.ts";
import { sectionsOf } from "./entries.ts";
import { type Item, itemsOf } from "./items.ts";
import { chooseList, type ChosenList } from "./choose-list.ts";
import { markNegations } from "./negations.ts";
import { gapsOutsideList } from "./gaps-outside-list.ts";
import { markZones } from "./zones.ts";

/** The words of a text in their context. */
export interface AnnotatedText extends AddedTermUse {
  text: string;
  items: Item[];
  claimedAbsent: Set<Allergen>;
}

export interface ParsedText extends AnnotatedText, ChosenList {
  /** The list is legible and not cut off, so it names every ingredient. */
  isWhole: boolean;
}

export function annotateText(text: string, lexicon: Lexicon): AnnotatedText {
  const { items, languages } = itemsOf(text);
  markZones(items);
  const claimedAbsent = markNegations(items);
  applyContext(text, items);
  return { text, claimedAbsent, ...applyAddedTerms(items, { text, languages, lexicon }) };
}

export function parseText(label: IngredientText, lexicon: Lexicon): ParsedText {
  const { text } = label;
  const { items, claimedAbsent, addedTerms, unknownWords } = annotateText(text, lexicon);
  const { entries, isLegible, gaps } = chooseList(label, sectionsOf(text, items));
  return {
    text,
    items,
    claimedAbsent,
    addedTerms,
    unknownWords,
    entries,
    isLegible,
    isWhole: isLegible && !isCutOff(text, items, entries),
    gaps: [...gaps, ...gapsOutsideList(text, items)],
  };
}

/** Whether the product has the item, as an ingredient or by a "contains" statement. */
export function isPresent(item: Item): boolean {
  return !item.isNegated && item.zone !== "precaution" && item.zone !== "serving";
}

/** Tags are read as text: `en:sesame-seeds` and `TREE_NUTS` become plain words. */
export function annotateTag(tag: string): AnnotatedText {
  return annotateText(
    tag
      .trim()
      .replace(/^[a-z]{2}:/i, "")
      .replaceAll("-", " "),
    BUILT_IN_LEXICON,
  );
}
