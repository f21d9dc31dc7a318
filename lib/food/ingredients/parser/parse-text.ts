import type { Allergen } from "../../allergens.ts";
import type { IngredientText } from "../types.ts";
import { applyContext } from "./context.ts";
import { isCutOff } from "./cut-off.ts";
import { sectionsOf } from "./entries.ts";
import { type Item, itemsOf } from "./items.ts";
import { chooseList, type ChosenList } from "./legibility.ts";
import { markNegations } from "./negations.ts";
import { markZones } from "./zones.ts";

/** The words of a text in their context. */
export interface AnnotatedText {
  text: string;
  items: Item[];
  claimedAbsent: Set<Allergen>;
}

export interface ParsedText extends AnnotatedText, ChosenList {
  /** The list is legible and not cut off, so it names every ingredient. */
  isWhole: boolean;
}

export function annotateText(text: string): AnnotatedText {
  const items = itemsOf(text);
  markZones(items);
  const claimedAbsent = markNegations(items);
  applyContext(items);
  return { text, items, claimedAbsent };
}

export function parseText({ text, language }: IngredientText): ParsedText {
  const { items, claimedAbsent } = annotateText(text);
  const { entries, isLegible } = chooseList(sectionsOf(text, items), language);
  return {
    text,
    items,
    claimedAbsent,
    entries,
    isLegible,
    isWhole: isLegible && !isCutOff(text),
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
  );
}
